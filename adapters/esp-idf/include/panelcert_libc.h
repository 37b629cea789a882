/* What drivers get from ESP-IDF's C library and headers without asking for it. */
#pragma once
#include <assert.h>
#include <inttypes.h>
#include <sdkconfig.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "esp_attr.h"
#include "esp_bit_defs.h"
#include "esp_idf_version.h"
#include "soc/soc_caps.h"

#ifndef __containerof
#define __containerof(member_at, type, member) ((type *) (void *) ((char *) (member_at) - offsetof(type, member)))
#endif

#ifdef __cplusplus
#define PANELCERT_BEGIN_C extern "C" {
#define PANELCERT_END_C }
#else
#define PANELCERT_BEGIN_C
#define PANELCERT_END_C
#endif
