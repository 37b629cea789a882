package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void theVersionIsThePoms() throws IOException {
        String version = Run.of("--version").out().strip().replace("panelcert ", "");
        assertThat(Files.readString(Path.of("../../pom.xml")))
                .containsIgnoringWhitespaces(
                        "<artifactId>panelcert-parent</artifactId><version>" + version + "</version>");
    }

    @Test
    void helpListsTheCommandsAndEachHasExamples() {
        assertThat(Run.of("--help").out()).containsSubsequence("Commands:", "check", "convert");
        for (String command : new String[] {"check", "convert"}) {
            Run run = Run.of(command, "--help");
            assertThat(run.out()).containsSubsequence("--device", "Examples:", "panelcert " + command);
            assertThat(run.status()).isZero();
        }
    }

    @Test
    void noCommandIsBadUsage() {
        Run run = Run.of();
        assertThat(run.err()).contains("Usage: panelcert");
        assertThat(run.status()).isEqualTo(2);
    }
}
