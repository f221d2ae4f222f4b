portable_sources += files('pcd8544.c')
