/* Strings for --check: which memory they would lie in on an AVR, and how a finding shows them. */
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for dl_iterate_phdr
#include <desktop/check_private.h>

#include <glcd_host/utf8.h>
#include <string.h>

const char *glcd_check_quote(const char *text, char quoted[CHECK_QUOTE_SIZE])
{
    enum {
        MOST_CHARACTERS = 40,
        MOST_BYTES = CHECK_QUOTE_SIZE - sizeof "\\xFF\"..."
    };
    size_t length = 0;
    quoted[length++] = '"';
    for (int count = 0; *text != '\0' && count < MOST_CHARACTERS && length <= MOST_BYTES; count++) {
        const char *start = text;
        uint32_t code = glcd_host_utf8_next(&text);
        if (glcd_host_is_control(code)) {
            length += (size_t)snprintf(quoted + length, sizeof "\\xFF", "\\x%02X", (uint8_t)*start);
            text = start + 1;
        } else {
            memcpy(quoted + length, start, (size_t)(text - start));
            length += (size_t)(text - start);
        }
    }
    snprintf(quoted + length, CHECK_QUOTE_SIZE - length, "\"%s", *text != '\0' ? "..." : "");
    return quoted;
}

uint64_t glcd_check_hash(const void *bytes, size_t size, uint64_t seed)
{
    uint64_t hash = 0xCBF29CE484222325U + seed;
    for (size_t i = 0; i < size; i++) {
        hash = (hash ^ ((const uint8_t *)bytes)[i]) * 0x100000001B3U;
    }
    return hash;
}

uint64_t glcd_check_identity(const char *text, uint64_t seed)
{
    uint64_t hash = glcd_check_hash(NULL, 0, seed);
    for (; *text != '\0'; text++) {
        if (strchr("0123456789-. ", *text) == NULL) {
            hash = glcd_check_hash(text, 1, hash);
        }
    }
    return hash;
}

#ifdef GLCD_PRIVATE_FLASH_IS_MARKED
#include <link.h>

/* The linker gives these to the ends of the section that GLCD_FLASH names. */
extern const char flash_start[] __asm__("__start_glcd_flash") __attribute__((weak));
extern const char flash_end[] __asm__("__stop_glcd_flash") __attribute__((weak));

/* Defined by each C++ file that includes the library, since GLCD_FLASH marks nothing there. */
extern const char glcd_private_has_unmarked_flash __attribute__((weak));

typedef struct search {
    uintptr_t address;
    bool is_in_program; /* which comes before its shared libraries */
} search;

/* Returns 1 where marks cannot tell: for a constant beside C++, and in a shared library. */
static int may_be_flash(struct dl_phdr_info *object, GLCD_UNUSED size_t size, void *state)
{
    search *sought = state;
    bool is_program = sought->is_in_program;
    bool has_marks = is_program && &glcd_private_has_unmarked_flash == NULL;
    sought->is_in_program = false;
    for (size_t i = 0; !has_marks && i < object->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = &object->dlpi_phdr[i];
        bool is_constant = segment->p_type == PT_GNU_RELRO ||
                           (segment->p_type == PT_LOAD && !(segment->p_flags & PF_W));
        bool is_in_library = segment->p_type == PT_LOAD && !is_program;
        if ((is_constant || is_in_library) &&
            sought->address - object->dlpi_addr - segment->p_vaddr < segment->p_memsz) {
            return 1;
        }
    }
    return 0;
}

void glcd_check_string_memory(glcd_string string)
{
    /* A string is read a character at a time, and told of from its start. */
    static const char *last_start;
    static const char *last_end;
    search sought = {(uintptr_t)string.bytes, true};
    bool is_marked =
        sought.address - (uintptr_t)flash_start < (uintptr_t)flash_end - (uintptr_t)flash_start;
    if (string.bytes == NULL || is_marked == string.in_flash ||
        (string.in_flash && dl_iterate_phdr(may_be_flash, &sought))) {
        return;
    }
    const char *end = strchr(string.bytes, '\0');
    if (last_start == NULL || end != last_end || string.bytes <= last_start) {
        last_start = string.bytes;
        last_end = end;
    }
    char quoted[CHECK_QUOTE_SIZE];
    glcd_check_note(GLCD_FINDING_MEMORY, glcd_check_identity(last_start, is_marked),
                    is_marked ? "Pass it as glcd_flash_string(...), to a call that takes a "
                                "glcd_string, such as glcd_draw_string."
                              : "Use GLCD_STR(\"...\") for a literal, glcd_ram_string(...) for a "
                                "variable, or declare the array with GLCD_FLASH.",
                    is_marked ? "%s lies in flash, but is read from RAM; an AVR would show garbage"
                              : "%s lies in RAM, but is read from flash; an AVR would show garbage",
                    glcd_check_quote(last_start, quoted));
}
#else
void glcd_check_string_memory(GLCD_UNUSED glcd_string string)
{
}
#endif
