/* Any of the host's memory will do for any use. */
#pragma once

#define esp_ptr_dma_capable(pointer) ((void) (pointer), 1)
#define esp_ptr_internal esp_ptr_dma_capable
#define esp_ptr_in_iram esp_ptr_dma_capable
