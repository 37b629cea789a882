/* An HX8278 driver that conforms: 480 x 272 TTL video in DE mode, with the registers on I2C. */
#define PANELCERT_IMPLEMENTATION
#define PANELCERT_NO_FORK /* faster; remove it if the driver gets a static variable that init does not set */
#include "panelcert.h"

enum { PAGE = 0x00, STANDBY = 0x01, INPUT = 0x02, SCAN = 0x03 }; /* all of page 0 (8.2.2) */
enum { STANDBY_PASSWORD = 0x55, DINT = 3 << 4, RL = 1 << 7, TB = 1 << 6 };

/* Read, change, write: with no shadow copy, a refused write leaves nothing stale. */
static int update(uint8_t address, uint8_t mask, uint8_t bits) {
    uint8_t value;
    if (panelcert_read(address, &value, 1)) return -1;
    value = (uint8_t) ((value & ~mask) | bits);
    return panelcert_write(address, &value, 1);
}

static int set(uint8_t address, uint8_t value) {
    return panelcert_write(address, &value, 1);
}

static int lcd_sleep(void) {
    return set(STANDBY, STANDBY_PASSWORD);
}

static int lcd_wake(void) {
    return set(STANDBY, 0);
}

static int lcd_mirror(bool x, bool y) {
    return update(SCAN, RL | TB, (x ? RL : 0) | (y ? TB : 0));
}

static int lcd_format(int bits) {
    return update(INPUT, DINT, (bits == 18 ? 0 : bits == 24 ? 1 : 2) << 4);
}

static int lcd_init(void) {
    panelcert_trace("strap FCS 0");   /* registers, not pins, set the format and the scan */
    panelcert_trace("strap ATREN 0"); /* no reload may overwrite them */
    panelcert_trace("strap IFSEL 1");
    panelcert_trace("bus i2c 400kHz addr=52");
    panelcert_pin("STBYB", 0);
    panelcert_pin("reset", 0);
    panelcert_delay_us(15); /* Table 7.5, tRW */
    panelcert_pin("reset", 1);
    panelcert_delay_us(5); /* tRT */

    /* Reset selects a reserved page (8.2.1). This driver never leaves page 0. */
    if (set(PAGE, 0) || lcd_format(24) || lcd_mirror(false, false)) return -1;
    /* The signal comes first, or the chip starts in self protection (6.5.2). */
    panelcert_trace("mode pclk=9MHz hactive=480 hfp=28 hsync=12 hbp=4 vactive=272 vfp=8 vsync=2 vbp=6 edge=rising");
    panelcert_pin("STBYB", 1);
    return 0;
}

static int lcd_shutdown(void) {
    panelcert_pin("STBYB", 0);
    panelcert_trace("video off");
    return 0;
}

int main(void) {
    static const panelcert_driver driver = {
        .init = lcd_init,
        .sleep = lcd_sleep,
        .wake = lcd_wake,
        .mirror = lcd_mirror,
        .format = lcd_format,
        .shutdown = lcd_shutdown,
    };
    return panelcert_run(&driver);
}
