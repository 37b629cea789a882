/* What the stand-ins share among themselves. */
#pragma once
#include "esp_lcd_panel_interface.h"
#include "panelcert_esp.h"

#ifdef PANELCERT_NO_FORK
#error "The stand-ins rely on a new process for each sequence"
#endif

/* Some part of a tick has passed, so the next vTaskDelay does not start on one. */
void panelcert_off_tick_(void);

/* The RGB output's own mirror function was called. */
extern bool panelcert_mirrored_in_software_;
