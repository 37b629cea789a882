/* Errors and logging, and the one copy of panelcert.h. */
#define PANELCERT_IMPLEMENTATION
#include "private.h"

static esp_log_level_t log_level = ESP_LOG_WARN;

void esp_log_level_set(const char *tag, esp_log_level_t level) {
    (void) tag;
    log_level = level;
}

void panelcert_log_(esp_log_level_t level, const char *tag, const char *format, ...) {
    if (level > log_level) return;
    char text[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    fprintf(stderr, "%c %s: %s\n", "-EWIDV"[level], tag, text);
}

const char *esp_err_to_name(esp_err_t code) {
#define NAME(error) \
    if (code == error) return #error
    NAME(ESP_OK);
    NAME(ESP_FAIL);
    NAME(ESP_ERR_NO_MEM);
    NAME(ESP_ERR_INVALID_ARG);
    NAME(ESP_ERR_INVALID_STATE);
    NAME(ESP_ERR_INVALID_SIZE);
    NAME(ESP_ERR_NOT_FOUND);
    NAME(ESP_ERR_NOT_SUPPORTED);
    NAME(ESP_ERR_TIMEOUT);
    NAME(ESP_ERR_INVALID_RESPONSE);
    NAME(ESP_ERR_INVALID_CRC);
    NAME(ESP_ERR_INVALID_VERSION);
    NAME(ESP_ERR_NOT_FINISHED);
    NAME(ESP_ERR_NOT_ALLOWED);
    return "an unknown error";
}

esp_err_t panelcert_error_check_(esp_err_t code, bool fatal, const char *file, int line) {
    if (code == ESP_OK) return code;
    if (fatal) panelcert_abort("%s:%d: ESP_ERROR_CHECK met %s, and would reboot", file, line, esp_err_to_name(code));
    ESP_LOGE(file, "line %d: %s", line, esp_err_to_name(code));
    return code;
}
