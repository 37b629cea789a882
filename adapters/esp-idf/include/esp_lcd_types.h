/* Handles and colour formats of esp_lcd. */
#pragma once
#include "driver/gpio.h"

typedef struct esp_lcd_panel_t esp_lcd_panel_t, *esp_lcd_panel_handle_t;
typedef struct esp_lcd_panel_io_t esp_lcd_panel_io_t, *esp_lcd_panel_io_handle_t;

/* The colour order has had three names. */
typedef enum {
    LCD_RGB_ELEMENT_ORDER_RGB = 0,
    LCD_RGB_ELEMENT_ORDER_BGR = 1,
    LCD_RGB_ENDIAN_RGB = 0,
    LCD_RGB_ENDIAN_BGR = 1,
    ESP_LCD_COLOR_SPACE_RGB = 0,
    ESP_LCD_COLOR_SPACE_BGR = 1,
} lcd_rgb_element_order_t, lcd_color_rgb_endian_t, esp_lcd_color_space_t;

typedef enum { LCD_RGB_DATA_ENDIAN_BIG, LCD_RGB_DATA_ENDIAN_LITTLE } lcd_rgb_data_endian_t;

/* Here a format's value is its bits a pixel. */
typedef enum {
    LCD_COLOR_FMT_RGB565 = 16,
    LCD_COLOR_FMT_RGB666 = 18,
    LCD_COLOR_FMT_RGB888 = 24,
    LCD_COLOR_PIXEL_FORMAT_RGB565 = 16,
    LCD_COLOR_PIXEL_FORMAT_RGB666 = 18,
    LCD_COLOR_PIXEL_FORMAT_RGB888 = 24,
} lcd_color_format_t, lcd_color_rgb_pixel_format_t;

typedef enum { LCD_CLK_SRC_DEFAULT, LCD_CLK_SRC_PLL160M, LCD_CLK_SRC_PLL240M, LCD_CLK_SRC_XTAL } lcd_clock_source_t;
