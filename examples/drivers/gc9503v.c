/*
 * A GC9503V driver that conforms: RGB video with 9-bit SPI or, compiled with -DOVER_DSI, MIPI DSI.
 * It uses documented commands only. A real module also needs its vendor's gate and gamma settings.
 */
#define PANELCERT_IMPLEMENTATION
#define PANELCERT_NO_FORK /* faster; remove it if the driver gets a static variable that init does not set */
#include "panelcert.h"

enum {
    READ_ID = 0x04,
    SLEEP_IN = 0x10,
    SLEEP_OUT = 0x11,
    DISPLAY_OFF = 0x28,
    DISPLAY_ON = 0x29,
    PIXEL_FORMAT = 0x3A,
    BRIGHTNESS = 0x51,
    DISPLAY_CTL = 0xB1,
};
enum { SS = 1 << 0, GS = 1 << 1, COLUMN_INVERSION = 4 << 2 }; /* DISPLAY_CTL (B1h) */

#ifdef OVER_DSI
#define BUS "dsi lanes=2 rate=400Mbps"
#define transmit(...) panelcert_dsi_write(PANELCERT_LP, __VA_ARGS__)
#else
#define BUS "spi9 5MHz" /* slow enough for reads, whose cycle is 150 ns (9.8.1) */
#define transmit panelcert_write
#endif

static int command(uint8_t address) {
    return transmit(address, NULL, 0);
}

static int set(uint8_t address, uint8_t value) {
    return transmit(address, &value, 1);
}

static int lcd_sleep(void) {
    return command(SLEEP_IN);
}

static int lcd_wake(void) {
    if (command(SLEEP_OUT)) return -1;
    panelcert_delay_ms(5); /* Sleep Out (11h), Restriction */
    return 0;
}

static int lcd_display(bool on) {
    return command(on ? DISPLAY_ON : DISPLAY_OFF);
}

/* Sources run across the glass and gates down it (0Bh). The other bits of B1h must stay as they are. */
static int lcd_mirror(bool x, bool y) {
    return set(DISPLAY_CTL, COLUMN_INVERSION | (x ? SS : 0) | (y ? GS : 0));
}

static int lcd_brightness(uint8_t level) {
    return set(BRIGHTNESS, level);
}

static int lcd_format(int bits) {
    return set(PIXEL_FORMAT, bits == 16 ? 0x50 : bits == 18 ? 0x60 : 0x70);
}

static int lcd_init(void) {
    static const struct {
        uint8_t address, count, data[5];
    } settings[] = {
        {0xF0, 5, {0x55, 0xAA, 0x52, 0x08, 0x00}}, /* unlock page 0 */
        {0xF6, 2, {0x5A, 0x87}},                   /* keep these settings through Sleep Out */
        {0x9A, 1, {0xBA}},                         /* VGMP 5.9 V */
        {0x9B, 1, {0x4A}},                         /* VGMN -4.0 V */
    };
    panelcert_trace("bus " BUS);
    panelcert_pin("reset", 0);
    panelcert_delay_us(10); /* 7.2 */
    panelcert_pin("reset", 1);
    panelcert_delay_ms(120); /* a margin: the datasheet gives no wait */

    uint8_t id[3];
    if (panelcert_read(READ_ID, id, sizeof id) || id[1] != 0x95) return -1;
    for (size_t i = 0; i < sizeof settings / sizeof *settings; i++)
        if (transmit(settings[i].address, settings[i].data, settings[i].count)) return -1;
    if (lcd_mirror(false, false) || lcd_format(24) || lcd_brightness(128)) return -1;
    /* 57.1 Hz, with 4.8 us of horizontal blanking (5.3.2) */
    panelcert_trace("mode pclk=29MHz hactive=480 hfp=60 hsync=20 hbp=60 vactive=800 vfp=8 vsync=3 vbp=8"
                    " hpol=low vpol=low depol=high edge=rising");
    return lcd_wake() || lcd_display(true) ? -1 : 0;
}

static int lcd_shutdown(void) {
    if (lcd_display(false) || lcd_sleep()) return -1;
    panelcert_trace("video off");
    return 0;
}

int main(void) {
    static const panelcert_driver driver = {
        .init = lcd_init,
        .sleep = lcd_sleep,
        .wake = lcd_wake,
        .display = lcd_display,
        .mirror = lcd_mirror,
        .brightness = lcd_brightness,
        .format = lcd_format,
        .shutdown = lcd_shutdown,
    };
    return panelcert_run(&driver);
}
