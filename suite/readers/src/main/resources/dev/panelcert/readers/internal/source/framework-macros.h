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

// Linux's and Zephyr's names for the MIPI DCS commands and their values.
#define MIPI_DCS_NOP 0x00
#define MIPI_DCS_SOFT_RESET 0x01
#define MIPI_DCS_ENTER_SLEEP_MODE 0x10
#define MIPI_DCS_EXIT_SLEEP_MODE 0x11
#define MIPI_DCS_ENTER_PARTIAL_MODE 0x12
#define MIPI_DCS_ENTER_NORMAL_MODE 0x13
#define MIPI_DCS_EXIT_INVERT_MODE 0x20
#define MIPI_DCS_ENTER_INVERT_MODE 0x21
#define MIPI_DCS_SET_GAMMA_CURVE 0x26
#define MIPI_DCS_SET_DISPLAY_OFF 0x28
#define MIPI_DCS_SET_DISPLAY_ON 0x29
#define MIPI_DCS_SET_COLUMN_ADDRESS 0x2A
#define MIPI_DCS_SET_PAGE_ADDRESS 0x2B
#define MIPI_DCS_WRITE_MEMORY_START 0x2C
#define MIPI_DCS_SET_TEAR_OFF 0x34
#define MIPI_DCS_SET_TEAR_ON 0x35
#define MIPI_DCS_SET_ADDRESS_MODE 0x36
#define MIPI_DCS_EXIT_IDLE_MODE 0x38
#define MIPI_DCS_ENTER_IDLE_MODE 0x39
#define MIPI_DCS_SET_PIXEL_FORMAT 0x3A
#define MIPI_DCS_SET_TEAR_SCANLINE 0x44
#define MIPI_DCS_SET_DISPLAY_BRIGHTNESS 0x51
#define MIPI_DCS_WRITE_CONTROL_DISPLAY 0x53
#define MIPI_DCS_WRITE_POWER_SAVE 0x55
#define MIPI_DCS_SET_CABC_MIN_BRIGHTNESS 0x5E
#define MIPI_DCS_PIXEL_FMT_16BIT 5
#define MIPI_DCS_PIXEL_FMT_18BIT 6
#define MIPI_DCS_PIXEL_FMT_24BIT 7
#define MIPI_DSI_DCS_TEAR_MODE_VBLANK 0
#define MIPI_DSI_DCS_TEAR_MODE_VHBLANK 1

// Linux, Zephyr and ESP-IDF.
#define BIT(n) (1u << (n))
#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))

// Zephyr's device trees.
#define DT_FREQ_K(n) ((n) * 1000)
#define DT_FREQ_M(n) ((n) * 1000000)

// Where the linker puts a table.
#define PROGMEM
#define DRAM_ATTR
#define IRAM_ATTR
