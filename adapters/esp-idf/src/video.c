/* The RGB and DSI video outputs, which a chip's driver wraps. They print `mode` and `video off`. */
#include "private.h"

typedef struct {
    esp_lcd_panel_t panel;
    esp_lcd_rgb_timing_t timing; /* horizontal figures in clocks */
    char keys[64];               /* the optional keys of `mode` */
    int disp_gpio;
    bool disp_active_low, running;
} output_t;

static output_t *output_of(esp_lcd_panel_t *panel) {
    return __containerof(panel, output_t, panel);
}

static esp_err_t start(esp_lcd_panel_t *panel) {
    output_t *output = output_of(panel);
    const esp_lcd_rgb_timing_t *t = &output->timing;
    panelcert_trace("mode pclk=%uHz hactive=%u hfp=%u hsync=%u hbp=%u vactive=%u vfp=%u vsync=%u vbp=%u%s", t->pclk_hz,
                    t->h_res, t->hsync_front_porch, t->hsync_pulse_width, t->hsync_back_porch, t->v_res,
                    t->vsync_front_porch, t->vsync_pulse_width, t->vsync_back_porch, output->keys);
    output->running = true;
    return ESP_OK;
}

static esp_err_t delete(esp_lcd_panel_t *panel) {
    if (output_of(panel)->running) panelcert_trace("video off");
    free(output_of(panel));
    return ESP_OK;
}

static esp_err_t switch_disp(esp_lcd_panel_t *panel, bool on) {
    output_t *output = output_of(panel);
    if (output->disp_gpio < 0) return ESP_ERR_NOT_SUPPORTED;
    return gpio_set_level(output->disp_gpio, on != output->disp_active_low);
}

/* These change only the host's frame buffer, which the chip's registers do not show. */

static esp_err_t reset(esp_lcd_panel_t *panel) {
    (void) panel;
    return ESP_OK;
}

static esp_err_t draw(esp_lcd_panel_t *panel, int left, int top, int right, int bottom, const void *pixels) {
    (void) panel, (void) left, (void) top, (void) right, (void) bottom, (void) pixels;
    return ESP_OK;
}

static esp_err_t set_flag(esp_lcd_panel_t *panel, bool flag) {
    (void) panel, (void) flag;
    return ESP_OK;
}

static esp_err_t set_gap(esp_lcd_panel_t *panel, int x, int y) {
    (void) panel, (void) x, (void) y;
    return ESP_OK;
}

static esp_err_t mirror(esp_lcd_panel_t *panel, bool x, bool y) {
    (void) panel, (void) x, (void) y;
    panelcert_mirrored_in_software_ = true;
    return ESP_OK;
}

static output_t *new_output(esp_lcd_panel_handle_t *panel) {
    output_t *output = malloc(sizeof *output);
    if (!output) panelcert_abort("out of memory");
    *output = (output_t){.panel = {.init = start, .del = delete, .draw_bitmap = draw}, .disp_gpio = -1};
    *panel = &output->panel;
    return output;
}

esp_err_t esp_lcd_new_rgb_panel(const esp_lcd_rgb_panel_config_t *config, esp_lcd_panel_handle_t *panel) {
    ESP_RETURN_ON_FALSE(config && panel && config->data_width, ESP_ERR_INVALID_ARG, "lcd", "no config or data_width");
    if (config->flags.refresh_on_demand) panelcert_abort("refresh_on_demand is not simulated");
    output_t *output = new_output(panel);
    output->panel.reset = reset;
    output->panel.mirror = mirror;
    output->panel.swap_xy = output->panel.invert_color = set_flag;
    output->panel.set_gap = set_gap;
    output->panel.disp_on_off = switch_disp;

    output->timing = config->timings;
    size_t bits = config->out_color_format  ? config->out_color_format
                  : config->in_color_format ? config->in_color_format
                                            : config->bits_per_pixel;
    if (bits > config->data_width) output->timing.h_res *= (uint32_t) (bits / config->data_width);
    /* The depth and the sampling edge at the chip depend on the board, so they are left unjudged. */
    bool syncs = config->hsync_gpio_num >= 0 && config->vsync_gpio_num >= 0, de = config->de_gpio_num >= 0;
    char *keys = output->keys + sprintf(output->keys, " sync=%s", !syncs ? "de" : de ? "hv-de" : "hv");
    if (syncs)
        keys += sprintf(keys, " hpol=%s vpol=%s", config->timings.flags.hsync_idle_low ? "high" : "low",
                        config->timings.flags.vsync_idle_low ? "high" : "low");
    if (de) sprintf(keys, " depol=%s", config->timings.flags.de_idle_high ? "low" : "high");

    output->disp_gpio = config->disp_gpio_num;
    output->disp_active_low = config->flags.disp_active_low;
    return output->disp_gpio < 0 ? ESP_OK : gpio_set_direction(output->disp_gpio, GPIO_MODE_OUTPUT);
}

esp_err_t esp_lcd_rgb_panel_set_pclk(esp_lcd_panel_handle_t panel, uint32_t hz) {
    output_of(panel)->timing.pclk_hz = hz;
    return output_of(panel)->running ? start(panel) : ESP_OK;
}

esp_err_t esp_lcd_rgb_panel_restart(esp_lcd_panel_handle_t panel) {
    return reset(panel);
}

esp_err_t esp_lcd_new_panel_dpi(esp_lcd_dsi_bus_handle_t bus, const esp_lcd_dpi_panel_config_t *config,
                                esp_lcd_panel_handle_t *panel) {
    ESP_RETURN_ON_FALSE(bus && config && panel, ESP_ERR_INVALID_ARG, "lcd", "no bus or config");
    output_t *output = new_output(panel);
    const esp_lcd_video_timing_t *t = &config->video_timing;
    output->timing = (esp_lcd_rgb_timing_t){
        .pclk_hz = (uint32_t) (config->dpi_clock_freq_mhz * 1e3 + 0.5) * 1000,
        .h_res = t->h_size,
        .v_res = t->v_size,
        .hsync_pulse_width = t->hsync_pulse_width,
        .hsync_back_porch = t->hsync_back_porch,
        .hsync_front_porch = t->hsync_front_porch,
        .vsync_pulse_width = t->vsync_pulse_width,
        .vsync_back_porch = t->vsync_back_porch,
        .vsync_front_porch = t->vsync_front_porch,
    };
    int bits = config->out_color_format  ? config->out_color_format
               : config->in_color_format ? config->in_color_format
                                         : config->pixel_format;
    if (bits) sprintf(output->keys, " bpp=%d", bits);
    return ESP_OK;
}
