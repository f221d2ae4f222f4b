# Controller models, for the desktop, glcdsim and the tests. Include <models/model.h>.
models = static_library(
  'glcdkit-models',
  files(
    'controllers.c',
    'fault.c',
    'glass.c',
    'model.c',
    'model_hd44780.c',
    'model_hd44780_glass.c',
    'model_hd44780_rom.c',
    'model_ks0108.c',
    'model_lines.c',
    'model_oled.c',
    'model_oled_glass.c',
  'model_oled_panels.c',
    'model_pcd8544.c',
    'model_pcf8574.c',
    'model_serial.c',
    'model_st7565.c',
    'model_st7920.c',
    'model_st7920_ports.c',
    'panel.c',
    'wires.c',
  ),
  dependencies: glcdkit_dep,
)
models_dep = declare_dependency(link_with: models, dependencies: glcdkit_dep)
