/*
 * The real panel of --device. A second driver sends it what the model's glass shows, so the program
 * runs as it does without one, whatever happens to the wires.
 */
#ifndef DESKTOP_DEVICE_H
#define DESKTOP_DEVICE_H

#include <desktop/rig.h>
#include <sdl2/contacts.h>

typedef struct glcd_device glcd_device;

/* Sets the panel up, and takes the terminal's keys and Ctrl-C. NULL after one line on the cause. */
glcd_device *glcd_device_open(const char *path, const char *pins, const glcd_rig_options *options);

/* Waits until the run is `ms` old in real time, and shows the glass. A slow panel skips frames. */
void glcd_device_show(glcd_device *device, const glcd_glass *glass, uint64_t ms);

/* As glcd_window_next_key and glcd_window_is_closing, for the terminal. */
bool glcd_device_next_key(glcd_device *device, glcd_contact_change *change);
bool glcd_device_is_closing(const glcd_device *device);

/* Shows the last glass, and lets go. False if the panel has failed. Either pointer may be NULL. */
bool glcd_device_close(glcd_device *device, const glcd_glass *last);

#endif
