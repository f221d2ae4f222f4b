#include <desktop/eeprom.h>

#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/parse.h>
#include <linux/linux_private.h>

static bool has_failed;

bool glcd_eeprom_file_open(const char *path, bool keeps_file)
{
    has_failed = false;
    if (path == NULL) {
        return glcd_linux_open_eeprom(NULL) == GLCD_OK;
    }
    if (glcd_host_is_standard(path) || glcd_host_has_extension(path, ".eep")) {
        return glcd_host_error("--eeprom takes a file of raw bytes, which '%s' is not; use a name "
                               "such as settings.bin",
                               path);
    }
    if (!glcd_host_check_output_name(path, NULL, "--eeprom takes a file of raw bytes")) {
        return false;
    }
    if (glcd_linux_open_eeprom(path) != GLCD_OK) {
        return glcd_host_error("%s", glcd_linux_eeprom_error()->text);
    }
    if (keeps_file) {
        glcd_private_linux_forget_eeprom_file();
    }
    return keeps_file || glcd_host_claim_output(path);
}

void glcd_eeprom_file_report(void)
{
    if (!has_failed && glcd_linux_eeprom_error()->cause != GLCD_LINUX_FINE) {
        has_failed = true;
        glcd_host_error("%s", glcd_linux_eeprom_error()->text);
    }
}

bool glcd_eeprom_file_has_failed(void)
{
    return has_failed;
}
