package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ESP-IDF stand-ins. One program holds every case, and the argument of `brightness` picks one. */
class EspIdfTest {
    private static HostProgram host;
    private static String adapter;

    @BeforeAll
    static void build(@TempDir Path folder) throws Exception {
        host = new HostProgram(folder);
        adapter = host.build("adapters/esp-idf/build", "suite/cli/src/test/resources/esp-idf-cases.c");
    }

    private static Run run(int number) throws Exception {
        return host.talk(adapter, "start", "call brightness " + number);
    }

    private static String events(int number) throws Exception {
        Run run = run(number);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out().lines().skip(1).filter(line -> !line.startsWith("#")).collect(Collectors.joining("; "));
    }

    @Test
    void delaysRoundDownToTicksAndLoseTheFirstAfterATransfer() throws Exception {
        assertThat(events(0))
                .isEqualTo("bus spi9; write 01; write 02; delay 110001us; write 03; delay 30001us; write 04;"
                        + " delay 250us; ok");
    }

    @Test
    void aLevelReachesThePinOnlyWhileItsGpioIsAnOutput() throws Exception {
        assertThat(events(1)).isEqualTo("pin reset 0; pin reset 1; pin backlight 1; ok");
    }

    @Test
    void anRgbPanelPrintsItsModeInClocks() throws Exception {
        assertThat(events(2))
                .isEqualTo("pin DISP 0; mode pclk=27000000Hz hactive=1440 hfp=3 hsync=1 hbp=2 vactive=272 vfp=6 vsync=4"
                        + " vbp=5 sync=hv hpol=high vpol=low; pin DISP 1; video off; ok");
    }

    @Test
    void dsiCommandsBecomePackets() throws Exception {
        assertThat(events(3))
                .isEqualTo("bus dsi lanes=1 rate=400Mbps; dsi lp 05 11 00 36; dsi lp 15 3A 70 28;"
                        + " dsi lp 39 03 00 09 82 57 57 A2 38; mode pclk=27500000Hz hactive=480 hfp=3 hsync=1 hbp=2"
                        + " vactive=800 vfp=6 vsync=4 vbp=5 bpp=18; ok");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4 | GPIO 7 is an output; name its pin first",
                "5 | mirrors the host's frame buffer",
                "6 | does not support sleep",
                "7 | after esp_lcd_panel_io_del",
                "8 | command B000h is wider",
                "9 | ESP_ERROR_CHECK met ESP_ERR_INVALID_ARG",
                "10 | would wait for ever"
            })
    void whatCannotBeSimulatedEndsTheRun(int number, String message) throws Exception {
        Run run = run(number);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).doesNotEndWith("\nok\n");
    }

    @Test
    void theHeadersCompileAsCpp() throws Exception {
        Path include = HostProgram.ROOT.resolve("adapters/esp-idf/include");
        try (Stream<Path> files = Files.walk(include)) {
            String includes = files.filter(Files::isRegularFile)
                    .sorted()
                    .map(file -> "#include \"" + include.relativize(file) + "\"\n")
                    .collect(Collectors.joining());
            assertThat(includes).contains("esp_lcd_panel_rgb.h");
            host.build("g++", "-c", "-I" + include, host.source("all.cpp", includes));
        }
    }
}
