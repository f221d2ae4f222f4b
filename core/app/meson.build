portable_sources += files(
  'app.c',
  'app_run.c',
  'controls.c',
)
