package dev.panelcert.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.panelcert.spec.Device;
import dev.panelcert.spec.Devices;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

class DriverConformanceTest {
    private static final String VERDICT = "conforms to the GC9503V";

    @TempDir
    Path out;

    @BeforeEach
    void setOptions() {
        System.setProperty("panelcert.out", out.toString());
        System.setProperty("panelcert.seed", "1");
        System.setProperty("panelcert.tries", "60");
    }

    @AfterEach
    void clearOptions() {
        List.of("out", "seed", "tries", "timeout").forEach(name -> System.clearProperty("panelcert." + name));
    }

    /** What each test throws, or null, by the start of its name. */
    private static Map<String, Throwable> run(Function<Board, Driver> drivers) {
        DriverConformance suite = new DriverConformance() {
            @Override
            protected Device device() {
                return Devices.bundled().load("gc9503v");
            }

            @Override
            protected Driver driver(Board board) {
                return drivers.apply(board);
            }
        };
        Map<String, Throwable> ends = new HashMap<>();
        for (DynamicTest test : suite.conformance()) {
            ends.put(test.getDisplayName().replaceFirst(":.*", ""), catchThrowable(test.getExecutable()::execute));
        }
        return ends;
    }

    @Test
    void aRuleIsPassedFailedOrSkipped() {
        Map<String, Throwable> ends = run(board -> new Gc9503v(board) {
            @Override
            public void sleep() {}
        });
        assertThat(ends.get(VERDICT)).isInstanceOf(AssertionError.class);
        assertThat(ends.get("gc9503v.call.sleep.effect"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("'-Dpanelcert.calls=init, sleep'");
        assertThat(ends).containsEntry("gc9503v.call.mirror.effect", null);
        assertThat(ends.get("gc9503v.spi.write-clock")).isInstanceOf(TestAbortedException.class);
        assertThat(out).isDirectoryRecursivelyContaining("glob:**/certificate.html");
    }

    @Test
    void onlyTheCallsThatADriverOverridesAreMade() {
        Map<String, Throwable> ends = run(board -> () -> board.write(0x11));
        assertThat(ends).containsEntry(VERDICT, null);
        assertThat(ends.get("gc9503v.call.sleep.effect")).hasMessageEndingWith("not exercised");
    }

    @Test
    void aCrashIsNoPoliteError() {
        Map<String, Throwable> ends = run(board -> new Gc9503v(board) {
            @Override
            public void brightness(int level) throws IOException {
                super.brightness(level + 1);
            }
        });
        assertThat(ends.get(VERDICT))
                .hasMessageContaining("brightness threw java.lang.IllegalArgumentException: 256 is not a byte")
                .hasMessageContaining("brightness 255'")
                .hasMessageContaining("Gc9503v.brightness(");
    }

    @Test
    void aDriverThatHangsIsGivenUp() {
        System.setProperty("panelcert.timeout", "1");
        Map<String, Throwable> ends = run(board -> () -> {
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
        });
        assertThat(ends.get(VERDICT)).hasMessageContaining("did not return").hasMessageContaining("park");
    }
}
