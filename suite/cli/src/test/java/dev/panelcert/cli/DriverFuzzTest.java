package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.Replays;
import dev.panelcert.properties.internal.results.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code fuzz -- COMMAND}, on a shell adapter. */
class DriverFuzzTest {
    private static final String SAVED = "out/failures/gc9503v/driver.sleep-out.wait.json";

    /** It logs what it is told in $1. If the file $2 exists, its wake forgets to wait before the next command; if $2.crash does, it dies. */
    private static final String ADAPTER = """
            while read -r line; do
                echo "$line" >>"$1"
                if [ "$line" = 'call wake' ] && [ -f "$2.crash" ]; then exit 3; fi
                case $line in
                hello*) echo supports init sleep wake; continue ;;
                'call init') printf 'write 11\\ndelay 120ms\\nwrite 29\\n' ;;
                'call sleep') printf 'write 10\\ndelay 120ms\\n' ;;
                'call wake') if [ -f "$2" ]; then printf 'write 11\\nwrite 29\\n'; else printf 'write 11\\ndelay 120ms\\n'; fi ;;
                esac
                echo ok
            done
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void needsAShell() {
        HostProgram.need("sh");
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    private Results read(String... names) {
        return Results.read(Stream.of(names).map(folder::resolve).toList());
    }

    private List<String> command(String bug) throws IOException {
        return List.of(
                "sh", Files.writeString(folder.resolve("adapter"), ADAPTER).toString(), path("log"), path(bug));
    }

    private Run drive(String out, String options) throws IOException {
        return drive(out, List.of(options.split(" ")), command("bug"));
    }

    private Run drive(String out, List<String> options, List<String> command) {
        return Run.of(
                Stream.of(List.of("fuzz", "--device", "gc9503v", "--out", path(out)), options, List.of("--"), command)
                        .flatMap(List::stream)
                        .toArray(String[]::new));
    }

    private void plantAndFind() throws IOException {
        Files.createFile(folder.resolve("bug"));
        assertThat(drive("out", "--seed 1 --tries 6 --duration 1ms").status()).isOne();
    }

    @Test
    void aWaivedBreachIsShownAndIsNeitherAFailureNorAPassNorMended() throws IOException {
        plantAndFind();
        Files.writeString(folder.resolve("waivers.toml"), """
                format = 1
                [[waiver]]
                rule = "gc9503v.sleep-out.wait"
                driver = "%s"
                count = 1
                reason = "The bus waits."
                """.formatted(Replays.quoted(command("bug"))));
        List<String> options = List.of("--seed", "1", "--tries", "6", "--waivers", path("waivers.toml"));
        Run run = drive("out", options, command("bug"));
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(run.out()).contains("waived driver.sleep-out.wait: ", "The bus waits.", ", 1 waived");
        assertThat(folder.resolve(SAVED)).exists();
        assertThat(read("out").verdict()).isEqualTo(Outcome.Verdict.PASS);

        Files.createFile(folder.resolve("other"));
        Run other = drive("other-out", options, command("other"));
        assertThat(other.status()).isOne();
        assertThat(other.out()).contains("--waivers " + path("waivers.toml") + " --calls");
    }

    @Test
    void savedCallsThatCrashTheDriverAreNoPassThoughTheSearchMissesThem() throws IOException {
        plantAndFind();
        Path crash = Files.createFile(folder.resolve("bug.crash"));
        Run run = drive("out", "--seed 1 --tries 1");
        assertThat(run.status()).as(run.out()).isEqualTo(2);
        assertThat(run.err()).contains("it could not be judged, and stays saved");
        assertThat(folder.resolve(SAVED)).exists();

        Files.delete(crash);
        Files.delete(folder.resolve("bug"));
        assertThat(drive("out", "--seed 1 --tries 1").status()).isZero();
        assertThat(folder.resolve("out/failures/gc9503v")).isEmptyDirectory();
    }

    @Test
    void anotherDriversPassNeitherMendsNorHidesAFailure() throws IOException {
        plantAndFind();
        Run other = drive("out", List.of("--seed", "1", "--tries", "6"), command("other"));
        assertThat(other.status()).isZero();
        assertThat(other.err()).contains("stays saved").doesNotContain("no longer");
        assertThat(read("out").verdict()).isEqualTo(Outcome.Verdict.UNJUDGED);
    }

    @Test
    void aFailureFoundUnderStrictIsNotMendedByARunWithoutIt() throws IOException {
        List<String> softened = List.of("sh", "-c", """
                while read -r line; do
                    case $line in
                    hello*) echo supports init; continue ;;
                    call*) printf 'write 11 00\\ndelay 120ms\\nwrite 29\\n' ;;
                    esac
                    echo ok
                done""");
        assertThat(drive("out", List.of("--tries", "1", "--strict"), softened).status())
                .isOne();
        Run mild = drive("out", List.of("--tries", "1"), softened);
        assertThat(mild.status()).isZero();
        assertThat(mild.err()).contains("stays saved");
        assertThat(folder.resolve("out/fixed")).doesNotExist();
    }

    @Test
    void aCallThatNeverSaysOkHasNotPassedAndWhatWasNotTriedIsNamed() {
        List<String> declining = List.of("sh", "-c", """
                while read -r line; do
                    case $line in
                    hello*) echo supports init sleep; continue ;;
                    'call init') printf 'write 11\\ndelay 120ms\\nwrite 29\\n' ;;
                    call*) echo error busy; continue ;;
                    esac
                    echo ok
                done""");
        Run run = drive("out", List.of("--seed", "1", "--tries", "6"), declining);
        assertThat(run.out()).contains("so not tried: wake", "its effect was never seen");
        assertThat(read("out").entries())
                .filteredOn(entry -> entry.message().contains("never seen"))
                .extracting(entry -> entry.status().label())
                .containsExactly("skipped");
    }

    @Test
    void aDriversFailureIsShrunkAndTriedFirstAndNoOtherShardHidesIt() throws IOException {
        Files.createFile(folder.resolve("bug"));
        Run failed = drive("one", "--seed 1 --tries 6 --shard 1/2");
        assertThat(failed.status()).as(failed.err()).isOne();
        assertThat(failed.out()).contains("failed driver.sleep-out.wait", "--calls 'init, sleep, wake' --");

        Files.delete(folder.resolve("bug"));
        assertThat(drive("two", "--seed 1 --tries 6 --shard 2/2").status()).isZero();
        assertThat(read("one", "two").entries())
                .filteredOn(entry -> entry.property().equals("driver.sleep-out.wait"))
                .extracting(entry -> entry.status().label())
                .containsExactly("failed");

        Files.delete(folder.resolve("log"));
        assertThat(drive("one", "--seed 2 --tries 6 --duration 200ms").status()).isZero();
        assertThat(Files.readAllLines(folder.resolve("log")))
                .startsWith("hello 1 gc9503v", "start", "call init", "call sleep", "call wake");
        assertThat(folder.resolve("one/fixed/gc9503v/driver.sleep-out.wait.trace"))
                .exists();
    }

    @Test
    void aDriverThatCannotBeRunIsNoPass() {
        Run run = Run.of("fuzz", "--device", "gc9503v", "--duration", "5m", "--out", path("out"), "--", path("none"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).contains("cannot start the adapter", "UNJUDGED");
    }
}
