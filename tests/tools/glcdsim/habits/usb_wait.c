/* Sets the panel up, and then waits for a USB host, as `while (!Serial)` does on a Leonardo. */
#include "hd.h"

static __attribute__((noinline)) void wait_for_host(void)
{
#ifdef USBCON
    USBCON = _BV(USBE);
    while (UDADDR == 0) {
    }
#endif
}

int main(void)
{
    start();
    wait_for_host();
    text("OK");
}
