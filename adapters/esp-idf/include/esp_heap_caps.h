/* The host has one kind of memory. */
#pragma once
#include "esp_err.h"

enum {
    MALLOC_CAP_32BIT = 1 << 1,
    MALLOC_CAP_8BIT = 1 << 2,
    MALLOC_CAP_DMA = 1 << 3,
    MALLOC_CAP_SPIRAM = 1 << 10,
    MALLOC_CAP_INTERNAL = 1 << 11,
    MALLOC_CAP_DEFAULT = 1 << 12,
};

#define heap_caps_malloc(size, caps) ((void) (caps), malloc(size))
#define heap_caps_calloc(count, size, caps) ((void) (caps), calloc(count, size))
#define heap_caps_free free
