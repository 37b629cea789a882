/* Delays and semaphores on the virtual clock. */
#include "esp_timer.h"
#include "freertos/semphr.h"
#include "private.h"

#define TICK_US (1000000 / configTICK_RATE_HZ)

/* The task has just woken on a tick, and has done nothing since that takes time. */
static bool on_tick;

void panelcert_off_tick_(void) {
    on_tick = false;
}

/* A task wakes at the Nth tick from now, and the first of them may be about to come. A driver must allow for that. */
void vTaskDelay(TickType_t ticks) {
    if (ticks == 0) return;
#ifdef PANELCERT_WHOLE_TICKS
    on_tick = true;
#endif
    if (!on_tick)
        panelcert_trace("# vTaskDelay(%" PRIu32 ") at %d Hz: its first tick may come at once", ticks, configTICK_RATE_HZ);
    panelcert_delay_us((uint64_t) (ticks - 1) * TICK_US + (on_tick ? TICK_US : 1));
    on_tick = true;
}

TickType_t xTaskGetTickCount(void) {
    return (TickType_t) (panelcert_now_us() / TICK_US);
}

int64_t esp_timer_get_time(void) {
    return (int64_t) panelcert_now_us();
}

void esp_rom_delay_us(uint32_t us) {
    panelcert_delay_us(us);
    on_tick = false;
}

/* In place of the C library's, which would really sleep and leave no trace. */
int usleep(unsigned us) {
    esp_rom_delay_us(us);
    return 0;
}

struct panelcert_semaphore_ {
    UBaseType_t most, count;
};

SemaphoreHandle_t xSemaphoreCreateCounting(UBaseType_t most, UBaseType_t count) {
    SemaphoreHandle_t semaphore = malloc(sizeof *semaphore);
    if (semaphore) *semaphore = (struct panelcert_semaphore_){most, count};
    return semaphore;
}

BaseType_t xSemaphoreTake(SemaphoreHandle_t semaphore, TickType_t ticks) {
    if (semaphore->count > 0) {
        semaphore->count--;
        return pdTRUE;
    }
    if (ticks == portMAX_DELAY) panelcert_abort("xSemaphoreTake would wait for ever: no task or interrupt can give it");
    vTaskDelay(ticks);
    return pdFALSE;
}

BaseType_t xSemaphoreGive(SemaphoreHandle_t semaphore) {
    if (semaphore->count == semaphore->most) return pdFALSE;
    semaphore->count++;
    return pdTRUE;
}
