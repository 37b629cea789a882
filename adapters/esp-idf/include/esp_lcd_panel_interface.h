/* What a panel driver fills in. */
#pragma once
#include "esp_lcd_types.h"

struct esp_lcd_panel_t {
    esp_err_t (*reset)(esp_lcd_panel_t *);
    esp_err_t (*init)(esp_lcd_panel_t *);
    esp_err_t (*del)(esp_lcd_panel_t *);
    esp_err_t (*draw_bitmap)(esp_lcd_panel_t *, int left, int top, int right, int bottom, const void *pixels);
    esp_err_t (*mirror)(esp_lcd_panel_t *, bool x, bool y);
    esp_err_t (*swap_xy)(esp_lcd_panel_t *, bool swap);
    esp_err_t (*set_gap)(esp_lcd_panel_t *, int x, int y);
    esp_err_t (*invert_color)(esp_lcd_panel_t *, bool invert);
    esp_err_t (*disp_on_off)(esp_lcd_panel_t *, bool on);
    esp_err_t (*disp_sleep)(esp_lcd_panel_t *, bool sleep);
    esp_err_t (*set_brightness)(esp_lcd_panel_t *, int level);
    void *user_data;
};
