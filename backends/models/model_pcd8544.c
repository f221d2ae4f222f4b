/* The PCD8544, behind the 84x48 glass of a Nokia 5110. */
#include <models/private.h>

#include <glcdkit/pcd8544.h>
#include <string.h>

enum {
    COLUMNS = 84,
    PAGES = 6,
    FAINTEST = 32 /* 5 V: a volt short of what the glass is rated for */
};

static glcd_pcd8544_chip *chip_of(const glcd_model *model)
{
    return model->chips;
}

/* False if there is no such command. */
static bool run_command(glcd_pcd8544_chip *chip, uint8_t command)
{
    if ((command & 0xF8) == 0x20) {
        chip->powered = !(command & 0x04);
        chip->vertical = command & 0x02;
        chip->extended = command & 0x01;
    } else if (command & 0x80) {
        *(chip->extended ? &chip->contrast : &chip->column) = command & 0x7F;
    } else if (chip->extended && (command & 0xF8) == 0x10) {
        chip->bias = command & 0x07;
    } else if (chip->extended) {
        return command == 0 || (command & 0xFC) == 0x04; /* the temperature coefficient */
    } else if ((command & 0xF8) == 0x40) {
        chip->page = command & 0x07;
    } else if ((command & 0xFA) == 0x08) {
        chip->shown = command & 0x04;
        chip->inverted = command & 0x01;
    } else {
        return command == 0;
    }
    return true;
}

/* Counts on, and returns true where that wraps. */
static bool step(uint8_t *counter, int end)
{
    *counter = (uint8_t)((*counter + 1) % end);
    return *counter == 0;
}

static void write_data(glcd_model *model, glcd_time time, uint8_t byte)
{
    glcd_pcd8544_chip *chip = chip_of(model);
    if (chip->page >= PAGES || chip->column >= COLUMNS) {
        glcd_private_model_fault(model, GLCD_FAULT_BAD_ADDRESS, time,
                                 chip->page >= PAGES ? chip->page : chip->column, 0);
        return;
    }
    chip->ram[chip->page][chip->column] = byte;
    if (chip->vertical && step(&chip->page, PAGES)) {
        step(&chip->column, COLUMNS);
    } else if (!chip->vertical && step(&chip->column, COLUMNS)) {
        step(&chip->page, PAGES);
    }
}

static void write_byte(glcd_model *model, glcd_time time, bool is_data, uint8_t byte)
{
    glcd_pcd8544_chip *chip = chip_of(model);
    if (!chip->was_reset) {
        glcd_private_model_fault(model, GLCD_FAULT_NO_RESET, time, 0, 0);
    }
    if (!(chip->was_reset || model->options.lenient) ||
        !glcd_private_model_accepts(model, &(glcd_chip_busy){0}, time)) {
        return;
    }
    if (is_data) {
        write_data(model, time, byte);
    } else if (!run_command(chip, byte)) {
        glcd_private_model_fault(model, GLCD_FAULT_UNKNOWN_COMMAND, time, byte, 0);
    }
    model->switched_on |= chip->powered && chip->shown;
    glcd_private_model_wrote(model, is_data);
}

static void power_on(glcd_model *model, GLCD_UNUSED glcd_time time)
{
    *chip_of(model) = (glcd_pcd8544_chip){0};
    glcd_private_model_noise(model, chip_of(model)->ram, sizeof chip_of(model)->ram);
}

static void reset(glcd_model *model, GLCD_UNUSED glcd_time time)
{
    glcd_pcd8544_chip fresh = {.was_reset = true};
    memcpy(fresh.ram, chip_of(model)->ram, sizeof fresh.ram);
    *chip_of(model) = fresh;
}

static void draw(const glcd_model *model, GLCD_UNUSED glcd_time time, glcd_glass *glass)
{
    const glcd_pcd8544_chip *chip = chip_of(model);
    if (!chip->powered || chip->contrast < FAINTEST || !glcd_private_model_alive(model, 0)) {
        return;
    }
    for (int y = 0; y < glass->height; y++) {
        for (int x = 0; x < glass->width; x++) {
            bool is_set = chip->shown && chip->ram[y / 8][x] >> (y % 8) & 1;
            glass->pixels[y][x] = is_set != chip->inverted;
        }
    }
}

static const char *trouble(const glcd_model *model, GLCD_UNUSED int index)
{
    const glcd_pcd8544_chip *chip = chip_of(model);
    if (!chip->powered) {
        return "is powered down";
    }
    if (chip->contrast < FAINTEST) {
        return "is blank: its contrast is too low";
    }
    if (!chip->shown) {
        return chip->inverted ? "is told to darken every pixel" : "is switched off";
    }
    return NULL;
}

typedef struct {
    glcd_pcd8544 lcd;
    glcd_spi_bus bus;
} hooked_up;

static glcd_status init_driver(void *driver, const glcd_hookup_setup *setup)
{
    hooked_up *self = driver;
    self->bus = setup->spi != NULL ? *setup->spi : glcd_wires_spi(setup->wires);
    return glcd_pcd8544_init(&self->lcd, &self->bus, NULL, setup->buffer, setup->size);
}

static const glcd_hookup hookup = {.size = sizeof(hooked_up), .init = init_driver};

const glcd_pcd8544_chip *glcd_model_pcd8544(const glcd_model *model)
{
    return glcd_private_model_chip(model, &hookup, 0);
}

static const glcd_named_panel panels[] = {
    {"pcd8544", {.width = COLUMNS, .height = PAGES * 8}},
    {0},
};

const glcd_controller glcd_pcd8544_controller = {
    .panels = panels,
    .glass = GLCD_GLASS_GRAPHIC,
    .backlight = "none",
    .spi = &(const glcd_spi_port){.shortest_period = 250, .write = write_byte},
    .chip_size = sizeof(glcd_pcd8544_chip),
    .power_on = power_on,
    .reset = reset,
    .reset_pulse = 100,
    .draw = draw,
    .trouble = trouble,
    .hookup = &hookup,
};
