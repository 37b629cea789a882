/* An esp_lcd driver for the GC9503V that conforms. It knows nothing of panelcert. */
#include "demo_panel.h"

#include <stdlib.h>

#include "driver/gpio.h"
#include "esp_check.h"
#include "esp_lcd_panel_commands.h"
#include "esp_lcd_panel_interface.h"
#include "esp_lcd_panel_io.h"
#include "esp_lcd_panel_ops.h"
#include "freertos/FreeRTOS.h"
#include "freertos/task.h"

#define TAG "demo_panel"
#define DISPLAY_CTL 0xB1
#define COLUMN_INVERSION 0x10

typedef struct {
    esp_lcd_panel_t base;
    esp_lcd_panel_handle_t rgb;
    esp_lcd_panel_io_handle_t io;
    gpio_num_t reset_gpio;
    uint8_t pixel_format;
} demo_t;

#define DEMO(panel) __containerof(panel, demo_t, base)

/* pdMS_TO_TICKS rounds down, and the first tick of a delay may come at once. Each costs up to one tick. */
static void wait_at_least(uint32_t ms) {
    vTaskDelay(pdMS_TO_TICKS(ms + portTICK_PERIOD_MS - 1) + 1);
}

static esp_err_t set_sleep(esp_lcd_panel_t *panel, bool sleep) {
    int command = sleep ? LCD_CMD_SLPIN : LCD_CMD_SLPOUT;
    ESP_RETURN_ON_ERROR(esp_lcd_panel_io_tx_param(DEMO(panel)->io, command, NULL, 0), TAG, "%02Xh failed", command);
    if (!sleep) wait_at_least(5);
    return ESP_OK;
}

static esp_err_t set_display(esp_lcd_panel_t *panel, bool on) {
    return esp_lcd_panel_io_tx_param(DEMO(panel)->io, on ? LCD_CMD_DISPON : LCD_CMD_DISPOFF, NULL, 0);
}

static esp_err_t set_mirror(esp_lcd_panel_t *panel, bool x, bool y) {
    uint8_t value = COLUMN_INVERSION | y << 1 | x;
    return esp_lcd_panel_io_tx_param(DEMO(panel)->io, DISPLAY_CTL, &value, 1);
}

static esp_err_t reset(esp_lcd_panel_t *panel) {
    gpio_set_level(DEMO(panel)->reset_gpio, 0);
    wait_at_least(1);
    gpio_set_level(DEMO(panel)->reset_gpio, 1);
    wait_at_least(120);
    return esp_lcd_panel_reset(DEMO(panel)->rgb);
}

static esp_err_t init(esp_lcd_panel_t *panel) {
    demo_t *demo = DEMO(panel);
    uint8_t id[3];
    ESP_RETURN_ON_ERROR(esp_lcd_panel_io_rx_param(demo->io, LCD_CMD_RDDID, id, sizeof id), TAG, "no ID");
    ESP_RETURN_ON_FALSE(id[1] == 0x95, ESP_ERR_NOT_FOUND, TAG, "not a GC9503V");
    ESP_RETURN_ON_ERROR(esp_lcd_panel_io_tx_param(demo->io, LCD_CMD_COLMOD, &demo->pixel_format, 1), TAG, "no format");
    ESP_RETURN_ON_ERROR(esp_lcd_panel_init(demo->rgb), TAG, "no video");
    return set_sleep(panel, false);
}

static esp_err_t draw(esp_lcd_panel_t *panel, int left, int top, int right, int bottom, const void *pixels) {
    return esp_lcd_panel_draw_bitmap(DEMO(panel)->rgb, left, top, right, bottom, pixels);
}

static esp_err_t del(esp_lcd_panel_t *panel) {
    esp_err_t code = esp_lcd_panel_del(DEMO(panel)->rgb);
    free(DEMO(panel));
    return code;
}

esp_err_t demo_panel_new(esp_lcd_panel_io_handle_t io, const esp_lcd_panel_dev_config_t *config,
                         esp_lcd_panel_handle_t *panel) {
    esp_err_t ret = ESP_OK;
    demo_t *demo = malloc(sizeof *demo);
    ESP_RETURN_ON_FALSE(demo, ESP_ERR_NO_MEM, TAG, "no memory");
    *demo = (demo_t){
        .base = {.reset = reset, .init = init, .del = del, .draw_bitmap = draw,
                 .mirror = set_mirror, .disp_on_off = set_display, .disp_sleep = set_sleep},
        .io = io,
        .reset_gpio = config->reset_gpio_num,
        .pixel_format = config->bits_per_pixel == 16 ? 0x50 : config->bits_per_pixel == 18 ? 0x60 : 0x70,
    };
    ESP_GOTO_ON_ERROR(gpio_set_direction(demo->reset_gpio, GPIO_MODE_OUTPUT), failed, TAG, "no reset pin");
    ESP_GOTO_ON_ERROR(esp_lcd_new_rgb_panel(config->vendor_config, &demo->rgb), failed, TAG, "no RGB output");
    *panel = &demo->base;
    return ESP_OK;
failed:
    free(demo);
    return ret;
}
