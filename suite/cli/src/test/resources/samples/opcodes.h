// NOTE
static const uint8_t init_operations[] = {
    BEGIN_WRITE,
    WRITE_COMMAND_8, 0xF0, WRITE_BYTES, 5, 0x55, 0xAA, 0x52, 0x08, 0x00, // NOTE
    WRITE_C8_D8, 0x3A, 0x60,
    WRITE_COMMAND_8, 0x11,
    END_WRITE, DELAY, 1, BEGIN_WRITE,
    WRITE_COMMAND_8, 0x29,
    END_WRITE};
