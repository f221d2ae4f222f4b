shell_tests += {'compatibility': files('test.sh')}
shell_tests += {'compatibility-application': files('application.sh')}
shell_tests += {'compatibility-languages': files('languages.sh')}
shell_tests += {'compatibility-settings': files('settings.sh')}
shell_tests += {'compatibility-usage': files('usage.sh')}
