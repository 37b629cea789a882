/* The virtual clock, in microseconds. */
#pragma once
#include "esp_err.h"

PANELCERT_BEGIN_C

int64_t esp_timer_get_time(void);

PANELCERT_END_C
