/* Busy waits, which are exact. */
#pragma once
#include "panelcert_libc.h"

PANELCERT_BEGIN_C

void esp_rom_delay_us(uint32_t us);
#define ets_delay_us esp_rom_delay_us
#define esp_rom_printf printf

PANELCERT_END_C
