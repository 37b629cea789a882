// NOTE
#include <stdint.h>
#define ROW(c, ms, ...) {c, (uint8_t []){__VA_ARGS__}, \
    sizeof((uint8_t []){__VA_ARGS__}), ms}
enum { SLPOUT = 0x11, DISPON = 0x29 };
typedef struct { int cmd; const void *data; size_t data_bytes; unsigned delay_ms; } init_cmd_t;
static const init_cmd_t panel_init[] = {
    ROW(0xF0, 0, 0x55, 0xAA, 0x52, 0x08, 0x00), // NOTE
#if defined(DEEP) && DEEP > 1 || 1
    {0x3A, "\x60", 1, 0}, /* NOTE */
#endif
    {.cmd = SLPOUT, .delay_ms = (1 << 1) - 1}, // NOTE
    {DISPON, NULL, 0, 20},
};
