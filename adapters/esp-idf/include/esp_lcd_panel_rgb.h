/* The RGB output. Its init starts the video signal, and its del stops it. There is no frame buffer. */
#pragma once
#include "esp_lcd_types.h"

PANELCERT_BEGIN_C

typedef struct {
    uint32_t pclk_hz, h_res, v_res;
    uint32_t hsync_pulse_width, hsync_back_porch, hsync_front_porch;
    uint32_t vsync_pulse_width, vsync_back_porch, vsync_front_porch;
    struct {
        uint32_t hsync_idle_low : 1, vsync_idle_low : 1, de_idle_high : 1, pclk_active_neg : 1, pclk_idle_high : 1;
    } flags;
} esp_lcd_rgb_timing_t;

typedef struct {
    lcd_clock_source_t clk_src;
    esp_lcd_rgb_timing_t timings;
    size_t data_width, bits_per_pixel;
    lcd_color_format_t in_color_format, out_color_format;
    size_t num_fbs, bounce_buffer_size_px, sram_trans_align, psram_trans_align, dma_burst_size;
    int hsync_gpio_num, vsync_gpio_num, de_gpio_num, pclk_gpio_num, disp_gpio_num;
    int data_gpio_nums[SOC_LCD_RGB_DATA_WIDTH];
    struct {
        uint32_t disp_active_low : 1, refresh_on_demand : 1, fb_in_psram : 1, double_fb : 1, no_fb : 1;
        uint32_t bb_invalidate_cache : 1;
    } flags;
} esp_lcd_rgb_panel_config_t;

esp_err_t esp_lcd_new_rgb_panel(const esp_lcd_rgb_panel_config_t *, esp_lcd_panel_handle_t *);
esp_err_t esp_lcd_rgb_panel_set_pclk(esp_lcd_panel_handle_t, uint32_t hz);
esp_err_t esp_lcd_rgb_panel_restart(esp_lcd_panel_handle_t);

PANELCERT_END_C
