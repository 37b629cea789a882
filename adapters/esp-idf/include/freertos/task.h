/* Delays, in ticks. */
#pragma once
#include "freertos/FreeRTOS.h"

PANELCERT_BEGIN_C

typedef void *TaskHandle_t;

void vTaskDelay(TickType_t ticks);
TickType_t xTaskGetTickCount(void);

PANELCERT_END_C
