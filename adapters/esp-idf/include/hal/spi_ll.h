/* Many drivers include this and use nothing of it. The SPI master itself is not simulated. */
#pragma once
#include "esp_err.h"
