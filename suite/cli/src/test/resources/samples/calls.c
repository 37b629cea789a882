// NOTE
static void key(void)
{
    static const uint8_t bytes[] = {0x55, 0xAA, 0x52, 0x08, 0x00};
    write_command(0xF0); // NOTE
    for (int i = 0; i < sizeof bytes; i++) write_data(bytes[i]);
}

void panel_init(int deep)
{
    key();
    write_command(0x3A);
    write_data(0x60);
    write_command(0x11); // NOTE
    delay_ms(1);
    switch (deep) { case 1: delay_ms(0); break; default: break; }
    write_command(0x29);
}
