/* glcd-status [/dev/i2c-N]: this host's name, address and load, on an OLED of 128x64. */
#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): for getloadavg */

#include <arpa/inet.h>
#include <glcdkit.h>
#include <glcdkit/fonts.h>
#include <glcdkit/linux.h>
#include <glcdkit/ssd1306.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static glcd_app app;
static char name[65], address[INET_ADDRSTRLEN], load[32];

static void find_address(void)
{
    snprintf(address, sizeof address, "no network");
    struct ifaddrs *all;
    if (getifaddrs(&all) != 0) {
        return;
    }
    for (const struct ifaddrs *one = all; one != NULL; one = one->ifa_next) {
        if (one->ifa_addr != NULL && one->ifa_addr->sa_family == AF_INET &&
            (one->ifa_flags & (IFF_RUNNING | IFF_LOOPBACK)) == IFF_RUNNING) {
            const struct sockaddr_in *found = (const void *)one->ifa_addr;
            inet_ntop(AF_INET, &found->sin_addr, address, sizeof address);
            break;
        }
    }
    freeifaddrs(all);
}

static void look_around(void)
{
    double loads[3] = {0};
    getloadavg(loads, 3);
    snprintf(load, sizeof load, "%.2f %.2f %.2f", loads[0], loads[1], loads[2]);
    gethostname(name, sizeof name - 1);
    find_address();
    glcd_app_redraw(&app);
}

static void work(uint16_t elapsed_ms)
{
    static glcd_timer timer;
    if (glcd_timer_update(&timer, elapsed_ms, 2000)) {
        look_around();
    }
}

static void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_text(s, 0, 2, &glcd_font_5x7, name);
    glcd_line(s, 0, 13, 127, 13);
    glcd_text(s, 0, 19, &glcd_font_5x7, "Address");
    glcd_text(s, 12, 29, &glcd_font_5x7, address);
    glcd_text(s, 0, 44, &glcd_font_5x7, "Load");
    glcd_text(s, 12, 54, &glcd_font_5x7, load);
}

int main(int argc, char **argv)
{
    static glcd_linux_device device;
    static glcd_ssd1306 oled;
    static uint8_t buffer[GLCD_FRAME_BYTES(128, 64)], shadow[sizeof buffer];
    if (glcd_linux_open_i2c(&device, argc > 1 ? argv[1] : "/dev/i2c-1", NULL) != GLCD_OK) {
        fprintf(stderr, "%s\n", device.error.text);
        return EXIT_FAILURE;
    }
    /* If the panel is not there yet, the loop says so and keeps trying. */
    glcd_ssd1306_init(&oled, &device.bus.i2c, NULL, buffer, sizeof buffer);
    glcd_set_shadow(&oled.display, shadow, sizeof shadow);
    glcd_set_healing(&oled.display, true);

    glcd_app_init(&app, &oled.display, &glcd_font_5x7, &(glcd_screen){.draw = draw});
    look_around();
    glcd_linux_run_app(&device, NULL, &app, work);
    return EXIT_SUCCESS;
}
