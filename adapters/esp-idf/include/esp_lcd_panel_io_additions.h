/* 3-wire SPI, in place of the component of this name. Its lines are not simulated: a write is one event. */
#pragma once
#include "esp_lcd_panel_io.h"

PANELCERT_BEGIN_C

#define PANEL_IO_3WIRE_SPI_CLK_MAX 500000UL

typedef enum { IO_TYPE_GPIO, IO_TYPE_EXPANDER } panel_io_type_t;

#define PANELCERT_SPI_LINE_(line)   \
    panel_io_type_t line##_io_type; \
    union {                         \
        int line##_gpio_num;        \
        int line##_expander_pin;    \
    }

typedef struct {
    PANELCERT_SPI_LINE_(cs);
    PANELCERT_SPI_LINE_(scl);
    PANELCERT_SPI_LINE_(sda);
    void *io_expander;
} spi_line_config_t;

typedef struct {
    spi_line_config_t line_config;
    uint32_t expect_clk_speed, spi_mode, lcd_cmd_bytes, lcd_param_bytes;
    struct {
        bool use_dc_bit, dc_zero_on_data, lsb_first, cs_high_active, del_keep_cs_inactive;
    } flags;
} esp_lcd_panel_io_3wire_spi_config_t;

esp_err_t esp_lcd_new_panel_io_3wire_spi(const esp_lcd_panel_io_3wire_spi_config_t *, esp_lcd_panel_io_handle_t *);

PANELCERT_END_C
