/* A chip that has every display interface. */
#pragma once

#define SOC_LCD_I80_SUPPORTED 1
#define SOC_LCD_RGB_SUPPORTED 1
#define SOC_MIPI_DSI_SUPPORTED 1
#define SOC_LCD_RGB_DATA_WIDTH 24
#define SOC_GPIO_PIN_COUNT 55
