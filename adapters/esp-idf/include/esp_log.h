/* Logging, to stderr. It starts at warnings, since a run repeats every message for each sequence. */
#pragma once
#include "esp_err.h"
#include "esp_rom_sys.h"

PANELCERT_BEGIN_C

typedef enum { ESP_LOG_NONE, ESP_LOG_ERROR, ESP_LOG_WARN, ESP_LOG_INFO, ESP_LOG_DEBUG, ESP_LOG_VERBOSE } esp_log_level_t;

/* All tags share one level. */
void esp_log_level_set(const char *tag, esp_log_level_t level);

/* Formats are not checked: those that suit the target's integer types would warn on the host. */
void panelcert_log_(esp_log_level_t level, const char *tag, const char *format, ...);
#define ESP_LOG_LEVEL panelcert_log_
#define ESP_LOGE(...) panelcert_log_(ESP_LOG_ERROR, __VA_ARGS__)
#define ESP_LOGW(...) panelcert_log_(ESP_LOG_WARN, __VA_ARGS__)
#define ESP_LOGI(...) panelcert_log_(ESP_LOG_INFO, __VA_ARGS__)
#define ESP_LOGD(...) panelcert_log_(ESP_LOG_DEBUG, __VA_ARGS__)
#define ESP_LOGV(...) panelcert_log_(ESP_LOG_VERBOSE, __VA_ARGS__)
#define ESP_EARLY_LOGE ESP_LOGE
#define ESP_EARLY_LOGW ESP_LOGW
#define ESP_EARLY_LOGI ESP_LOGI
#define ESP_EARLY_LOGD ESP_LOGD
#define ESP_LOG_BUFFER_HEX(tag, bytes, count) ((void) (tag), (void) (bytes), (void) (count))
#define ESP_LOG_BUFFER_HEX_LEVEL(tag, bytes, count, level) ESP_LOG_BUFFER_HEX(tag, bytes, count)
#define ESP_LOG_BUFFER_HEXDUMP ESP_LOG_BUFFER_HEX_LEVEL

PANELCERT_END_C
