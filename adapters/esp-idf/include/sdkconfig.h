/* ESP-IDF's defaults. Override one with -D, or put the folder of your own sdkconfig.h first with -I. */
#pragma once

#ifndef CONFIG_FREERTOS_HZ
#define CONFIG_FREERTOS_HZ 100
#endif
