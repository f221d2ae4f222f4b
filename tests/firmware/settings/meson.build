shell_tests += {'settings-firmware': files('test.sh')}
