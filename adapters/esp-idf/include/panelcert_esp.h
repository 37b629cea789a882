/* Joins an esp_lcd panel driver to panelcert.h. docs/adapters.md is the manual. */
#pragma once
#include "esp_check.h"
#include "esp_lcd_mipi_dsi.h"
#include "esp_lcd_panel_io_additions.h"
#include "esp_lcd_panel_ops.h"
#include "esp_lcd_panel_rgb.h"
#include "esp_lcd_panel_vendor.h"
#include "freertos/task.h"
#include "panelcert.h"

PANELCERT_BEGIN_C

/* Says which of the chip's pins a GPIO drives: "reset", "backlight", a datasheet's name, or NULL for none. */
void panelcert_wire(int gpio, const char *pin);

/* A command bus, named as in a trace: "spi9 500kHz", "i2c 400kHz addr=3C". */
esp_lcd_panel_io_handle_t panelcert_lcd_io(const char *bus);

/* Your init puts the panel here. The calls below act on it, and fit a panelcert_driver. */
extern esp_lcd_panel_handle_t panelcert_lcd;
int panelcert_lcd_sleep(void);
int panelcert_lcd_wake(void);
int panelcert_lcd_display(bool on);
int panelcert_lcd_mirror(bool x, bool y);
int panelcert_lcd_brightness(uint8_t level);

PANELCERT_END_C
