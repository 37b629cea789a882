/* An ST7262 driver that conforms: 3-wire SPI for the settings, and the DISP pin for standby. */
#define PANELCERT_IMPLEMENTATION
#define PANELCERT_NO_FORK /* faster; remove it if the driver gets a static variable that init does not set */
#include "panelcert.h"

enum { BRIGHTNESS = 0x14, DISPLAY_MODE = 0x19 };
enum { HDIR = 1 << 5, VDIR = 1 << 6 }; /* set for left to right, and for top to bottom */
enum { FRAME_MS = 17 };

/* A write takes effect at the next VSYNC (7.1 c). */
static int set(uint8_t address, uint8_t value) {
    if (panelcert_write(address, &value, 1)) return -1;
    panelcert_delay_ms(FRAME_MS);
    return 0;
}

static int lcd_sleep(void) {
    panelcert_pin("backlight", 0);
    panelcert_delay_ms(5); /* 11.2, T0 */
    panelcert_pin("DISP", 0);
    panelcert_delay_ms(100); /* 11.2, T1 */
    return 0;
}

static int lcd_wake(void) {
    panelcert_pin("DISP", 1);
    panelcert_delay_ms(250); /* 11.1, T2 */
    panelcert_pin("backlight", 1);
    return 0;
}

static int lcd_mirror(bool x, bool y) {
    return set(DISPLAY_MODE, (x ? 0 : HDIR) | (y ? 0 : VDIR));
}

static int lcd_brightness(uint8_t level) {
    return set(BRIGHTNESS, level);
}

static int lcd_init(void) {
    panelcert_trace("strap SPI_I2C_SEL 1");
    panelcert_trace("bus spi16 5MHz");
    lcd_sleep(); /* the chip may have been running */
    panelcert_pin("reset", 0);
    panelcert_delay_us(10); /* 9.3.1, tRSTW */
    panelcert_pin("reset", 1);
    panelcert_delay_ms(100); /* 7.1 h, which covers the 10 ms before DISP */
    /* The typical timing of 7.3.4, whose back porches of 8 include the sync pulses. */
    panelcert_trace("mode pclk=25MHz hactive=800 hfp=8 hsync=4 hbp=4 vactive=480 vfp=8 vsync=4 vbp=4 depol=high");
    if (lcd_mirror(false, false) || lcd_brightness(0x40)) return -1;
    return lcd_wake();
}

static int lcd_shutdown(void) {
    lcd_sleep();
    panelcert_trace("video off");
    return 0;
}

int main(void) {
    static const panelcert_driver driver = {
        .init = lcd_init,
        .sleep = lcd_sleep,
        .wake = lcd_wake,
        .mirror = lcd_mirror,
        .brightness = lcd_brightness,
        .shutdown = lcd_shutdown,
    };
    return panelcert_run(&driver);
}
