/* Semaphores. With one task, a wait for one that is taken always runs out. */
#pragma once
#include "freertos/task.h"

PANELCERT_BEGIN_C

typedef struct panelcert_semaphore_ *SemaphoreHandle_t;

SemaphoreHandle_t xSemaphoreCreateCounting(UBaseType_t most, UBaseType_t count);
BaseType_t xSemaphoreTake(SemaphoreHandle_t semaphore, TickType_t ticks);
BaseType_t xSemaphoreGive(SemaphoreHandle_t semaphore);
#define xSemaphoreCreateBinary() xSemaphoreCreateCounting(1, 0)
#define xSemaphoreCreateMutex() xSemaphoreCreateCounting(1, 1)
#define xSemaphoreGiveFromISR(semaphore, woken) ((void) (woken), xSemaphoreGive(semaphore))
#define vSemaphoreDelete free

PANELCERT_END_C
