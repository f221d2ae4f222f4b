shell_tests += {'po2glcd': files('convert.sh'), 'po2glcd-extract': files('extract.sh')}
