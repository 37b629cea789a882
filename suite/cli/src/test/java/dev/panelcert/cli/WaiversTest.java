package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaiversTest {
    private static final String EARLY = "write 11\nwrite 29\n";
    private static final String GOOD = "write 11\ndelay 120ms\nwrite 29\n";
    private static final String WAIVER = """
            format = 1
            # Ours.
            [[waiver]]
            rule = "gc9503v.sleep-out.wait"
            file = "a.trace"
            reason = "the bus waits"
            """;

    @TempDir
    Path folder;

    private Path waivers;
    private String trace;

    @BeforeEach
    void files() throws IOException {
        waivers = Files.writeString(folder.resolve("waivers.toml"), WAIVER);
        trace = write("a.trace", EARLY);
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private Run run(String option, String... more) {
        return Run.of(Stream.concat(Stream.of("check", "--device=gc9503v", option + "=" + waivers), Stream.of(more))
                .toArray(String[]::new));
    }

    private Run check(String... more) {
        return run("--waivers", more);
    }

    @Test
    void aWaivedErrorPassesAndIsStillShown() throws IOException {
        assertThat(check(trace).status()).isZero();
        assertThat(check(trace).out()).contains("a.trace:2: waived: Display On", "the bus waits", "1 waived");
        JsonNode result = check("--format=json", trace).json().at("/results/0");
        assertThat(result.get("findings")).isEmpty();
        assertThat(result.at("/waived/0/reason").asText()).isEqualTo("the bus waits");
        assertThat(check("--format=sarif", trace)
                        .json()
                        .at("/runs/0/results/0/suppressions/0/justification")
                        .asText())
                .isEqualTo("the bus waits");
        assertThat(check("--format=junit", trace).out()).contains("<skipped message=\"waived: the bus waits\"");
    }

    @Test
    void itCoversOnlyItsOwnFile() throws IOException {
        assertThat(check(write("b.trace", EARLY)).status()).isOne();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reason = "the bus waits" | ''              | :3: this waiver has no `reason`
            the bus waits            | ' '             | :6: this waiver has no `reason`
            sleep-out.wait           | sleep-out.wiat  | :4: unknown rule `gc9503v.sleep-out.wiat`; did you mean
            gc9503v.sleep-out.wait   | st7262.nonsense | :4: unknown rule
            gc9503v.sleep-out.wait   | input.unjudged  | :4: unknown rule
            file =                   | flie =          | :5: unknown key `flie`
            format = 1               | format = 2      | :1: this panelcert reads waivers of `format = 1` only
            format = 1               | ''              | : a file of waivers starts with `format = 1`
            "a.trace"                | "a.trace        | :5: this is not valid TOML
            """)
    void aBadWaiverIsRefusedWithItsLine(String from, String to, String message) throws IOException {
        String bad = WAIVER.replace(from, to);
        Files.writeString(waivers, bad);
        for (Run run : new Run[] {check(trace), run("--write-waivers", trace)}) {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains("waivers.toml" + message);
        }
        assertThat(waivers).hasContent(bad);
    }

    @Test
    void aStaleWaiverFailsOnlyARunThatCanKnow() throws IOException {
        String other = write("b.trace", GOOD);
        write("a.trace", GOOD);
        assertThat(check(trace).status()).isOne();
        assertThat(check(trace).out()).contains("waivers.toml:4: error:", "waiver.stale");
        assertThat(check(other).status()).isZero();
        assertThat(Run.of("check", "--device=st7262", "--waivers=" + waivers, trace)
                        .out())
                .doesNotContain("stale");
        write("a.trace", "wirte 11\n");
        assertThat(check(trace).status()).isEqualTo(2);
        Files.delete(Path.of(trace));
        assertThat(check(other).out()).contains("is stale: there is no such file");
    }

    @Test
    void aWrittenWaiverSurvivesEditsAboveButCoversNoNewFinding() throws IOException {
        Files.delete(waivers);
        assertThat(run("--write-waivers", trace).status()).isZero();
        write("a.trace", "# new\nwrite 3A 60\nwrite 11\n  WRITE  29  # on\n");
        assertThat(check(trace, trace).status()).isZero();
        write("a.trace", EARLY + "delay 1s\nwrite 10\ndelay 1s\n" + EARLY);
        assertThat(check(trace).out()).contains("a.trace:2: waived", "a.trace:7: error");
    }

    @Test
    void aCountThatIsTooHighIsStaleAndIsLowered() throws IOException {
        Files.writeString(waivers, WAIVER + "count = 2 # both\n");
        assertThat(check(trace).out()).contains("it covers 1 of its 2 findings");
        run("--write-waivers", trace);
        assertThat(waivers).hasContent(WAIVER + "count = 1 # both\n");
    }

    @Test
    void writingKeepsReasonsAndComments() throws IOException {
        String odd = write("b \"x\" \\ {y}.trace", EARLY);
        run("--write-waivers", odd);
        String written = Files.readString(waivers);
        assertThat(written).startsWith(WAIVER).contains("Not reviewed");
        run("--write-waivers", trace, odd);
        assertThat(waivers).hasContent(written);
        write("a.trace", GOOD);
        run("--write-waivers", trace, odd);
        assertThat(Files.readString(waivers)).contains("# reason = \"the bus waits\"", "# Ours.");
        assertThat(check(trace, odd).status()).isZero();
    }

    @Test
    void inlineTablesCanBeRewritten() throws IOException {
        Files.writeString(
                waivers, "format = 1\nwaiver = [{rule = 'gc9503v.sleep-out.wait', file = 'a.trace', reason = 'mine'}]");
        String other = write("b.trace", EARLY);
        run("--write-waivers", other);
        assertThat(check(trace, other).out()).contains("reason: mine", "2 passed");
    }

    @Test
    void aLiveDriversWaiverShowsInTheCertificate() throws IOException {
        HostProgram.need("sh");
        String adapter = write("adapter.sh", """
                while read -r word rest; do case $word in
                hello) echo supports init ;; call) printf 'write 11\\nwrite 29\\nok\\n' ;; *) echo ok ;;
                esac; done
                """);
        Files.delete(waivers);
        Run sarif = Run.of("certify", "--device=gc9503v", "--calls=init", "--format=sarif", "--", "sh", adapter);
        assertThat(sarif.status()).isOne();
        assertThat(sarif.json().at("/runs/0/results/0").toString()).contains("Calls: init", "/adapter.sh\"}");
        Run.of("certify", "--device=gc9503v", "--calls=init", "--write-waivers=" + waivers, "--", "sh", adapter);
        String[] waived = {"certify", "--device=gc9503v", "--waivers=" + waivers, "--out=" + folder, "--", "sh", adapter
        };
        assertThat(Run.of(waived).status()).isZero();
        assertThat(Files.readString(folder.resolve("certificate.json"))).contains("\"waived_by\": \"Not reviewed");
        assertThat(Files.readString(folder.resolve("certificate.html"))).contains("<dd>Not reviewed");
        write("adapter.sh", Files.readString(Path.of(adapter)).replace("write 29", "delay 120ms\\nwrite 29"));
        assertThat(Run.of(waived).out()).contains("waiver.stale");
    }
}
