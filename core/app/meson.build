portable_sources += files(
  'app.c',
  'app_run.c',
  'arrange.c',
  'controls.c',
)
