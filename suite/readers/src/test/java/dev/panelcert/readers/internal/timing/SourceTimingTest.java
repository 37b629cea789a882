package dev.panelcert.readers.internal.timing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.panelcert.model.Event;
import dev.panelcert.model.VideoMode;
import dev.panelcert.readers.internal.GivenMode;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.trace.ModeParser;
import dev.panelcert.spec.BadInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SourceTimingTest extends Drivers {
    private static final String DEFINES = """
            #define BOARD_LCD_WIDTH 400
            #define BOARD_LCD_HEIGHT 240
            #define TOUCH_WIDTH 1024
            #define LCD_RGB_DATA_WIDTH 16
            #define LCD_SPI_CLK_HZ 2000000
            #define LCD_RGB_CLK_HZ (21 * 1000 * 1000) // was 16
            #define LCD_RGB_HSYNC 39
            #define LCD_RGB_PCLK 42
            #define LCD_RGB_HFP 7
            #define LCD_RGB_HPW 3
            #define LCD_RGB_HBP (14 - LCD_RGB_HPW)
            #define LCD_RGB_VFP 5
            #define LCD_RGB_VPW 2
            #define LCD_RGB_VBP 6
            """;
    private static final String DRM = """
            static const struct drm_display_mode small = {
                .clock = 21000, .hdisplay = 400, .hsync_start = 400 + 7, .hsync_end = 400 + 7 + 3, .htotal = 421,
                .vdisplay = 240, .vsync_start = 245, .vsync_end = 247, .vtotal = 253, .width_mm = 50,
            };
            """;
    private static final String TABLE = """
            const lcd_init_cmd_t wake[] = {{0x11, (uint8_t[]){0}, 0, 120}, {0x3A, (uint8_t[]){0x50}, 1, 0}};
            """;

    private static Map<VideoMode.Key, Integer> lines(List<Sequence> found) {
        Map<VideoMode.Key, Integer> lines = new HashMap<>();
        found.get(0).replay((event, line) -> lines.putAll(event instanceof Event.Mode mode ? mode.lines() : Map.of()));
        return lines;
    }

    @Test
    void macrosAmongPinsAndOtherClocks() {
        List<Sequence> found = read("board.h", DEFINES);
        assertEquals(MODE, trace(found));
        assertEquals(6, lines(found).get(VideoMode.Key.PCLK));
        assertEquals(10, lines(found).get(VideoMode.Key.HSYNC));
        assertTrue(found.get(0).assumptions().contains("hactive is taken from BOARD_LCD_WIDTH on line 1"));
    }

    @Test
    void aBareSyncIsAWidthOnlyAwayFromPins() {
        String porches = "#define P_HFP 7\n#define P_HBP 11\n#define P_HSYNC 3\n";
        assertEquals("mode hfp=7 hsync=3 hbp=11", trace(read("a.h", porches)));
        assertEquals("mode hfp=7 hbp=11", trace(read("a.h", porches + "#define P_DE 4\n")));
        assertEquals("mode hfp=7 hbp=11", trace(read("a.h", porches + "#define P_PCLK 4\n")));
    }

    @Test
    void hIsTheHeightBesideWAndTheWidthBesideV() {
        String porches = "#define LCD_HFP 7\n#define LCD_HBP 11\n#define LCD_RES_H 300\n";
        assertEquals("mode hactive=9 hfp=7 hbp=11 vactive=300", trace(read("a.h", porches + "#define LCD_RES_W 9")));
        assertEquals("mode hactive=300 hfp=7 hbp=11 vactive=9", trace(read("a.h", porches + "#define LCD_RES_V 9")));
    }

    @Test
    void aStructFilledFromMacrosIsOneModeOnTheMacrosLines() {
        String text = DEFINES + """
                rgb_config_t cfg = { .timings = { .pclk_hz = LCD_RGB_CLK_HZ, .h_res = 400, .v_res = 240,
                    .hsync_front_porch = LCD_RGB_HFP, .hsync_pulse_width = LCD_RGB_HPW, .hsync_back_porch = LCD_RGB_HBP,
                    .vsync_front_porch = LCD_RGB_VFP, .vsync_pulse_width = LCD_RGB_VPW, .vsync_back_porch = LCD_RGB_VBP,
                }, .data_width = 16, .hsync_gpio_num = 39 };
                """;
        assertEquals(MODE, trace(read("a.c", text)));
        assertEquals(6, lines(read("a.c", text)).get(VideoMode.Key.PCLK));
    }

    @Test
    void theEnclosingStructGivesTheAxisInsideAMacro() {
        assertEquals(MODE, trace(read("a.h", """
                #define SMALL_PANEL(format) { .format = format, .pclk_hz = 21e6, .width = 400, .height = 240, \\
                    .hsync = { .front_porch = 7, .pulse_width = 3, .back_porch = 11 }, \\
                    .vsync = { .fPorch = 5, .width = 2, .bPorch = 6 } }
                """, "SMALL_PANEL", Map.of())));
    }

    @Test
    void valuesByPositionTakeTheStructsFieldNames() {
        assertEquals(MODE, trace(read("a.cpp", """
                struct Scan { int width, height, hfp, hsw, hbp, vfp, vsw, vbp; long pixelClockKHz; };
                constexpr Scan kSmall{400, 240, 7, 3, 11, 5, 2, 6, 21000};
                """)));
    }

    @Test
    void assignmentsInBlocksThatReuseOneName() {
        assertEquals(MODE, trace(read("a.hpp", """
                class Screen { Screen() {
                  { auto cfg = panel.config(); cfg.memory_width = 512; cfg.panel_width = 400; cfg.panel_height = 240; }
                  { auto cfg = bus.config(); cfg.pin_hsync = 39; cfg.pin_pclk = 42; cfg.freq_write = 21000000;
                    cfg.hsync_front_porch = 7; cfg.hsync_pulse_width = 3; cfg.hsync_back_porch = 11;
                    cfg.vsync_front_porch = 5; cfg.vsync_pulse_width = 2; cfg.vsync_back_porch = 6; }
                  { auto cfg = touch.config(); cfg.freq = 1000000; }
                } };
                """, "Screen", Map.of())));
    }

    @Test
    void aPllRateIsNoPixelClock() {
        List<Sequence> found = read("a.c", """
                void get(LCM_PARAMS *params) {
                    params->width = 400; params->dsi.PLL_CLOCK = 2000;
                    params->dsi.horizontal_frontporch = 7; params->dsi.horizontal_sync_active = 3;
                }
                """);
        assertEquals("bus dsi; mode hactive=400 hfp=7 hsync=3", trace(found));
        assertEquals(List.of("3 source.timing-incomplete"), findings(found));
    }

    @Test
    void aFrameRateIsOfferedAndModeSettlesIt() {
        Sequence found = read("a.c", """
                para_t p = { .width = 400, .height = 240, .hfp = 7, .hsw = 3, .hbp = 11,
                    .vfp = 5, .vsw = 2, .vbp = 6, .frame_rate = 100 };
                """).get(0);
        assertTrue(found.findings().get(0).message().endsWith("would need 10.651 MHz"));
        List<Sequence> settled = GivenMode.apply(found, ModeParser.parse("pclk=21MHz"));
        assertEquals(MODE, trace(settled));
        assertEquals(List.of(), findings(settled));
    }

    @Test
    void theSizeMayLieInTheStructThatPointsAtThePorches() {
        assertEquals("mode hactive=400 hfp=7 hbp=11", trace(read("a.c", """
                struct scan porches = { .hfp = 7, .hbp = 11 };
                struct link link = { .timing = &porches };
                struct panel glass = { .width = 400, .size = { .height = 30 }, .link = &link };
                struct image splash = { .width = 64, .height = 64 };
                """)));
    }

    @Test
    void aPythonCallTakesItsSizeFromTheFilesConstants() {
        assertEquals("mode pclk=21MHz hactive=400 hfp=7 hbp=11", trace(read("a.py", """
                _WIDTH = const(400)
                _HSYNC_FRONT_PORCH = 7
                _HSYNC_BACK_PORCH = 11
                bus = Bus(hsync=39, freq=21000000, hsync_front_porch=_HSYNC_FRONT_PORCH, hsync_back_porch=11)
                touch = Bus(freq=1000000)
                """)));
    }

    @Test
    void eachPythonModelKeepsItsOwnCommands() {
        String model = """
                base.extend("%s", lcd_pin=4, pclk_frequency="%dMHz", hsync_front_porch=7, hsync_back_porch=11,
                    initsequence=((0xF0, 0x55, 0xAA, 0x52, 0x08, 0x00), (0xA1, %2$d), (0xA2, 1, 2), (0x3A, 0x50)))
                """;
        String text = "from .chips import base\n" + model.formatted("A-1", 17) + model.formatted("B-2", 21);
        assertEquals(2, read("models", text).size());
        assertEquals(
                "write F0 55 AA 52 08 00; write A1 15; write A2 01 02; write 3A 50; mode pclk=21MHz hfp=7 hbp=11",
                trace(read("models", text, "B-2", Map.of())));
    }

    @Test
    void constructorArguments() {
        assertEquals(MODE, trace(read("a.ino", """
                const int kBack = 11;
                auto *rgb = new Arduino_ESP32RGBPanel(%s 1, 7, 3, kBack, 1, 5, 2, 6, 0, 21000000L);
                Arduino_RGB_Display gfx(400, 240, rgb);
                """.formatted("40, ".repeat(20)))));
        assertEquals(MODE, trace(read("a.ino", """
                auto *bus = new Arduino_ESP32RGBPanel(%s 1);
                auto *gfx = new Arduino_RPi_DPI_RGBPanel(bus, 400, 0, 7, 3, 11, 240, 0, 5, 2, 6, 1, 21000000, true);
                """.formatted("40, ".repeat(22)))));
    }

    @Test
    void runningTotalsAndKilohertz() {
        assertEquals(MODE, trace(read("a.c", DRM)));
        assertEquals("bus dsi; " + MODE, trace(read("a.c", DRM + "struct mipi_dsi_driver driver;")));
    }

    @Test
    void inAFileForBothBusesOnlyTheDsiPanelSkipsRgbLimits() {
        assertEquals(MODE + "; bus dsi; " + MODE, trace(read("a.c", DRM + DRM.replace("small", "phone") + """
                struct desc phone_desc = { .modes = &phone, .format = MIPI_DSI_FMT_RGB888 };
                struct platform_driver driver;
                """)));
    }

    @Test
    void displayTimingGivesItsTypicalValues() {
        assertEquals("mode pclk=21MHz hfp=7 hbp=11", trace(read("a.c", """
                struct display_timing t = { .pixelclock = { 9000000, 21000000, 30000000 },
                    .hfront_porch = { 1, 7, 90 }, .hback_porch = { .min = 1, .typ = 11, .max = 90 } };
                """)));
    }

    @Test
    void anUndecidedConditionChoosesNothing() {
        String text = "#define HFP 7\n#ifdef WIDE\n#define HBP 40\n#else\n#define HBP 11\n#endif\n";
        assertEquals("mode hfp=7", trace(read("a.h", text)));
        assertTrue(findings(read("a.h", text)).contains("3 source.timing-conflict"));
        assertEquals("mode hfp=7 hbp=40", trace(read("a.h", text, null, Map.of("WIDE", "1"))));
    }

    @Test
    void anOptionReplacesADefault() {
        String text = "#define HFP 7\n#ifndef HBP\n#define HBP 11\n#endif\n";
        assertEquals("mode hfp=7 hbp=9", trace(read("a.h", text, null, Map.of("HBP", "9"))));
    }

    @Test
    void aModeOfWhichNothingIsKnownIsRefusedWithTheFlag() {
        Sequence found = read("a.c", "cfg_t c = { .hfp = FRONT, .hbp = BACK };").get(0);
        assertTrue(
                assertThrows(BadInputException.class, found::setup).getMessage().contains("-D FRONT"));
    }

    @Test
    void theOnlyModeFollowsTheTableAndSaysNothingOfOrder() {
        for (String wanted : new String[] {null, "wake"}) {
            List<Sequence> found = read("a.c", DRM + TABLE, wanted, Map.of());
            assertEquals("write 11; delay 120ms; write 3A 50; " + MODE, trace(found));
            assertFalse(found.get(0).setup().video());
        }
        assertEquals(MODE, trace(read("a.c", DRM + TABLE, "small", Map.of())));
    }

    @Test
    void severalModesAreSeveralSequences() {
        String text = TABLE + DRM + DRM.replace("small", "fast").replace("21000", "30000");
        assertEquals(List.of("wake", "small", "fast"), names(read("a.c", text)));
        assertEquals(MODE.replace("21M", "30M"), trace(read("a.c", text, "fast", Map.of())));
    }

    @Test
    void pythonKeywordsAndDicts() {
        String text = """
                '''hsync_back_porch=99'''
                WIDE = 2 * 200
                base.extend("SMALL", width=WIDE, height=240, hsync_pin=39, pclk_frequency="21MHz",  # width=1
                    hsync_front_porch=7, hsync_pulse_width=3, hsync_back_porch=11,
                    vsync_front_porch=5, vsync_pulse_width=2, vsync_back_porch=6)
                scan = {"frequency": 42_000_000 // 2, "width": 400, "height": 240,
                    "hsync_front_porch": 7, "hsync_pulse_width": 3, "hsync_back_porch": 11,
                    "vsync_front_porch": 5, "vsync_pulse_width": 2, "vsync_back_porch": 6}
                """;
        assertEquals(List.of("SMALL", "scan"), names(read("a.py", text)));
        assertEquals(MODE + "; " + MODE, trace(read("a.py", text)));
        assertEquals(5, lines(read("a.py", text)).get(VideoMode.Key.VBP));
    }
}
