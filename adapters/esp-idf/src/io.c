/* The command buses of esp_lcd. */
#include "private.h"

struct esp_lcd_panel_io_t {
    bool dsi, deleted;
    uint8_t channel;
};

struct esp_lcd_dsi_bus_t {
    char unused;
};

static esp_lcd_panel_io_handle_t new_io(bool dsi, uint8_t channel) {
    esp_lcd_panel_io_handle_t io = malloc(sizeof *io);
    if (!io) panelcert_abort("out of memory");
    *io = (esp_lcd_panel_io_t){.dsi = dsi, .channel = channel};
    return io;
}

esp_lcd_panel_io_handle_t panelcert_lcd_io(const char *bus) {
    panelcert_trace("bus %s", bus);
    return new_io(!strncmp(bus, "dsi", 3), 0);
}

esp_err_t esp_lcd_new_panel_io_3wire_spi(const esp_lcd_panel_io_3wire_spi_config_t *config,
                                         esp_lcd_panel_io_handle_t *io) {
    if (config->lcd_cmd_bytes != 1 || config->lcd_param_bytes != 1 || config->flags.dc_zero_on_data ||
        config->flags.lsb_first)
        panelcert_abort("3-wire SPI is simulated with one-byte words, MSB first, and D/C at 0 for a command");
    unsigned long hz = config->expect_clk_speed ? config->expect_clk_speed : PANEL_IO_3WIRE_SPI_CLK_MAX;
    panelcert_trace("bus %s %luHz", config->flags.use_dc_bit ? "spi9" : "spi8", hz);
    *io = new_io(false, 0);
    return ESP_OK;
}

esp_err_t esp_lcd_new_dsi_bus(const esp_lcd_dsi_bus_config_t *config, esp_lcd_dsi_bus_handle_t *bus) {
    static struct esp_lcd_dsi_bus_t only;
    /* No lane count means all that the ESP32-P4 has. */
    panelcert_trace("bus dsi lanes=%d rate=%gMbps", config->num_data_lanes ? config->num_data_lanes : 2,
                    config->lane_bit_rate_mbps);
    *bus = &only;
    return ESP_OK;
}

esp_err_t esp_lcd_del_dsi_bus(esp_lcd_dsi_bus_handle_t bus) {
    return bus ? ESP_OK : ESP_ERR_INVALID_ARG;
}

esp_err_t esp_lcd_new_panel_io_dbi(esp_lcd_dsi_bus_handle_t bus, const esp_lcd_dbi_io_config_t *config,
                                   esp_lcd_panel_io_handle_t *io) {
    ESP_RETURN_ON_FALSE(bus && config->virtual_channel < 4, ESP_ERR_INVALID_ARG, "lcd", "no such bus or channel");
    if (config->lcd_cmd_bits != 8) panelcert_abort("DSI is simulated with 8-bit commands");
    *io = new_io(true, config->virtual_channel);
    return ESP_OK;
}

static esp_err_t begin_transfer(esp_lcd_panel_io_handle_t io, int command) {
    ESP_RETURN_ON_FALSE(io, ESP_ERR_INVALID_ARG, "lcd", "no panel IO");
    if (io->deleted) panelcert_abort("the driver used its panel IO after esp_lcd_panel_io_del");
    if (command > 0xFF) panelcert_abort("command %Xh is wider than the one byte that a trace can hold", command);
    panelcert_off_tick_();
    return ESP_OK;
}

/* ESP-IDF sends DCS writes, in low-power mode. */
static int write_dcs(uint8_t channel, uint8_t command, const void *data, size_t count) {
    uint8_t payload[count + 1];
    payload[0] = command;
    if (count > 0) memcpy(payload + 1, data, count);
    uint8_t type = count == 0 ? 0x05 : count == 1 ? 0x15 : 0x39;
    return panelcert_dsi_packet(PANELCERT_LP, (uint8_t) (channel << 6 | type), payload, count + 1);
}

esp_err_t esp_lcd_panel_io_tx_param(esp_lcd_panel_io_handle_t io, int command, const void *data, size_t count) {
    ESP_RETURN_ON_ERROR(begin_transfer(io, command), "lcd", "cannot write");
    if (!data) count = 0;
    if (command < 0) { /* no command phase, so the chip takes the first byte as the address */
        if (count == 0) return ESP_OK;
        command = *(const uint8_t *) data;
        data = (const uint8_t *) data + 1;
        count--;
    }
    int refused = io->dsi ? write_dcs(io->channel, (uint8_t) command, data, count)
                          : panelcert_write((uint8_t) command, data, count);
    return refused ? ESP_FAIL : ESP_OK;
}

esp_err_t esp_lcd_panel_io_tx_color(esp_lcd_panel_io_handle_t io, int command, const void *data, size_t count) {
    return esp_lcd_panel_io_tx_param(io, command, data, count);
}

esp_err_t esp_lcd_panel_io_rx_param(esp_lcd_panel_io_handle_t io, int command, void *data, size_t count) {
    ESP_RETURN_ON_ERROR(begin_transfer(io, command), "lcd", "cannot read");
    if (command < 0) panelcert_abort("a read with no command is not simulated");
    return panelcert_read((uint8_t) command, data, count) ? ESP_FAIL : ESP_OK;
}

/* The memory is kept, so that a later use is told and does not crash. */
esp_err_t esp_lcd_panel_io_del(esp_lcd_panel_io_handle_t io) {
    ESP_RETURN_ON_ERROR(begin_transfer(io, 0), "lcd", "cannot delete");
    io->deleted = true;
    return ESP_OK;
}
