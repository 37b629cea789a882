/* MIPI DSI: the link, its commands (DBI) and its video (DPI). */
#pragma once
#include "esp_lcd_panel_io.h"

PANELCERT_BEGIN_C

typedef struct esp_lcd_dsi_bus_t *esp_lcd_dsi_bus_handle_t;
typedef int mipi_dsi_phy_clock_source_t, mipi_dsi_dpi_clock_source_t;
enum { MIPI_DSI_PHY_CLK_SRC_DEFAULT = 0, MIPI_DSI_DPI_CLK_SRC_DEFAULT = 0 };

typedef struct {
    int bus_id;
    uint8_t num_data_lanes;
    mipi_dsi_phy_clock_source_t phy_clk_src;
    float lane_bit_rate_mbps;
} esp_lcd_dsi_bus_config_t;

typedef struct {
    uint8_t virtual_channel;
    int lcd_cmd_bits, lcd_param_bits;
} esp_lcd_dbi_io_config_t;

typedef struct {
    uint32_t h_size, v_size;
    uint32_t hsync_pulse_width, hsync_back_porch, hsync_front_porch;
    uint32_t vsync_pulse_width, vsync_back_porch, vsync_front_porch;
} esp_lcd_video_timing_t;

typedef struct {
    uint8_t virtual_channel;
    mipi_dsi_dpi_clock_source_t dpi_clk_src;
    float dpi_clock_freq_mhz;
    lcd_color_rgb_pixel_format_t pixel_format;
    lcd_color_format_t in_color_format, out_color_format;
    uint8_t num_fbs;
    esp_lcd_video_timing_t video_timing;
    struct {
        uint32_t use_dma2d : 1, disable_lp : 1;
    } flags;
} esp_lcd_dpi_panel_config_t;

esp_err_t esp_lcd_new_dsi_bus(const esp_lcd_dsi_bus_config_t *, esp_lcd_dsi_bus_handle_t *);
esp_err_t esp_lcd_del_dsi_bus(esp_lcd_dsi_bus_handle_t);
esp_err_t esp_lcd_new_panel_io_dbi(esp_lcd_dsi_bus_handle_t, const esp_lcd_dbi_io_config_t *,
                                   esp_lcd_panel_io_handle_t *);
esp_err_t esp_lcd_new_panel_dpi(esp_lcd_dsi_bus_handle_t, const esp_lcd_dpi_panel_config_t *, esp_lcd_panel_handle_t *);

PANELCERT_END_C
