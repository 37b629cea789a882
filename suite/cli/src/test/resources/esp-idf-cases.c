/* The cases of EspIdfTest. */
#include <unistd.h>

#include "freertos/semphr.h"
#include "panelcert_esp.h"

static int delays(void) {
    esp_lcd_panel_io_handle_t io = panelcert_lcd_io("spi9");
    esp_lcd_panel_io_tx_param(io, 1, NULL, 0);
    vTaskDelay(pdMS_TO_TICKS(9));
    esp_lcd_panel_io_tx_param(io, 2, NULL, 0);
    vTaskDelay(pdMS_TO_TICKS(129));
    esp_lcd_panel_io_tx_param(io, 3, NULL, 0);
    vTaskDelay(20 / portTICK_PERIOD_MS);
    vTaskDelay(2);
    esp_lcd_panel_io_tx_param(io, -1, "\4", 1);
    esp_rom_delay_us(50);
    return usleep(200);
}

static int pins(void) {
    panelcert_wire(4, "reset");
    panelcert_wire(40, "backlight");
    panelcert_wire(41, NULL);
    gpio_config(&(gpio_config_t){.pin_bit_mask = BIT64(4) | BIT64(41), .mode = GPIO_MODE_OUTPUT});
    gpio_set_level(40, 1);
    gpio_set_level(4, 1);
    gpio_set_direction(40, GPIO_MODE_OUTPUT);
    gpio_reset_pin(4);
    return gpio_set_level(4, 0);
}

static void serial_rgb(void) {
    panelcert_wire(5, "DISP");
    esp_lcd_rgb_panel_config_t config = {
        .timings = {27000000, 480, 272, 1, 2, 3, 4, 5, 6, {.hsync_idle_low = 1}},
        .data_width = 8,
        .bits_per_pixel = 24,
        .de_gpio_num = -1,
        .disp_gpio_num = 5,
    };
    esp_lcd_new_rgb_panel(&config, &panelcert_lcd);
    esp_lcd_panel_init(panelcert_lcd);
}

static int dsi(void) {
    esp_lcd_dsi_bus_handle_t bus;
    esp_lcd_panel_io_handle_t io;
    esp_lcd_new_dsi_bus(&(esp_lcd_dsi_bus_config_t){.num_data_lanes = 1, .lane_bit_rate_mbps = 400}, &bus);
    esp_lcd_new_panel_io_dbi(bus, &(esp_lcd_dbi_io_config_t){.lcd_cmd_bits = 8}, &io);
    esp_lcd_panel_io_tx_param(io, 0x11, NULL, 0);
    esp_lcd_panel_io_tx_param(io, 0x3A, "\x70", 1);
    esp_lcd_panel_io_tx_param(io, 0x82, "\x57\x57", 2);
    esp_lcd_dpi_panel_config_t config = {
        .dpi_clock_freq_mhz = 27.5,
        .in_color_format = LCD_COLOR_FMT_RGB666,
        .video_timing = {480, 800, 1, 2, 3, 4, 5, 6},
    };
    esp_lcd_new_panel_dpi(bus, &config, &panelcert_lcd);
    return esp_lcd_panel_init(panelcert_lcd);
}

static int run(uint8_t number) {
    esp_lcd_panel_io_handle_t io;
    switch (number) {
    case 0: return delays();
    case 1: return pins();
    case 2: return serial_rgb(), panelcert_lcd_display(true), esp_lcd_panel_del(panelcert_lcd);
    case 3: return dsi();
    case 4: return gpio_set_direction(7, GPIO_MODE_OUTPUT);
    case 5: return serial_rgb(), panelcert_lcd_mirror(true, false);
    case 6: return serial_rgb(), panelcert_lcd_sleep();
    case 7: return esp_lcd_panel_io_del(io = panelcert_lcd_io("spi9")), esp_lcd_panel_io_tx_param(io, 0x29, NULL, 0);
    case 8: return esp_lcd_panel_io_tx_param(panelcert_lcd_io("spi16"), 0xB000, NULL, 0);
    case 9: return ESP_ERROR_CHECK(gpio_set_level(GPIO_NUM_NC, 1)), 0;
    default: return xSemaphoreTake(xSemaphoreCreateBinary(), portMAX_DELAY);
    }
}

int main(void) {
    return panelcert_run(&(panelcert_driver){.init = delays, .brightness = run});
}
