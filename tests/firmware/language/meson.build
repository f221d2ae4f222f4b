shell_tests += {'language-firmware': files('test.sh')}
