package dev.panelcert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
    private static final String GOOD = "write 11\ndelay 120ms\nwrite 29\n";
    private static final String HASTY = "write 11\ndelay 1ms\nwrite 29 # on\n";
    private static final String MODE =
            "pclk=16MHz hactive=480 hfp=20 hsync=10 hbp=10 vactive=480 vfp=10 vsync=10 vbp=10";

    @TempDir
    Path folder;

    @Test
    void theReadmesExamplePasses() {
        Run run = check("", "../../examples/gc9503v/panel.c");
        assertThat(run.out()).contains("PASS  ../../examples/gc9503v/panel.c");
        assertThat(run.status()).isZero();
    }

    @Test
    void textShowsTheLineTheFixAndTheSource() {
        Run run = check(HASTY, "-");
        assertThat(run.out())
                .containsSubsequence(
                        "-:3: error: ",
                        "\n    3 | write 29 # on\n",
                        "= fix: ",
                        "= gc9503v.",
                        " · GC9503V",
                        "assumed: ",
                        "FAIL  - against GC9503V: 1 error")
                .doesNotContain("\u001B");
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void aPassOnAPartOfAModeSaysSoAndNamesWhatIsMissing() {
        String porches = "#define LCD_HFP 40\n#define LCD_HBP 40\n#define LCD_PCLK_HZ BOARD_CLOCK\n";
        Run run = check(porches, "-");
        assertThat(run.out())
                .containsSubsequence("-:3: note: pclk", "-D BOARD_CLOCK=", "PASS", "only a part of the video mode");
        assertThat(check(porches, "--mode", MODE, "-").out()).doesNotContain("only a part");
    }

    @Test
    void jsonHasTheKeysOfVersionOne() throws IOException {
        JsonNode json = check(HASTY, "--format", "json", "-").json();
        assertThat(json.get("format").asInt()).isEqualTo(1);
        JsonNode result = json.at("/results/0");
        assertThat(result.fieldNames())
                .toIterable()
                .containsExactly(
                        "file",
                        "sequence",
                        "dialect",
                        "device",
                        "verdict",
                        "findings",
                        "events",
                        "assumptions",
                        "state");
        assertThat(result.get("verdict").asText()).isEqualTo("fail");
        assertThat(result.get("findings")).anySatisfy(finding -> {
            assertThat(finding.get("severity").asText()).isEqualTo("error");
            assertThat(finding.get("line").asInt()).isEqualTo(3);
            assertThat(finding.fieldNames()).toIterable().contains("rule", "count", "message", "source", "fix");
        });
        assertThat(result.at("/state/quantities").findValuesAsText("unit")).contains("V");
    }

    @Test
    void notesAreFoldedUntilExplained() {
        String trace = "write 7E 12\nwrite 7D 34\n" + GOOD;
        assertThat(check(trace, "-").out())
                .contains("2 unlisted-address", "2 of 4 events judged (2 not judged)")
                .doesNotContain("-:1: note:");
        assertThat(check(trace, "--explain", "-").out()).contains("-:1: note:", "-:2: note:", "(11h)");
    }

    @Test
    void explainAddsStepsToJson() throws IOException {
        JsonNode steps =
                check(GOOD, "--explain", "--format", "json", "-").json().at("/results/0/steps");
        assertThat(steps).last().satisfies(step -> {
            assertThat(step.get("line").asInt()).isEqualTo(3);
            assertThat(step.get("event").asText()).isEqualTo("write 29");
            assertThat(step.get("time_s").asDouble()).isEqualTo(0.12);
        });
    }

    @Test
    void aBadFileDoesNotStopTheOthersAndAnErrorWins() throws IOException {
        String good = Files.writeString(folder.resolve("good.trace"), GOOD).toString();
        assertThat(check("", "absent", good).status()).isEqualTo(2);
        Run run = check(HASTY, "--format", "json", "absent", "-", good);
        assertThat(run.json().findValuesAsText("verdict")).containsExactly("unjudged", "fail", "pass");
        assertThat(run.json().findValuesAsText("problem")).containsExactly("no such file");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void whatWasNotJudgedIsNoPass() {
        Run run = check("write 7E 12\n", "-");
        assertThat(run.out()).contains("UNJUDGED");
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void strictTurnsFieldPracticeOff() throws IOException {
        Run lenient = check("write 11 00\n", "--format", "json", "-");
        assertThat(lenient.json().findValuesAsText("softened_by")).isNotEmpty();
        assertThat(lenient.status()).isZero();
        assertThat(check("write 11 00\n", "--strict", "-").status()).isEqualTo(1);
    }

    @Test
    void aFaultOfTheTableItselfFails() {
        Run run = check(
                "const lcd_init_cmd_t init[] = {\n{0x51, (uint8_t[]){0x10}, 2, 0},\n{0x11, NULL, 0, 120},\n};", "-");
        assertThat(run.out()).contains("-:2: error: ");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void aModeIsJudgedWithAFileOrAlone() throws IOException {
        assertThat(check(GOOD, "--mode", MODE, "-").status()).isZero();
        assertThat(check(GOOD, "-").out()).contains("the video signal");
        assertThat(check(GOOD, "--mode", MODE, "-").out()).doesNotContain("the video signal");
        assertThat(check(GOOD, "--mode", MODE.replace("16MHz", "160MHz"), "-").status())
                .isEqualTo(1);
        assertThat(check("", "--mode", MODE.replace("16MHz", "160MHz")).status())
                .isEqualTo(1);
        JsonNode json = check("mode " + MODE, "--format", "json", "--mode", "pclk=15.912MHz", "-")
                .json();
        assertThat(json.at("/results/0/state/quantities/frame_rate/value").asDouble())
                .isBetween(59.999, 60.001);
    }

    @Test
    void aModeIsNotSentToAChipThatWasPoweredDown() throws IOException {
        JsonNode json = check("power VCI 2.8V\ndelay 1s\npower VCI 0V\n", "--format", "json", "--mode", MODE, "-")
                .json();
        assertThat(json.findValuesAsText("sequence")).containsExactly("null", "--mode");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "ISO-8859-1, false"})
    void aFileReadsTheSameHoweverItWasSaved(String charset, boolean unicode) throws IOException {
        Path file = folder.resolve("a.trace");
        Files.writeString(file, HASTY);
        String clean = check("", "--format", "json", file.toString()).out();
        for (String end : new String[] {"\r\n", "\r"}) {
            String text = (unicode ? "\uFEFF" : "")
                    + HASTY.replace("# on", "# é").replace("\n", end).replace(" 11", unicode ? "\u00A011" : "\t11");
            Files.writeString(file, text, Charset.forName(charset));
            assertThat(check("", "--format", "json", file.toString()).out()).isEqualTo(clean);
        }
    }

    @Test
    void colourIsForATerminalThatWantsIt() {
        assertThat(Terminal.wantsColour(true, Map.of("NO_COLOR", ""))).isTrue();
        assertThat(Terminal.wantsColour(true, Map.of("NO_COLOR", "1"))).isFalse();
        assertThat(Terminal.wantsColour(true, Map.of("TERM", "dumb"))).isFalse();
        assertThat(Terminal.wantsColour(false, Map.of())).isFalse();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Main.run(
                Terminal.of(new ByteArrayInputStream(HASTY.getBytes(UTF_8)), out, out, true),
                "check",
                "--device",
                "gc9503v",
                "-");
        assertThat(out.toString(UTF_8)).contains("\u001B[1;31merror:\u001B[0m");
    }

    private static Run check(String stdin, String... args) {
        return Run.withInput(
                stdin,
                Stream.concat(Stream.of("check", "--device", "GC9503V"), Stream.of(args))
                        .toArray(String[]::new));
    }
}
