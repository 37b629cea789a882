package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The protocol, against an adapter in the shell. Its argument is run before each line is answered. */
class CertifyTest {
    private static final String ADAPTER = """
            put() { n=$((n + 1)); if [ $n = "$fault" ]; then echo refused; return 1; fi; echo "write $*"; }
            while read -r line; do
                n=0
                eval "$1"
                case $line in
                'hello 1 '*) echo supports init sleep wake bus-faults; continue ;;
                start) echo ok; continue ;;
                fail*) fault=${line#fail }; echo ok; continue ;;
                'call sleep') put 10 ;;
                *) put 11 && echo delay 120ms && put 29 ;;
                esac && echo ok || echo error bus
                fault=
            done
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeAdapter() throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs /bin/sh");
        Files.writeString(folder.resolve("adapter"), ADAPTER);
    }

    private Run certify(String hook, String... options) {
        List<String> args = new ArrayList<>(List.of("certify", "--seed", "3"));
        args.addAll(List.of(options));
        if (!args.contains("--device")) {
            args.addAll(List.of("--device", "GC9503V"));
        }
        args.addAll(
                List.of("--tries", "40", "--", "sh", folder.resolve("adapter").toString(), hook));
        return Run.of(args.toArray(String[]::new));
    }

    private static String on(String line, String action) {
        return "if [ \"$line\" = '" + line + "' ]; then " + action + "; fi";
    }

    @Test
    void aConformingDriverPassesWhateverItLogs() throws IOException {
        Run run = certify("printf '%2000s\\n' log >&2; printf '\\r\\n# a comment\\n'", "--format", "json");
        assertThat(run.status()).as(run.err()).isZero();
        JsonNode result = run.json().at("/results/0");
        assertThat(result.get("verdict").asText()).isEqualTo("pass");
        assertThat(result.get("seed").asInt()).isEqualTo(3);
        assertThat(result.get("sequences").asInt()).isEqualTo(40);
        assertThat(result.get("calls").asInt()).isGreaterThan(40);
        assertThat(result.has("counterexample")).isFalse();
    }

    @Test
    void sequencesKeepToTheProtocol() throws IOException {
        Path log = folder.resolve("log");
        certify("echo \"$line\" >>'" + log + "'");
        List<String> sequences = List.of(Files.readString(log).split("start\n", -1));
        assertThat(sequences.get(0)).isEqualTo("hello 1 gc9503v\n");
        assertThat(sequences.subList(1, sequences.size()))
                .hasSize(40)
                .allMatch(text -> text.startsWith("call init\n"))
                .allMatch(text -> text.substring(10)
                        .replaceAll("(fail [1-9][0-9]*\n)?call (sleep|wake)\n", "")
                        .isEmpty())
                .anyMatch(text -> text.contains("fail 2\ncall wake\ncall wake\n"));
    }

    @Test
    void aRequestIsAnsweredFromTheChipsState() {
        String poll = "echo request 0A 1; read -r mode; echo request 04 3; read -r id; echo \"# $mode, $id\"";
        Run run = certify(on("call sleep", poll + "; echo write 3A 00"), "--calls", "sleep");
        assertThat(run.out()).contains("# data 9C, data 00 95 04");
    }

    @Test
    void aCounterexampleIsATraceThatCheckJudgesAlike() throws IOException {
        Run run = certify(on("call wake", "echo write 11"), "--format", "json");
        assertThat(run.status()).isEqualTo(1);
        JsonNode result = run.json().at("/results/0");
        assertThat(result.at("/counterexample/calls").toString()).isEqualTo("[\"init\",\"sleep\",\"wake\"]");
        String trace = result.at("/counterexample/trace").asText();
        JsonNode checked = Run.withInput(trace, "check", "--device", "gc9503v", "--format", "json", "-")
                .json();
        for (String key : List.of("rule", "line", "message")) {
            assertThat(checked.at("/results/0/findings/0/" + key)).isEqualTo(result.at("/findings/0/" + key));
        }
    }

    @Test
    void theReplayCommandSurvivesAShell() throws IOException, InterruptedException {
        Run run = certify(on("call sleep", "put 28; echo ok; fault=; continue"), "--format", "json", "--strict");
        String replay = run.json().at("/results/0/counterexample/replay").asText();
        Process shell = new ProcessBuilder("sh", "-c", "panelcert() { printf '%s\\n' \"$@\"; }; " + replay).start();
        Run again = Run.of(shell.inputReader().lines().toArray(String[]::new));
        assertThat(shell.waitFor()).isZero();
        assertThat(again.out()).contains("`sleep` said ok, but awake is 1", "2 calls in 1 sequence", replay);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            call sleep      | exit 3                                      | exited with status 3
            call sleep      | kill -s SEGV $$                             | (signal 11)
            call sleep      | printf ok; sleep 60                         | < ok (with no line end)
            call sleep      | exec >&-; sleep 60                          | closed its output
            call sleep      | yes log >&2                                 | timed out: it was silent
            call sleep      | yes delay 1ms                               | floods the bus
            call sleep      | cat /dev/zero                               | 1 MB with no line end
            call sleep      | while echo delay 1ms; do sleep 0.1; done    | it kept printing
            call sleep      | echo I am the panel                         | logging belongs on stderr
            call sleep      | echo request 0A many                        | request ADDRESS COUNT
            call sleep      | echo pin NOPE 1                             | no pin or strap named 'NOPE'
            call sleep      | printf 'ok\\nok\\n'; continue               | after its answer
            call init       | echo error no panel; continue               | no driver to certify: no panel
            fail 1          | echo refused                                | expected `ok`
            start           | echo error no memory; continue              | could not start a driver
            hello 1 gc9503v | echo hi                                     | expected `supports
            hello 1 gc9503v | echo supports sleep; continue               | must support init
            hello 1 gc9503v | echo supports init mirorr; continue         | 'mirorr' is not one of
            hello 1 gc9503v | trap 'sleep 60' EXIT                        | did not exit
            hello 1 gc9503v | trap 'exit 9' EXIT                          | status 9 at the end of its input
            call init       | put() { echo write $1; }                    | never printed `refused`
            """)
    void aBrokenAdapterNeverPassesAndLeavesNothingRunning(String line, String action, String message)
            throws IOException {
        assumeTrue(Files.exists(Path.of("/usr/bin/setsid")) && Files.exists(Path.of("/proc/self")), "needs Linux");
        Path pids = folder.resolve("pids");
        String orphan = "[ -f '" + pids + "' ] || (sleep 60 >/dev/null & echo $$ $! >'" + pids + "')";
        String timeout = message.matches(".*(line end\\)|silent|printing|not exit)") ? "700ms" : "20";
        Run run = certify(on(line, orphan + "; echo my last words >&2; " + action), "--timeout", timeout);
        assertThat(run.err()).contains(message, "the last exchange:", action.contains(">&2") ? "log" : "my last words");
        assertThat(run.status()).isEqualTo(2);
        for (String pid : Files.readString(pids).strip().split(" ", -1)) {
            // A process that is dead, but not yet collected, has no command.
            assertThat(ProcessHandle.of(Long.parseLong(pid))
                            .flatMap(each -> each.info().command()))
                    .isEmpty();
        }
    }

    @Test
    void aDriverThatDoesNothingIsNotJudged() {
        String idle = on("hello 1 hx8278", "echo supports init; continue") + "; echo ok; continue";
        Run run = certify(idle, "--device", "hx8278");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("nothing to judge");
    }

    @Test
    void aCallThatNeverWorksIsAWarning() {
        Run run = certify(on("call sleep", "echo error no; fault=; continue"));
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("warning: every call of sleep ended in an error");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --device gc9503v                                   | name the adapter's command
            --device gc9503v -- ./no-such-adapter              | ./no-such-adapter does not exist
            --device upd160083 -- sh                           | add a calls.toml
            --device gc9503v --tries 0 -- sh                   | at least 1
            --device gc9503v --timeout soon -- sh              | --timeout takes a time
            --device gc9503v --calls sleep,init -- sh          | init is called only first
            --device gc9503v --calls shutdown,wake -- sh       | nothing may follow shutdown
            --device gc9503v --calls brightness -- sh          | is not a call
            --device gc9503v --out pom.xml -- sh               | it is a file
            """)
    void misuseIsExplained(String args, String message) {
        Run run = Run.of(("certify " + args).split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void theCertificateHasEveryRuleAndKeepsTheDriversTextAsText() throws IOException {
        Path out = folder.resolve("out");
        certify(on("call sleep", "echo 'write 3A 66 # <script>'"), "--out", out.toString());
        JsonNode certificate =
                new ObjectMapper().readTree(out.resolve("certificate.json").toFile());
        Map<String, String> statuses = new HashMap<>();
        certificate
                .get("rules")
                .forEach(rule -> statuses.put(
                        rule.get("rule").asText(), rule.get("status").asText()));
        assertThat(statuses)
                .containsEntry("gc9503v.call.sleep.side-effect", "failed")
                .containsEntry("gc9503v.fixed-bits", "waived")
                .containsEntry("gc9503v.sleep-out.wait", "passed")
                .containsEntry("gc9503v.call.mirror.effect", "not exercised");
        assertThat(certificate.get("verdict").asText()).isEqualTo("fail");
        assertThat(certificate.get("command").asText()).contains("--seed 3 --tries 40 -- sh ");
        assertThat(Files.readString(out.resolve("certificate.html")))
                .contains(statuses.keySet())
                .contains("&lt;script&gt;", certificate.get("spec_hash").asText())
                .doesNotContain("<script", "://");
    }

    @Test
    void aUsersDeviceIsCertifiedFromItsOwnCalls() throws IOException {
        Path device = Files.createDirectory(folder.resolve("mine"));
        String toml = """
                format = 1
                device = { id = "mine", name = "Mine", datasheet = "Mine v1" }
                interface = { style = "commands", source = "1" }
                state = [{ name = "up", reset = 0, source = "1" }]
                register = [{ name = "ON", address = 0x11, parameters = 0, sets = { up = 1 }, source = "1" }]
                calls.settings = [{ name = "up", value = "up" }]
                call = [{ name = "init", summary = "It is up", sets = { up = %d }, source = "2" }]
                """;
        List<String> hashes = new ArrayList<>();
        for (int up = 0; up <= 1; up++) {
            Files.writeString(device.resolve("device.toml"), toml.replace("%d", "" + up));
            Run run = certify(":", "--spec", device.toString(), "--device", "mine", "--out", folder.toString());
            assertThat(run.status()).as(run.err()).isEqualTo(1 - up);
            assertThat(run.out()).contains("no [[call]] of the Mine describes sleep");
            hashes.add(new ObjectMapper()
                    .readTree(folder.resolve("certificate.json").toFile())
                    .get("spec_hash")
                    .asText());
        }
        assertThat(hashes).doesNotHaveDuplicates();
    }
}
