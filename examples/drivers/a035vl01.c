/* An A035VL01 driver that conforms. Like many, it sends its commands and their data one word at a time. */
#define PANELCERT_IMPLEMENTATION
#define PANELCERT_NO_FORK /* faster; remove it if the driver gets a static variable that init does not set */
#include "panelcert.h"

enum {
    SOFTWARE_RESET = 0x01,
    SLEEP_IN = 0x10,
    SLEEP_OUT = 0x11,
    DISPLAY_OFF = 0x28,
    DISPLAY_ON = 0x29,
    SCAN_DIRECTION = 0x36,
};
enum { MX = 1 << 6, MY = 1 << 7 };

/* The waits are those of B.6.2. */
static int command(uint8_t address, uint32_t wait_ms) {
    if (panelcert_command(address)) return -1;
    panelcert_delay_ms(wait_ms);
    return 0;
}

/* DCLK must run for as long as the panel is awake (B.1), so it stops after Sleep In and starts before Sleep Out. */
static int lcd_sleep(void) {
    if (command(SLEEP_IN, 5)) return -1;
    panelcert_trace("video off");
    return 0;
}

static int lcd_wake(void) {
    /* 920 clocks by 488 lines, at 60.1 Hz (B.5.3) */
    panelcert_trace("mode pclk=27MHz hactive=800 hfp=40 hsync=40 hbp=40 vactive=480 vfp=3 vsync=2 vbp=3 depol=high");
    return command(SLEEP_OUT, 120);
}

static int lcd_display(bool on) {
    return command(on ? DISPLAY_ON : DISPLAY_OFF, 0);
}

static int lcd_mirror(bool x, bool y) {
    return panelcert_command(SCAN_DIRECTION) || panelcert_data((x ? MX : 0) | (y ? MY : 0)) ? -1 : 0;
}

static int lcd_init(void) {
    static const uint8_t voltages[][3] = {
        {0xC5, 0x80, 0x68}, /* VCOMDC, as G.3.1 recommends */
        {0xC6, 0xBD, 0x84}, /* GVDD and GVSS */
        {0xC7, 0xBD, 0x84}, /* NGVDD and NGVSS */
    };
    panelcert_trace("bus spi9 5MHz");
    if (command(SOFTWARE_RESET, 10)) return -1;
    for (size_t i = 0; i < sizeof voltages / sizeof *voltages; i++)
        if (panelcert_command(voltages[i][0]) || panelcert_data(voltages[i][1]) || panelcert_data(voltages[i][2]))
            return -1;
    return lcd_wake() || lcd_display(true) ? -1 : 0;
}

static int lcd_shutdown(void) {
    return lcd_display(false) || lcd_sleep() ? -1 : 0;
}

int main(void) {
    static const panelcert_driver driver = {
        .init = lcd_init,
        .sleep = lcd_sleep,
        .wake = lcd_wake,
        .display = lcd_display,
        .mirror = lcd_mirror,
        .shutdown = lcd_shutdown,
    };
    return panelcert_run(&driver);
}
