# make           the firmware, as build/BOARD/firmware.hex
# make flash     writes it to the chip, through avrdude
# make sim       runs it on the simulated board, in a window
# make desktop   runs the screen as a desktop program
# make watch     the same, built again at each save, and back on the screen that was up
# make web       the same as one web page, build/prototype.html, to send to anyone
# make po        brings the PO files up to date with the sources; NEW=de.po starts one
#
# ARGS replaces the window: make sim ARGS='--ms 500 --screenshot shot.png'

# A checkout of glcdkit that has been built in its build/. Leave it empty if glcdkit is installed.
GLCDKIT ?=

# A file in boards/, whose name starts with its MCU.
BOARD ?= atmega328p-ssd1306
MCU ?= $(firstword $(subst -, ,$(BOARD)))
F_CPU ?= 16000000
PANEL ?= $(subst pcf8574,hd44780-16x2,$(patsubst $(MCU)-%,%,$(BOARD)))

# What glcdsim is told of the wiring. For your own: --panel $(PANEL) --pins data=A,rs=C0,...
WIRING ?= --board $(BOARD)

# An Uno's bootloader. For an ISP programmer: -c usbasp
PROGRAMMER ?= -c arduino -P /dev/ttyACM0
AVRDUDE ?= avrdude

SHARED_SOURCES = $(filter-out firmware.c desktop.c,$(wildcard *.c))
ICONS = $(sort $(wildcard $(addprefix icons/*.,png gif bmp jpg pbm svg webp)))
ICON_FLAGS ?=
PO_FILES = $(sort $(wildcard *.po))
# With PO files, letters.h has the font `letters`, cut from this. glcd_font_ui suits a pixel panel.
LETTERS_FROM ?= glcd_font_5x7_all
GENERATED = build/icons.h $(if $(PO_FILES),build/languages.h build/letters.h)
CFLAGS ?= -Wall -Wextra

# ---- glcdkit ----

ifneq ($(GLCDKIT),)
PKG_CONFIG = PKG_CONFIG_PATH=$(GLCDKIT)/build/meson-uninstalled pkg-config
endif
PKG_CONFIG ?= pkg-config
KIT := $(shell $(PKG_CONFIG) --variable=sourcedir glcdkit 2>/dev/null)
ifeq ($(KIT)$(filter clean,$(MAKECMDGOALS)),)
$(error glcdkit was not found: install it, or set GLCDKIT to a checkout after `tools/run build`)
endif
ifeq ($(wildcard boards/$(BOARD).c),)
$(error BOARD is one of: $(basename $(notdir $(wildcard boards/*.c))))
endif

# $(call tool,NAME): where glcdkit has that program; the PATH is tried if it was built without.
tool = $(or $(shell $(PKG_CONFIG) --variable=$(1) glcdkit),$(1))

KIT_FOLDERS = core/* fonts/generated $(filter-out %/models %/sdl2,$(wildcard $(KIT)/backends/*))
KIT_SOURCES := $(wildcard $(foreach folder,$(KIT_FOLDERS),$(KIT)/$(folder:$(KIT)/%=%)/*.c))

.PHONY: all flash sim desktop watch web po clean FORCE
.DELETE_ON_ERROR:

# $(call note,TEXT): rewrites the target only if TEXT is new, so that a changed setting rebuilds.
note = @mkdir -p $(@D); echo '$(1)' | cmp -s - $@ || echo '$(1)' >$@

# ---- Firmware ----

OUT = build/$(BOARD)
AVR_FLAGS = -mmcu=$(MCU) -Os -flto -gdwarf-2 -ffunction-sections -fdata-sections $(CFLAGS)
# These save up to a tenth of the flash. The first makes each call a little slower.
AVR_FLAGS += -mcall-prologues -mrelax -mstrict-X
# avr-gcc 5 wrongly warns of the members that a designated initialiser leaves out.
AVR_FLAGS += -Wno-missing-field-initializers
AVR_COMPILE = avr-gcc -std=c11 $(AVR_FLAGS) -MMD -MP $(addprefix -I$(KIT)/,core backends fonts)
OBJECTS = $(patsubst %.c,$(OUT)/%.o,firmware.c boards/$(BOARD).c $(SHARED_SOURCES))
KIT_OBJECTS = $(KIT_SOURCES:$(KIT)/%.c=build/$(MCU)/%.o)

all: $(OUT)/firmware.hex

$(OUT)/firmware.hex: $(OUT)/firmware.elf
	avr-objcopy -O ihex -j .text -j .data $< $@

AVR_LINK = avr-gcc $(AVR_FLAGS) -Wl,--gc-sections $^

# A program that is too large leaves no ELF to look into, so it is linked again without the limits.
OVERSIZE = $(OUT)/oversize.elf
FLASH_END = echo FLASHEND | avr-gcc -mmcu=$(MCU) -include avr/io.h -E -P -x c - | tail -n 1 | tr -d UL
explain_size = \
	$(AVR_LINK) -Wl,--defsym=__TEXT_REGION_LENGTH__=1M,--defsym=__DATA_REGION_LENGTH__=60K \
	    -o $(OVERSIZE) 2>/dev/null || exit 1; \
	has=$$(($$($(FLASH_END)) + 1)); \
	needs=$$(avr-size -A $(OVERSIZE) | awk '/^\.(text|data) / { sum += $$2 } END { print sum }'); \
	[ $$needs -gt $$has ] || exit 1; \
	echo "The program is $$((needs - has)) B too large: it needs $$needs B of flash, and the $(MCU) has $$has."; \
	echo "The largest parts of $(OVERSIZE), each with what was inlined into it:"; \
	avr-nm --size-sort --reverse-sort -t d $(OVERSIZE) | \
	    awk '$$2 !~ /[bB]/ && shown++ < 12 { sub(/\..*/, "", $$3); printf "%8d B  %s\n", $$1, $$3 }'

$(OUT)/firmware.elf: $(OBJECTS) build/$(MCU)/libglcdkit.a
	$(info $(AVR_LINK) -o $@)
	@$(AVR_LINK) -o $@ || { $(explain_size); exit 1; } >&2
	@avr-size -A $@ | awk '{ n[$$1] = $$2 } END { printf "flash %d B, static RAM %d B, EEPROM %d B\n", \
	    n[".text"] + n[".data"], n[".data"] + n[".bss"] + n[".noinit"], n[".eeprom"] }'

$(OUT)/%.o: %.c $(OUT)/settings | $(GENERATED)
	@mkdir -p $(@D)
	$(AVR_COMPILE) -DF_CPU=$(F_CPU)UL -Ibuild -c $< -o $@

build/$(MCU)/libglcdkit.a: $(KIT_OBJECTS)
	@rm -f $@ && avr-gcc-ar rcs $@ $^

build/$(MCU)/%.o: $(KIT)/%.c build/$(MCU)/settings
	@mkdir -p $(@D)
	@$(AVR_COMPILE) -c $< -o $@

$(OUT)/settings: FORCE
	$(call note,$(AVR_COMPILE) $(F_CPU) $(SHARED_SOURCES))

build/$(MCU)/settings: FORCE
	$(call note,$(AVR_COMPILE))

-include $(OBJECTS:.o=.d) $(KIT_OBJECTS:.o=.d)

flash: $(OUT)/firmware.hex
	$(AVRDUDE) -p $(MCU) $(PROGRAMMER) -U flash:w:$<:i

sim: $(OUT)/firmware.elf
	$(call tool,glcdsim) $< $(WIRING) --mcu $(MCU) --hz $(F_CPU) $(or $(ARGS),--window)

# ---- Icons ----

build/icons.h: $(ICONS) build/icon-settings
	$(if $(ICONS),$(call tool,bmp2glcd) $(ICONS) $(ICON_FLAGS) -o $@,: >$@)
	@touch $@

build/icon-settings: FORCE
	$(call note,$(ICONS) $(ICON_FLAGS))

# ---- Languages ----

po:
	$(call tool,po2glcd) --extract $(wildcard *.c *.h) $(sort $(PO_FILES) $(NEW)) -o messages.pot

build/languages.h: $(PO_FILES) build/language-settings
	$(call tool,po2glcd) $(PO_FILES) -o $@
	@touch $@

build/letters.h: build/languages.h $(SHARED_SOURCES)
	$(call tool,font2glcd) $(LETTERS_FROM) --range ascii $(addprefix --text ,$^) --name letters -o $@
	@touch $@

build/language-settings: FORCE
	$(call note,$(PO_FILES) $(LETTERS_FROM))

# ---- Desktop ----

build/desktop: desktop.c $(SHARED_SOURCES) $(wildcard *.h) $(GENERATED) build/desktop-settings
	@$(PKG_CONFIG) --print-errors --exists glcdkit-desktop
	$(CC) -std=c11 -g $(CFLAGS) -Ibuild $(filter %.c,$^) -o $@ \
	    $$($(PKG_CONFIG) --cflags --libs glcdkit-desktop)

build/desktop-settings: FORCE
	$(call note,$(CC) $(CFLAGS) $(KIT) $(SHARED_SOURCES))

desktop: build/desktop
	$< --panel $(PANEL) $(ARGS)

watch:
	@MAKE='$(MAKE)' sh watch.sh --panel $(PANEL) $(ARGS)

# The heading of the page.
TITLE ?= $(notdir $(CURDIR))

web: export PAGE_TITLE = $(TITLE)
web: $(GENERATED)
	sh $(KIT)/tools/prototype/make-page build/prototype.html "$$PAGE_TITLE" '--panel $(PANEL) $(ARGS)' \
	    -std=c11 $(CFLAGS) -Ibuild desktop.c $(SHARED_SOURCES)

clean:
	rm -rf build
