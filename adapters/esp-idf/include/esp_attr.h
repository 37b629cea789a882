/* Placement in memory means nothing on the host. */
#pragma once

#define IRAM_ATTR
#define DRAM_ATTR
#define DMA_ATTR
#define EXT_RAM_BSS_ATTR
#define RTC_DATA_ATTR
#define WORD_ALIGNED_ATTR
#define FORCE_INLINE_ATTR static inline
