/* GPIO. As on the target, a level starts at 0 and reaches the wire only while the GPIO is an output. */
#include "private.h"

static struct {
    bool wired, output, level;
    const char *pin;
} gpios[GPIO_NUM_MAX];

#define CHECK(number) ESP_RETURN_ON_FALSE(GPIO_IS_VALID_GPIO(number), ESP_ERR_INVALID_ARG, "gpio", "no GPIO %d", number)

void panelcert_wire(int gpio, const char *pin) {
    if (!GPIO_IS_VALID_GPIO(gpio)) panelcert_abort("panelcert_wire: there is no GPIO %d", gpio);
    gpios[gpio].wired = true;
    gpios[gpio].pin = pin;
}

/* A reset that the model never saw would make every later verdict wrong, so an unknown output ends the run. */
static esp_err_t drive(int gpio) {
    if (!gpios[gpio].output) return ESP_OK;
    if (!gpios[gpio].wired)
        panelcert_abort("GPIO %d is an output; name its pin first, as in panelcert_wire(%d, \"reset\"), or give NULL. "
                        "An unused GPIO in a config must be -1", gpio, gpio);
    if (gpios[gpio].pin) panelcert_pin(gpios[gpio].pin, gpios[gpio].level);
    return ESP_OK;
}

esp_err_t gpio_set_direction(gpio_num_t number, gpio_mode_t mode) {
    CHECK(number);
    gpios[number].output = mode & GPIO_MODE_OUTPUT;
    return drive(number);
}

esp_err_t gpio_config(const gpio_config_t *config) {
    uint64_t mask = config->pin_bit_mask;
    ESP_RETURN_ON_FALSE(mask && !(mask >> GPIO_NUM_MAX), ESP_ERR_INVALID_ARG, "gpio", "bad pin_bit_mask");
    for (int gpio = 0; gpio < GPIO_NUM_MAX; gpio++)
        if (mask >> gpio & 1) gpio_set_direction(gpio, config->mode);
    return ESP_OK;
}

esp_err_t gpio_set_level(gpio_num_t number, uint32_t level) {
    CHECK(number);
    gpios[number].level = level;
    return drive(number);
}

int gpio_get_level(gpio_num_t number) {
    return GPIO_IS_VALID_GPIO(number) && gpios[number].level;
}

/* The board decides where a released pin floats to, so the trace keeps its last level. */
esp_err_t gpio_reset_pin(gpio_num_t number) {
    return gpio_set_direction(number, GPIO_MODE_DISABLE);
}

esp_err_t gpio_install_isr_service(int flags) {
    (void) flags;
    return ESP_OK;
}

esp_err_t gpio_isr_handler_add(gpio_num_t number, gpio_isr_t handler, void *argument) {
    (void) handler, (void) argument;
    return gpio_intr_enable(number);
}

esp_err_t gpio_intr_enable(gpio_num_t number) {
    CHECK(number);
    return ESP_OK;
}
