#pragma once
#include "esp_lcd_panel_dev.h"
