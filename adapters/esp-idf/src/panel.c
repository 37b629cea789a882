/* The operations on a panel, and panelcert's calls in terms of them. */
#include "private.h"

#define OPERATION(name, parameters, ...)                                                         \
    esp_err_t esp_lcd_panel_##name parameters {                                                  \
        ESP_RETURN_ON_FALSE(p, ESP_ERR_INVALID_ARG, "lcd", "esp_lcd_panel_" #name ": no panel"); \
        return p->name ? p->name(__VA_ARGS__) : ESP_ERR_NOT_SUPPORTED;                           \
    }

OPERATION(reset, (esp_lcd_panel_handle_t p), p)
OPERATION(init, (esp_lcd_panel_handle_t p), p)
OPERATION(del, (esp_lcd_panel_handle_t p), p)
OPERATION(draw_bitmap, (esp_lcd_panel_handle_t p, int l, int t, int r, int b, const void *at), p, l, t, r, b, at)
OPERATION(mirror, (esp_lcd_panel_handle_t p, bool x, bool y), p, x, y)
OPERATION(swap_xy, (esp_lcd_panel_handle_t p, bool swap), p, swap)
OPERATION(set_gap, (esp_lcd_panel_handle_t p, int x, int y), p, x, y)
OPERATION(invert_color, (esp_lcd_panel_handle_t p, bool invert), p, invert)
OPERATION(disp_on_off, (esp_lcd_panel_handle_t p, bool on), p, on)
OPERATION(disp_sleep, (esp_lcd_panel_handle_t p, bool sleep), p, sleep)
OPERATION(set_brightness, (esp_lcd_panel_handle_t p, int level), p, level)

esp_lcd_panel_handle_t panelcert_lcd;
bool panelcert_mirrored_in_software_;

static esp_lcd_panel_handle_t panel(void) {
    if (!panelcert_lcd) panelcert_abort("init returned ESP_OK, but left no panel in panelcert_lcd");
    panelcert_off_tick_(); /* an application may call at any moment */
    return panelcert_lcd;
}

/* A call that the driver never offered is a mistake in the adapter, and no finding. */
static int offered(const char *call, esp_err_t code) {
    if (code == ESP_ERR_NOT_SUPPORTED)
        panelcert_abort("the driver does not support %s; leave it out of the panelcert_driver", call);
    return code;
}

int panelcert_lcd_sleep(void) {
    return offered("sleep", esp_lcd_panel_disp_sleep(panel(), true));
}

int panelcert_lcd_wake(void) {
    return offered("wake", esp_lcd_panel_disp_sleep(panel(), false));
}

int panelcert_lcd_display(bool on) {
    return offered("display", esp_lcd_panel_disp_on_off(panel(), on));
}

int panelcert_lcd_mirror(bool x, bool y) {
    panelcert_mirrored_in_software_ = false;
    esp_err_t code = esp_lcd_panel_mirror(panel(), x, y);
    if (panelcert_mirrored_in_software_)
        panelcert_abort("the driver mirrors the host's frame buffer, which cannot be judged; have it mirror by "
                        "command (often flags.mirror_by_cmd), or leave mirror out of the panelcert_driver");
    return offered("mirror", code);
}

int panelcert_lcd_brightness(uint8_t level) {
    return offered("brightness", esp_lcd_panel_set_brightness(panel(), level));
}
