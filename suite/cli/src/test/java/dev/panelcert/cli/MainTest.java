package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        for (String command : Main.parser().getSubcommands().keySet()) {
            Run run = Run.of(command, "--help");
            assertThat(run.out()).containsSubsequence("Usage:", "Examples:", "panelcert " + command);
            assertThat(run.status()).isZero();
        }
    }

    @Test
    void noCommandIsBadUsage() {
        Run run = Run.of();
        assertThat(run.err()).contains("Usage: panelcert");
        assertThat(run.status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cer                  | certify
            check --str          | --strict
            check --device a035  | a035vl01 a035vl01-touch
            check --format sa    | sarif
            spec show hx         | hx8278
            spec show hx8278 hx  | ''
            check --device = gc  | gc9503v
            check --device=gc    | --device=gc9503v
            fuzz --out spec --du | --duration
            fuzz -- adapter --du | ''
            check -D X panel     | ''
            """)
    void bashCompletes(String typed, String offered, @TempDir Path folder) throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "bash is not installed");
        Path script = Files.writeString(
                folder.resolve("completion"), Run.of("completion").out());
        Process bash = new ProcessBuilder("/bin/bash", "-c", """
                compopt() { echo "files are switched off"; }
                source "$0"; COMP_LINE="panelcert $1"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_panelcert; echo "${COMPREPLY[*]}"
                """, script.toString(), typed).start();
        assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip())
                .isEqualTo(offered);
    }
}
