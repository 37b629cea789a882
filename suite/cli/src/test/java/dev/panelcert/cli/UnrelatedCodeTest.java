package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Code for other chips writes commands and registers too, and must raise no alarm. */
class UnrelatedCodeTest {
    private static final Map<String, String> OTHER_CHIPS = Map.of(
            "port.c",
            "/* 16550 UART */ void port_init(void) { write_reg(0x01, 0x00); write_reg(0x03, 0x80); write_reg(0x04, 0x0B); }",
            "baro.c",
            "/* Pressure sensor */ void baro_init(void) { write_reg(0x10, 0xB6); msleep(2); write_reg(0x11, 0x27); write_reg(0x20, 0xA0); }",
            "nor.c",
            "// NOR flash\nvoid erase(void) { spi_cmd(0x06); spi_cmd(0x20); spi_data(0); spi_data(0x10); spi_data(0); }",
            "eye.c",
            "/* Camera */ static const row_t init[] = {{0x10, (uint8_t[]){1, 2}, 2, 0}, {0x20, (uint8_t[]){3}, 1, 5}};");
    private static final Map<String, String> UNCLEAR = Map.of(
            "hello.c",
            "/* Display a greeting. */ void greet(void) { write(1, \"hello\", 5); write(1, \"you\", 3); }",
            "motor.cpp",
            "void Motor::begin() { bus.write(0x01, 0x40); bus.write(0x10, 0x22); }");

    @TempDir
    Path folder;

    private static Run check(Path input) {
        return Run.of("check", "--device", "gc9503v", input.toString());
    }

    @Test
    void aDirectorySkipsIt() throws IOException {
        for (Map<String, String> files : List.of(OTHER_CHIPS, UNCLEAR)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
        }
        Files.writeString(folder.resolve("up.c"), "void up(void) { cmd(0x11); msleep(120); cmd(0x29); }");
        Run run = check(folder);
        assertThat(run.status()).as(run.out()).isZero();
        assertThat(run.err()).contains("skipped 6 of 7 files");
    }

    @Test
    void anotherChipsFileIsRefusedUnlessASequenceIsNamed() throws IOException {
        for (Map.Entry<String, String> file : OTHER_CHIPS.entrySet()) {
            Run run = check(Files.writeString(folder.resolve(file.getKey()), file.getValue()));
            assertThat(run.status()).as(file.getKey()).isEqualTo(2);
            assertThat(run.err()).contains("another kind of chip", "--sequence");
        }
        Run insisted = Run.of(
                "check",
                "--device",
                "gc9503v",
                "--sequence",
                "baro_init",
                folder.resolve("baro.c").toString());
        assertThat(insisted.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"lcd.c | /* in flash */", "a.c | /* GC9503V, in flash */", "a.c | int tft_uart;"})
    void aWordAboutTheDisplayHasItJudged(String name, String word) throws IOException {
        Files.writeString(folder.resolve(name), word + " void up(void) { cmd(0x3A); cmd(0x20); }");
        assertThat(check(folder).out()).contains("gc9503v.too-few-parameters");
    }

    @Test
    void aNamedFileThatSpeaksOfNoChipIsJudged() throws IOException {
        Path file = Files.writeString(folder.resolve("a.c"), "void up(void) { cmd(0x3A); cmd(0x20); }");
        assertThat(check(file).out()).contains("gc9503v.too-few-parameters");
    }
}
