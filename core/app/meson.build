portable_sources += files(
  'app.c',
  'app_run.c',
  'arrange.c',
  'controls.c',
  'dialog.c',
  'editor.c',
  'editor_cells.c',
  'editor_pixels.c',
  'menu_screen.c',
  'number_editor.c',
  'text_editor.c',
  'words.c',
)
