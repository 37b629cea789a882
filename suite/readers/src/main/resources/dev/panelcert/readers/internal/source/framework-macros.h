// Macros that drivers take from their framework's headers, which users seldom pass.
// A definition in the user's files or in -D wins over these, and #ifdef does not see them.

// ESP32_Display_Panel: table rows with the wait first and no length.
#define ESP_PANEL_LCD_CMD_WITH_8BIT_PARAM(wait, cmd, ...) {cmd, (uint8_t[])__VA_ARGS__, sizeof((uint8_t[])__VA_ARGS__), wait}
#define ESP_PANEL_LCD_CMD_WITH_NONE_PARAM(wait, cmd) {cmd, NULL, 0, wait}

// ESP-IDF's names for the MIPI DCS commands.
#define LCD_CMD_NOP 0x00
#define LCD_CMD_SWRESET 0x01
#define LCD_CMD_SLPIN 0x10
#define LCD_CMD_SLPOUT 0x11
#define LCD_CMD_PTLON 0x12
#define LCD_CMD_NORON 0x13
#define LCD_CMD_INVOFF 0x20
#define LCD_CMD_INVON 0x21
#define LCD_CMD_GAMSET 0x26
#define LCD_CMD_DISPOFF 0x28
#define LCD_CMD_DISPON 0x29
#define LCD_CMD_CASET 0x2A
#define LCD_CMD_RASET 0x2B
#define LCD_CMD_RAMWR 0x2C
#define LCD_CMD_PTLAR 0x30
#define LCD_CMD_TEOFF 0x34
#define LCD_CMD_TEON 0x35
#define LCD_CMD_MADCTL 0x36
#define LCD_CMD_IDMOFF 0x38
#define LCD_CMD_IDMON 0x39
#define LCD_CMD_COLMOD 0x3A
#define LCD_CMD_WRDISBV 0x51

// Linux, Zephyr and ESP-IDF.
#define BIT(n) (1u << (n))
#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))

// Where the linker puts a table.
#define PROGMEM
#define DRAM_ATTR
#define IRAM_ATTR
