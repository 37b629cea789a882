#pragma once
#include "esp_lcd_panel_rgb.h"
#include "esp_lcd_panel_vendor.h"

/* A GC9503V with RGB video. `config->vendor_config` points to an esp_lcd_rgb_panel_config_t. */
esp_err_t demo_panel_new(esp_lcd_panel_io_handle_t io, const esp_lcd_panel_dev_config_t *config,
                         esp_lcd_panel_handle_t *panel);
