/* Flash constants wherever C++ lets them stand. Each holds "kept", which must not reach RAM. */
#include <glcdkit/widgets.h>

extern const char declared_ahead[] GLCD_FLASH;
const char declared_ahead[] GLCD_FLASH = "kept 1";

struct Plain {
    static const char member[] GLCD_FLASH;

    static glcd_string constant()
    {
        static const char text[] GLCD_FLASH = "kept 2";
        return glcd_flash_string(text);
    }

    static glcd_string literal()
    {
        return GLCD_STR("kept 3");
    }
};
const char Plain::member[] GLCD_FLASH = "kept 4";

template <int N> struct Template {
    static const char member[];

    static glcd_string constant()
    {
        static const char text[] GLCD_FLASH = "kept 5";
        return glcd_flash_string(text);
    }

    static glcd_string literal()
    {
        return GLCD_STR("kept 6");
    }

    static const glcd_menu_table *menu()
    {
        GLCD_MENU_TABLE(rows, GLCD_MENU_BACK("kept 7"));
        return &rows;
    }
};
template <int N> const char Template<N>::member[] GLCD_FLASH = "kept 8";

static const void *volatile used;

int main()
{
    used = declared_ahead;
    used = Plain::member;
    used = Plain::constant().bytes;
    used = Plain::literal().bytes;
    used = Template<1>::member;
    used = Template<1>::constant().bytes;
    used = Template<1>::literal().bytes;
    used = Template<2>::literal().bytes;
    used = Template<1>::menu();
}
