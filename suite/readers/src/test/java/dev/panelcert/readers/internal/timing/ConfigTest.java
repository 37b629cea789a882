package dev.panelcert.readers.internal.timing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.spec.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ConfigTest extends Drivers {
    private static final String JSON = """
            { "build": { "extra_flags": [
              "'-D SCREEN_WIDTH=400'", "-DSCREEN_HEIGHT=240", "'-D NAME=\\"a b\\"'",
              "'-D P_TIMINGS_PCLK_HZ=(10.5 * 2000000)'", "'-D P_TIMINGS_H_RES=SCREEN_WIDTH'", "'-D P_HSYNC=39'",
              "-D P_TIMINGS_HFP=7 -D P_TIMINGS_HPW=3 -D P_TIMINGS_HBP=11",
              "-D P_TIMINGS_VFP=5 -D P_TIMINGS_VPW=2 -D P_TIMINGS_VBP=6" ] } }
            """;
    private static final String INI = """
            [glass]
            back = 11
            build_flags =
                -D TFT_WIDTH=400 -D TFT_HEIGHT=240 -D TFT_HSYNC=39 -D TFT_PCLK=42
                -D TFT_HSYNC_FRONT_PORCH=7 ; -D TFT_HSYNC_FRONT_PORCH=70
                ; -D TFT_HSYNC_PULSE_WIDTH=30
                -D TFT_HSYNC_PULSE_WIDTH=3 -D TFT_HSYNC_BACK_PORCH=${glass.back}
                -D TFT_VSYNC_FRONT_PORCH=5 -D TFT_VSYNC_PULSE_WIDTH=2 -D TFT_VSYNC_BACK_PORCH=6
            [env:plain]
            extends = elsewhere, glass
            [env:clocked]
            build_flags = ${glass.build_flags} -D TFT_PREFER_SPEED=21000000
            """;
    private static final String YAML = """
            substitutions: { back: "11", clock: 21MHz }
            wifi: { password: !secret wifi }
            .vertical: &vertical { vsync_front_porch: 5, vsync_pulse_width: 2, vsync_back_porch: 6 }
            display:
              - id: front
                <<: *vertical
                dimensions: 400x240
                hsync_pin: { number: 39 }
                pclk_frequency: $clock
                hsync_front_porch: 7
                hsync_pulse_width: 3
                hsync_back_porch: ${back}
                lambda: !lambda return;
                init_sequence:
                  - [0x11]
                  - delay 120ms
                  - [0x3A, 80]
            image: [{ width: 9 }]
            """;
    private static final String TREE = """
            #define BACK 11
            &i2c0 { clock-frequency = <400000>; };
            &dsi0 { #address-cells = <1>;
                glass: panel@0 {
                    hfp = <70>; hbp = <11>;
                    panel-init-sequence = [ 39 00 03 A1 12
                        34 05 10 01 11 ];
                    panel-exit-sequence = [ 05 00 01 10 ];
                    display-timings { native-mode = <&fast>;
                        slow { hfront-porch = <1>; hback-porch = <2>; };
                        fast: timing1 { clock-frequency = <21000000>; hactive = <400>; vactive = <240>;
                            hfront-porch = <1 7 9>; hsync-len = <3>; hback-porch = <BACK>; hsync-active = <0>;
                            vfront-porch = <(2 + 3)>; vsync-len = <2>; vback-porch = <60>; };
                    };
                };
            };
            &fast { vback-porch = <6>; };
            """;
    private static final String TASMOTA = ":H,DEMO,400,240,16,RGB," + "1,".repeat(21) + "21\n" + """
            :V,0,7,3,11,0,5,2,6,1
            :IS,1,2,3,-1
            3A,1,50
            11,80
            :0,00
            :UTI,GT911,I1,5d,-1,-1
            RDW 8140
            #
            """;
    private static final String PI = "hdmi_timings=400 0 7 3 11 240 0 5 2 6 0 0 0 60 0 21000000 1";

    private void refused(String name, String text, String words) {
        String message =
                assertThrows(BadInputException.class, () -> read(name, text)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void boardFlags() {
        assertEquals(MODE, trace(read("board.json", JSON)));
        assertEquals(MODE.replace("400", "320"), trace(read("board.json", JSON, null, Map.of("SCREEN_WIDTH", "320"))));
    }

    @Test
    void iniSectionsInheritAndRefer() {
        assertEquals(List.of("env:plain", "env:clocked"), names(read("platformio.ini", INI)));
        assertEquals(MODE, trace(read("platformio.ini", INI, "clocked", Map.of())));
        for (String section : List.of("env:plain", "glass")) {
            assertEquals(MODE.replace("pclk=21MHz ", ""), trace(read("platformio.ini", INI, section, Map.of())));
        }
    }

    @Test
    void espHome() {
        assertEquals("write 11; delay 120ms; write 3A 50; " + MODE, trace(read("a.yaml", YAML, "front", Map.of())));
        assertEquals(
                List.of("9 source.timing-incomplete"), findings(read("a.yaml", YAML.replace("$clock", "!secret 21"))));
        assertEquals(
                List.of("15 source.other-chip"),
                findings(read("a.yaml", YAML.replace("[0x11]", "[0xFF, 0x77, 1, 0, 0, 0x10]"))));
    }

    @Test
    void theNativeTimingNodeGoesWithTheCommandsAndPrevails() {
        List<Sequence> found = read("a.dtsi", TREE, "panel-init-sequence", Map.of());
        assertEquals("bus dsi; write A1 12 34; write 11; delay 16ms; " + MODE, trace(found));
        assertEquals(List.of("5 source.timing-conflict"), findings(found));
        assertEquals("bus dsi; " + MODE, trace(read("a.dtsi", TREE, "fast", Map.of())));
        assertEquals(3, read("a.dtsi", TREE).size());
    }

    @Test
    void zephyrKeepsTheSizeInTheParent() {
        assertEquals("mode hactive=400 hfp=7 hbp=11 vactive=240", trace(read("a.overlay", """
                &ltdc { width = <400>; height = <240>; clock-frequency = <160000000>;
                    display-timings { hfront-porch = <7>; hback-porch = <11>; }; };
                """)));
    }

    @Test
    void allwinnersBackPorchHoldsTheSyncPulse() {
        assertEquals(MODE, trace(read("a.dts", """
                &lcd0 { lcd_x = <400>; lcd_y = <240>; lcd_width = <52>; lcd_dclk_freq = <21>; lcd_pwm_freq = <50000>;
                    lcd_hbp = <14>; lcd_ht = <421>; lcd_hspw = <3>; lcd_vbp = <8>; lcd_vt = <253>; lcd_vspw = <2>; };
                """)));
    }

    @Test
    void eachVendorsHeader() {
        for (String property : List.of(
                "qcom,mdss-dsi-on-command = [39 01 00 00 00 00 02 A1 12 05 01 00 00 0F 00 02 11 00]",
                "initial-command = [39 01 00 02 A1 12 05 01 0F 01 11]",
                "sprd,initial-command = [39 00 00 02 A1 12 05 0F 00 01 11]",
                "panel-init-sequence = [150002a112 050f0111]")) {
            assertEquals(
                    "bus dsi; write A1 12; write 11; delay 15ms", trace(read("a.dts", "&p { " + property + "; };")));
        }
        assertEquals(
                "write A1 12; write 11; delay 15ms",
                trace(read("a.dts", "&p { panel-init-sequence = [00 00 01 A1 01 00 01 12 00 0F 01 11]; };")));
    }

    @Test
    void qualcommsSyncSwitchIsNoWidth() {
        assertEquals("bus dsi; mode hactive=400 hfp=7 hsync=3", trace(read("a.dtsi", """
                &mdp { p { qcom,mdss-dsi-panel-width = <400>; qcom,mdss-dsi-h-front-porch = <7>;
                    qcom,mdss-dsi-h-pulse-width = <3>; qcom,mdss-dsi-h-sync-pulse = <1>;
                    qcom,mdss-dsi-panel-clockrate = <400000000>; }; };
                """)));
    }

    @Test
    void aWrongLengthIsAFindingOnItsOwnPacket() {
        for (String length : List.of("01", "10")) {
            String tree = "&p { panel-init-sequence = [\n05 00 01 11\n39 00 " + length + " A1 12 34\n05 00 01 29]; };";
            assertEquals(List.of("3 source.length-mismatch"), findings(read("a.dts", tree)));
        }
        assertEquals(
                List.of("4 source.length-mismatch"), findings(read("display.ini", TASMOTA.replace("3A,1", "3A,2"))));
    }

    @Test
    void tasmota() {
        assertEquals("write 3A 50; write 11; delay 150ms; " + MODE, trace(read("display.ini", TASMOTA)));
        assertEquals("bus dsi; write 11 00; delay 120ms; " + MODE, trace(read("display.ini", """
                :H,DEMO,400,240,16,DSI,2,-1,1,2,3,2500,21000000,500,0,0 ; two lanes
                :V,7,5,11,3,2,6
                :I
                11,01,00,78
                """)));
        refused("display.ini", TASMOTA.replace("RGB,1,", "RGB,"), "needs 27 values, but has 26");
    }

    @Test
    void raspberryPi() {
        assertEquals(MODE, trace(read("config.txt", "#" + PI.replace("400", "1") + "\ndpi_group=2\n" + PI + "\n")));
        assertEquals(MODE, trace(read("setup", "#!/bin/sh\nsleep 1\necho \"" + PI + "\" >> config.txt\nexit 0\n")));
        assertEquals("mode hfp=7 hbp=11", trace(read("config.txt", "dtoverlay=dpi\ndtparam=hfp=7,hbp=11\n")));
        refused("config.txt", PI.replace("0 0 0 ", ""), "takes 17 numbers, but 14");
    }

    @Test
    void theContentTellsTheKindHoweverItIsSaved() {
        for (String text : List.of(JSON, INI, YAML, TREE, TASMOTA, PI)) {
            String saved = "\uFEFF" + text.replace("\n", "\r\n");
            assertEquals(trace(read("clean.txt", text)), trace(read("no name", saved)));
        }
    }

    @Test
    void aTraceThatQuotesItsSourceIsATrace() {
        assertEquals(MODE, trace(read("log", "# " + PI + "\n# hback-porch = <11>;\n" + MODE + "\n")));
    }

    @Test
    void bombsAndDeepNestingAreRefused() {
        StringBuilder merges = new StringBuilder("a0: &a0 { x: 1 }\n");
        StringBuilder references = new StringBuilder("[s0]\nbuild_flags = -DX\n");
        for (int i = 1; i <= 35; i++) {
            merges.append("a%1$d: &a%1$d { <<: [*a%2$d, *a%2$d] }\n".formatted(i, i - 1));
            references.append("[s%1$d]\nbuild_flags = ${s%2$d.build_flags} ${s%2$d.build_flags}\n".formatted(i, i - 1));
        }
        refused("a.yaml", merges + "display: *a35\n", "expand to more than");
        refused("a.yaml", "display: &d { <<: *d }\n", "nesting");
        refused("a.yaml", "display: " + "[".repeat(5000), "Nesting");
        refused("a.ini", references.toString(), "expand to more than");
        refused("a.ini", "[a]\nbuild_flags = ${a.build_flags}\n", "in a circle");
        refused("a.json", "{\"a\":" + "[".repeat(5000), "nesting");
        refused("a.dts", "/ {" + "a {".repeat(5000), "nesting");
    }

    @Test
    void aDamagedFileIsReadOrRefused() {
        Random random = new Random(6);
        int refusals = 0;
        for (String text : List.of(JSON, INI, YAML, TREE, TASMOTA, PI)) {
            for (int i = 0; i < 150; i++) {
                StringBuilder damaged = new StringBuilder(text);
                for (int cuts = random.nextInt(3); cuts >= 0; cuts--) {
                    int at = random.nextInt(damaged.length());
                    damaged.replace(at, at + random.nextInt(6), "" + text.charAt(random.nextInt(text.length())));
                }
                try {
                    List<Sequence> found = read("damaged.txt", damaged.toString());
                    trace(found);
                    findings(found);
                } catch (BadInputException refusal) {
                    refusals++;
                }
            }
        }
        assertTrue(refusals > 0 && refusals < 900, refusals + " refusals");
    }
}
