/* All that an esp_lcd driver needs to be certified: the lines with which an application brings its panel up. */
#include "demo_panel.h"
#include "panelcert_esp.h"

static int init(void) {
    panelcert_wire(GPIO_NUM_4, "reset");
    esp_lcd_rgb_panel_config_t rgb = {
        .timings = {.pclk_hz = 18000000,
                    .h_res = 480, .hsync_front_porch = 40, .hsync_pulse_width = 10, .hsync_back_porch = 40,
                    .v_res = 480, .vsync_front_porch = 30, .vsync_pulse_width = 10, .vsync_back_porch = 20},
        .data_width = 16,
        .disp_gpio_num = -1,
    };
    esp_lcd_panel_dev_config_t config = {.reset_gpio_num = GPIO_NUM_4, .bits_per_pixel = 16, .vendor_config = &rgb};
    ESP_ERROR_CHECK(demo_panel_new(panelcert_lcd_io("spi9 500kHz"), &config, &panelcert_lcd));
    ESP_ERROR_CHECK(esp_lcd_panel_reset(panelcert_lcd));
    ESP_ERROR_CHECK(esp_lcd_panel_init(panelcert_lcd));
    return esp_lcd_panel_disp_on_off(panelcert_lcd, true);
}

int main(void) {
    panelcert_driver driver = {
        .init = init,
        .sleep = panelcert_lcd_sleep,
        .wake = panelcert_lcd_wake,
        .display = panelcert_lcd_display,
        .mirror = panelcert_lcd_mirror,
    };
    return panelcert_run(&driver);
}
