package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.spec.Devices;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The spec browser of the bundled devices and {@link Marked}'s, written once for all tests. */
final class SiteFixture {
    private static Path site;
    private static Devices devices;

    private SiteFixture() {}

    static synchronized Path site() {
        if (site == null) {
            try {
                Path folder = Files.createTempDirectory("panelcert-site");
                Path spec = Marked.device(folder);
                Run run = Run.of(
                        "report",
                        "--spec",
                        spec.toString(),
                        "--out",
                        folder.resolve("site").toString());
                try (Stream<Path> files = Files.walk(folder)) {
                    files.forEach(file -> file.toFile().deleteOnExit());
                }
                assertThat(run.status()).as(run.err()).isZero();
                devices = Devices.bundled().with(spec);
                site = folder.resolve("site");
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return site;
    }

    static synchronized Devices devices() {
        site();
        return devices;
    }
}
