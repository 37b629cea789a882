/* FreeRTOS with a single task. */
#pragma once
#include "esp_heap_caps.h"
#include "esp_rom_sys.h"

typedef uint32_t TickType_t;
typedef int BaseType_t;
typedef unsigned UBaseType_t;

#define pdFALSE 0
#define pdTRUE 1
#define pdFAIL pdFALSE
#define pdPASS pdTRUE

#define configTICK_RATE_HZ CONFIG_FREERTOS_HZ
#define portMAX_DELAY UINT32_MAX
#define portTICK_PERIOD_MS ((TickType_t) (1000 / configTICK_RATE_HZ))
#define portTICK_RATE_MS portTICK_PERIOD_MS
/* Rounds down, as on the target: at 100 Hz, 9 ms is no ticks. */
#define pdMS_TO_TICKS(ms) ((TickType_t) ((uint64_t) (ms) * configTICK_RATE_HZ / 1000))
#define pdTICKS_TO_MS(ticks) ((TickType_t) ((uint64_t) (ticks) * 1000 / configTICK_RATE_HZ))

typedef int portMUX_TYPE;
#define portMUX_INITIALIZER_UNLOCKED 0
#define portENTER_CRITICAL(lock) ((void) (lock))
#define portEXIT_CRITICAL(lock) ((void) (lock))
#define portYIELD_FROM_ISR(...) ((void) 0)
