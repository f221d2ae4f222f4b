/* glcdsim: runs AVR firmware with a simulated display on its pins. */
#include "boards.h"
#include "mcu.h"
#include "run.h"

#include <glcd_host/error.h>
#include <glcd_host/program.h>
#include <stdio.h>
#include <stdlib.h>

static int obey(const options *given)
{
    if (given->help) {
        return options_print_help() ? EXIT_SUCCESS : GLCD_HOST_EXIT_FAILURE;
    }
    if (given->version) {
        glcd_host_print_version();
        puts("Linked with libsimavr, under the GNU GPL 3.");
    } else if (given->list == LIST_BOARDS) {
        boards_print();
    } else if (given->list == LIST_MCUS) {
        mcu_print_names();
    } else if (given->list == LIST_PANELS) {
        char names[GLCD_MESSAGE_SIZE];
        printf("%s\nnone\n", glcd_panel_names("\n", names));
    } else if (given->list == LIST_FAULTS) {
        faults_print_kinds();
    } else {
        return run_firmware(given);
    }
    return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
    glcd_host_start("glcdsim");
    options given;
    int status = options_parse(&given, argc, argv) ? obey(&given) : GLCD_HOST_EXIT_USAGE;
    options_free(&given);
    return glcd_host_finish(status);
}
