/*
 * panel.c with three typical faults: a voltage code that the datasheet inhibits,
 * a length that was not kept in step with its bytes, and too short a wait after Sleep Out.
 */
#include <stddef.h>
#include <stdint.h>

#define CMD_SLEEP_OUT    0x11
#define CMD_DISPLAY_ON   0x29
#define PIXEL_FORMAT_18  (6 << 4)
#define SLEEP_OUT_MS     1

typedef struct {
    int cmd;
    const void *data;
    size_t data_bytes;
    unsigned int delay_ms;
} panel_init_cmd_t;

static const uint8_t page0_key[] = {0x55, 0xAA, 0x52, 0x08, 0x00};

const panel_init_cmd_t panel_init[] = {
    {0xF0, page0_key, sizeof(page0_key), 0},
    {0xF6, (uint8_t []){0x5A, 0x87}, 2, 0},                     // keep these settings through Sleep Out
    {0xC7, (uint8_t []){0x3F}, 1, 0},                           // open 98h to 9Bh
    {0x82, (uint8_t []){0x4F, 0xD0}, 2, 0},                     // VGSPN, cold and warm
    {0x98, (uint8_t []){0xBA}, 1, 0},                           // VGMP 5.9 V, cold
    {0x9A, (uint8_t []){0xBA}, 1, 0},                           // VGMP 5.9 V, warm
    {0x99, (uint8_t []){0x4A}, 1, 0},                           // VGMN -4.0 V, cold
    {0x9B, (uint8_t []){0x4A}, 1, 0},                           // VGMN -4.0 V, warm
    {0xB0, (uint8_t []){0x00, 0x0E, 0x0E, 0x14, 0x04}, 4, 0},   // DE mode, rising edge
    {0xB1, (uint8_t []){0x10}, 1, 0},                           // column inversion
    {0x3A, (uint8_t []){PIXEL_FORMAT_18}, 1, 0},
    {CMD_SLEEP_OUT, NULL, 0, SLEEP_OUT_MS},
    {CMD_DISPLAY_ON, NULL, 0, 20},
};
