package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The drivers in examples/drivers conform, with no warning. */
class ReferenceDriversTest {
    private static final Path DRIVERS = HostProgram.ROOT.resolve("examples/drivers");
    private HostProgram host;

    @BeforeEach
    void makeHost(@TempDir Path folder) {
        host = new HostProgram(folder);
    }

    private static Run certify(String device, String... command) {
        Stream<String> options = Stream.of("certify", "--strict", "--seed=1", "--tries=150", "--device", device, "--");
        return Run.of(Stream.concat(options, Stream.of(command)).toArray(String[]::new));
    }

    private static void assertConforms(String device, String... command) {
        Run run = certify(device, command);
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(run.out()).contains("0 errors, 0 warnings");
    }

    @ParameterizedTest
    @CsvSource({"gc9503v, -UOVER_DSI", "gc9503v, -DOVER_DSI", "a035vl01, -O0", "st7262, -O0", "hx8278, -O0"})
    void inC(String device, String option) throws Exception {
        String source = DRIVERS.resolve(device + ".c").toString();
        assertConforms(device, host.build("gcc", "-std=c99", "-pedantic", option, source));
    }

    @Test
    void inPython() {
        HostProgram.need("python3");
        assertConforms("gc9503v", "python3", DRIVERS.resolve("gc9503v.py").toString());
    }

    @Test
    void forEspIdf() throws Exception {
        String board = DRIVERS.resolve("esp-idf/board.c").toString();
        String component = DRIVERS.resolve("esp-idf/demo_panel").toString();
        assertConforms("gc9503v", host.build("adapters/esp-idf/build", board, component));
    }

    @Test
    void aWaitThatRoundsToNoTicksIsCaught() throws Exception {
        String careless = Files.readString(DRIVERS.resolve("esp-idf/demo_panel/demo_panel.c"))
                .replace("wait_at_least(5)", "vTaskDelay(pdMS_TO_TICKS(5))");
        Run run = certify(
                "gc9503v",
                host.build(
                        "adapters/esp-idf/build",
                        DRIVERS.resolve("esp-idf/board.c").toString(),
                        host.source("careless.c", careless),
                        "-I",
                        DRIVERS.resolve("esp-idf/demo_panel/include").toString()));
        assertThat(run.status()).isOne();
        assertThat(run.out()).contains("gc9503v.sleep-out.wait");
    }
}
