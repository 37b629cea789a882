/* The command bus. Make one with panelcert_lcd_io, or with the 3-wire SPI or DSI constructor. */
#pragma once
#include "esp_lcd_types.h"

PANELCERT_BEGIN_C

esp_err_t esp_lcd_panel_io_tx_param(esp_lcd_panel_io_handle_t, int command, const void *data, size_t count);
esp_err_t esp_lcd_panel_io_tx_color(esp_lcd_panel_io_handle_t, int command, const void *data, size_t count);
esp_err_t esp_lcd_panel_io_rx_param(esp_lcd_panel_io_handle_t, int command, void *data, size_t count);
esp_err_t esp_lcd_panel_io_del(esp_lcd_panel_io_handle_t);

PANELCERT_END_C
