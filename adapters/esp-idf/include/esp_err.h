/* Error codes. */
#pragma once
#include "panelcert_libc.h"

PANELCERT_BEGIN_C

typedef int esp_err_t;

#define ESP_OK 0
#define ESP_FAIL (-1)
#define ESP_ERR_NO_MEM 0x101
#define ESP_ERR_INVALID_ARG 0x102
#define ESP_ERR_INVALID_STATE 0x103
#define ESP_ERR_INVALID_SIZE 0x104
#define ESP_ERR_NOT_FOUND 0x105
#define ESP_ERR_NOT_SUPPORTED 0x106
#define ESP_ERR_TIMEOUT 0x107
#define ESP_ERR_INVALID_RESPONSE 0x108
#define ESP_ERR_INVALID_CRC 0x109
#define ESP_ERR_INVALID_VERSION 0x10A
#define ESP_ERR_NOT_FINISHED 0x10C
#define ESP_ERR_NOT_ALLOWED 0x10D

const char *esp_err_to_name(esp_err_t code);

esp_err_t panelcert_error_check_(esp_err_t code, bool fatal, const char *file, int line);
#define ESP_ERROR_CHECK(call) ((void) panelcert_error_check_(call, true, __FILE__, __LINE__))
#define ESP_ERROR_CHECK_WITHOUT_ABORT(call) panelcert_error_check_(call, false, __FILE__, __LINE__)

PANELCERT_END_C
