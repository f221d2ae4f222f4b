#include <criterion/criterion.h>
#include <criterion/redirect.h>
#include <desktop/keys.h>

Test(keys, steps_become_timed_changes)
{
    static const struct {
        uint32_t ms;
        int contact;
        bool down;
    } expected[] = {
        {0, GLCD_BUTTON_UP, true},     {100, GLCD_BUTTON_UP, false},
        {250, GLCD_BUTTON_BACK, true}, {257, GLCD_BUTTON_BACK, false},
        {357, GLCD_BUTTON_BACK, true}, {364, GLCD_BUTTON_BACK, false},
        {464, GLCD_KNOB_A, true},      {469, GLCD_KNOB_B, true},
        {474, GLCD_KNOB_A, false},     {479, GLCD_KNOB_B, false},
        {664, GLCD_KNOB_B, true},      {666, GLCD_KNOB_A, true},
        {668, GLCD_KNOB_B, false},     {670, GLCD_KNOB_A, false},
    };
    glcd_keys keys;
    cr_assert(glcd_keys_parse(&keys, " up,\r\nwait:25*2,, back:7*2\ncw ccw:9"));
    cr_assert_eq(keys.count, GLCD_COUNT(expected));
    cr_assert_eq(keys.end_ms, 673);
    for (size_t i = 0; i < keys.count; i++) {
        glcd_key_change seen = keys.changes[i];
        cr_assert(seen.ms == expected[i].ms && seen.change.contact == expected[i].contact &&
                  seen.change.down == expected[i].down);
    }
    glcd_keys_free(&keys);
    cr_assert(glcd_keys_parse(&keys, ""));
    cr_assert(keys.count == 0 && keys.end_ms == 0);
}

Test(keys, a_bad_script_leaves_nothing, .init = cr_redirect_stderr)
{
    static const char *const scripts[] = {
        "up,upp", "u",    "wait",   "up:",      "up:0",          "up:-1",
        "up*0",   "up*",  "up*2:5", "up*10001", "up:4294967297", "wait:86400000,up",
        ":5",     "cw:7",
    };
    for (size_t i = 0; i < GLCD_COUNT(scripts); i++) {
        glcd_keys keys;
        cr_assert_not(glcd_keys_parse(&keys, scripts[i]), "%s", scripts[i]);
        cr_assert_null(keys.changes);
    }
}
