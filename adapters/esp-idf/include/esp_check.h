/* Log and leave. The GOTO forms set the caller's variable `ret`. */
#pragma once
#include "esp_log.h"

#define PANELCERT_LEAVE_IF_(failed, leave, ...) \
    do {                                        \
        esp_err_t panelcert_code_ = ESP_OK;     \
        (void) panelcert_code_;                 \
        if (failed) {                           \
            ESP_LOGE(__VA_ARGS__);              \
            leave;                              \
        }                                       \
    } while (0)

#define ESP_RETURN_ON_ERROR(call, ...) \
    PANELCERT_LEAVE_IF_((panelcert_code_ = (call)) != ESP_OK, return panelcert_code_, __VA_ARGS__)
#define ESP_GOTO_ON_ERROR(call, label, ...) \
    PANELCERT_LEAVE_IF_((panelcert_code_ = (call)) != ESP_OK, ret = panelcert_code_; goto label, __VA_ARGS__)
#define ESP_RETURN_VOID_ON_ERROR(call, ...) PANELCERT_LEAVE_IF_((call) != ESP_OK, return, __VA_ARGS__)
#define ESP_RETURN_ON_FALSE(holds, code, ...) PANELCERT_LEAVE_IF_(!(holds), return (code), __VA_ARGS__)
#define ESP_GOTO_ON_FALSE(holds, code, label, ...) PANELCERT_LEAVE_IF_(!(holds), ret = (code); goto label, __VA_ARGS__)
#define ESP_RETURN_VOID_ON_FALSE(holds, ...) PANELCERT_LEAVE_IF_(!(holds), return, __VA_ARGS__)
