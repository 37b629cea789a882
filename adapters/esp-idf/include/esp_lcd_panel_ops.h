/* What an application calls. Each gives ESP_ERR_NOT_SUPPORTED if the driver lacks it. */
#pragma once
#include "esp_lcd_types.h"

PANELCERT_BEGIN_C

esp_err_t esp_lcd_panel_reset(esp_lcd_panel_handle_t);
esp_err_t esp_lcd_panel_init(esp_lcd_panel_handle_t);
esp_err_t esp_lcd_panel_del(esp_lcd_panel_handle_t);
esp_err_t esp_lcd_panel_draw_bitmap(esp_lcd_panel_handle_t, int left, int top, int right, int bottom, const void *);
esp_err_t esp_lcd_panel_mirror(esp_lcd_panel_handle_t, bool x, bool y);
esp_err_t esp_lcd_panel_swap_xy(esp_lcd_panel_handle_t, bool swap);
esp_err_t esp_lcd_panel_set_gap(esp_lcd_panel_handle_t, int x, int y);
esp_err_t esp_lcd_panel_invert_color(esp_lcd_panel_handle_t, bool invert);
esp_err_t esp_lcd_panel_disp_on_off(esp_lcd_panel_handle_t, bool on);
esp_err_t esp_lcd_panel_disp_sleep(esp_lcd_panel_handle_t, bool sleep);
esp_err_t esp_lcd_panel_set_brightness(esp_lcd_panel_handle_t, int level);

PANELCERT_END_C
