#pragma once
#include "esp_lcd_types.h"
