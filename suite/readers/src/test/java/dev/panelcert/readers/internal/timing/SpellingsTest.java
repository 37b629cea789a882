package dev.panelcert.readers.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.readers.internal.Sequence;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One mode, in the less usual ways that projects write it. */
class SpellingsTest extends Drivers {
    private static final String PORCHES = """
            #define H_FP 7
            #define H_PW 3
            #define H_BP 11
            #define V_FP 5
            #define V_PW 2
            #define V_BP 6
            """;
    private static final String BOARDS = """
            // #define SMALL_BOARD
            #define LARGE_BOARD
            #if defined(SMALL_BOARD)
            #define DCLK 9000000
            #elif defined(LARGE_BOARD)
            #define DCLK 21000000
            #endif
            #define H_RES 400
            #define V_RES 240
            """ + PORCHES;

    static Stream<Arguments> files() {
        return Stream.of(
                Arguments.of("boards.h", BOARDS),
                Arguments.of("millimetres.h", PORCHES + """
                        #define DCLK 21000000
                        #define H_VD 400
                        #define V_VD 240
                        #define LCD_WIDTH 95
                        #define LCD_HEIGHT 54
                        """),
                Arguments.of("misspelt.h", PORCHES + """
                        #define PCLK_MHZ 21
                        #define LCD_XSIZE_TFT 400
                        #define SCREEN_HIGHT 240
                        """),
                Arguments.of(
                        "braces.cpp",
                        PORCHES
                                + "constexpr int kWidth{400}; constexpr int kHeight{240}; const long kPclkHz{21000000};"),
                Arguments.of("colons.cpp", """
                        const rgb_timing t = { pclk_hz: 21000000, h_res: 400, v_res: 240,
                            hfp: 7, hpw: 3, hbp: 11, vfp: 5, vpw: 2, vbp: 6 };
                        """),
                Arguments.of("ltdc.c", """
                        #define PIXEL_CLOCK 21000000
                        void start(void) {
                            c.HorizontalSync = 2; c.AccumulatedHBP = 13; c.AccumulatedActiveW = 413; c.TotalWidth = 420;
                            c.VerticalSync = 1; c.AccumulatedVBP = 7; c.AccumulatedActiveH = 247; c.TotalHeigh = 252;
                        }
                        """),
                Arguments.of("board.c", """
                        void start(void) {
                            common_hal_dotclockframebuffer_framebuffer_construct(self, &de, &vs, &hs, &ck, r, 5, g, 6, b, 5,
                                21000000, 400, 240, 3, 11, 7, true, 2, 6, 5, true, false, false, false, 0);
                        }
                        """),
                Arguments.of("board.json", """
                        {"build": {"extra_flags": ["-D WIDE=400",
                          "'-D BUS=(bus_t){.t={.pclk_hz=21000000,.h_res=WIDE,.v_res=240,.hfp=7,.hpw=3,.hbp=11,.vfp=5,.vpw=2,.vbp=6}}'"]}}
                        """),
                Arguments.of("board.overlay", """
                        &lcd { width = <400>; height = <240>; display-timings {
                            clock-frequency = <DT_FREQ_M(21)>; hfront-porch = <7>; hsync-len = <3>; hback-porch = <11>;
                            vfront-porch = <5>; vsync-len = <2>; vback-porch = <6>; }; };
                        / { __overrides__ { hfp = <&lcd>, "hfront-porch:0"; hbp = <&lcd>, "hback-porch:0"; }; };
                        """),
                Arguments.of("board.toml", """
                        [touch]
                        freq = 1000000
                        [bus]
                        hsync = 39
                        freq = 21_000_000 # was 16
                        hsync_front_porch = 7
                        hsync_pulse_width = 3
                        hsync_back_porch = 11
                        vsync_front_porch = 5
                        vsync_pulse_width = 2
                        vsync_back_porch = 6
                        [screen]
                        display_width = 400
                        display_height = 240
                        """));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void readsTheWholeMode(String name, String text) {
        List<Sequence> found = read(name, text);
        assertThat(trace(found)).isEqualTo(MODE);
        assertThat(findings(found)).isEmpty();
    }

    @Test
    void aSwitchThatIsCommentedOutIsAnAssumptionAndAnOptionOverridesIt() {
        assertThat(read("boards.h", BOARDS).get(0).assumptions()).anyMatch(each -> each.endsWith("SMALL_BOARD"));
        assertThat(trace(read("boards.h", BOARDS, null, Map.of("SMALL_BOARD", "1"))))
                .contains("pclk=9MHz");
    }

    @Test
    void aSizeOfZeroIsNotJudged() {
        assertThat(trace(read("panel.h", PORCHES + "int width{0}; int height = 0;")))
                .contains("hfp=7")
                .doesNotContain("active");
    }

    @Test
    void aConflictLeavesTheModeIncomplete() {
        assertThat(findings(read("boards.h", BOARDS.replace("// #define SMALL_BOARD", ""))))
                .containsExactly("4 source.timing-conflict", "10 source.timing-incomplete");
    }

    @Test
    void aSwitchWithNoAlternativeStillLetsItsCodeBeRead() {
        assertThat(trace(read("one.h", "// #define RGB\n#ifdef RGB\n" + BOARDS + "#endif\n")))
                .isEqualTo(MODE);
    }

    @Test
    void aVideoDisplayWithDefaultTimingIsJudgedByItsSize() {
        List<Sequence> found = read("hmi.yaml", "display:\n  - platform: rpi_dpi_rgb\n    dimensions: 400x240\n");
        assertThat(trace(found)).isEqualTo("mode hactive=400 vactive=240");
        assertThat(findings(found)).containsExactly("3 source.timing-incomplete");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[env:b]", "b()", "b[]", "&b"})
    void aNameMayBeSpelledAsInTheFile(String name) {
        String boards = "[env:a]\nbuild_flags = -DHFP=1 -DHBP=2\n[env:b]\nbuild_flags = -DHFP=3 -DHBP=4\n";
        assertThat(trace(read("platformio.ini", boards, name, Map.of()))).isEqualTo("mode hfp=3 hbp=4");
    }
}
