package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two POSIX launchers, in a made-up checkout whose jar is a copy of its one source. */
@Timeout(120)
class LauncherTest {
    private static final String RELEASED = "suite/cli/src/main/release/bin/panelcert";
    private static final String SOURCE = "spec/src/main/Source";

    /** Files in the folder above the checkout make it fail, wait, or meet an edit. */
    private static final String MAVEN = """
            #!/bin/sh
            echo build >>../builds
            echo Maven speaks
            [ ! -f ../broken ] || exit 1
            text=$(cat spec/src/main/Source)
            while [ -f ../hold ]; do sleep 0.05; done
            if [ -f ../edit ]; then sleep 0.05; cat ../edit >spec/src/main/Source; rm ../edit; sleep 0.05; fi
            echo "$text" >suite/cli/target/panelcert.jar
            """;

    /** It prints the jar and the arguments, and cannot make a class archive. */
    private static final String JAVA = """
            #!/bin/sh
            while [ $# -gt 0 ] && [ "$1" != -jar ]; do shift; done
            [ -s "$2" ] || exit 1
            printf %s "$(cat "$2")"
            shift 2
            printf '<%s>' "$@"
            """;

    @TempDir
    Path folder;

    private Path root;
    private final List<Process> started = new ArrayList<>();

    @BeforeEach
    void checkOut() throws IOException {
        HostProgram.need("sh");
        root = folder.resolve("a checkout");
        for (String launcher : List.of("panelcert", RELEASED)) {
            copy(launcher, root.resolve(launcher));
        }
        write(root.resolve(SOURCE), "one");
        write(root.resolve("spec/devices/chip/device.toml"), "");
        write(folder.resolve("tools/bin/mvn"), MAVEN).toFile().setExecutable(true);
        write(folder.resolve("tools/bin/java"), JAVA).toFile().setExecutable(true);
        age();
    }

    @AfterEach
    void endLaunchers() {
        for (Process process : started) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    private static void copy(String launcher, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        Files.copy(HostProgram.ROOT.resolve(launcher), to, StandardCopyOption.COPY_ATTRIBUTES);
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Puts all that has happened so far in the past, whatever the grain of the file system's clock. */
    private void age() throws IOException {
        FileTime past = FileTime.from(Instant.now().minusSeconds(60));
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, past);
            }
        }
    }

    private Process start(String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().remove("JAVA_HOME");
        builder.environment().put("PATH", folder.resolve("tools/bin") + File.pathSeparator + System.getenv("PATH"));
        started.add(builder.start());
        return started.get(started.size() - 1);
    }

    private Process launch() throws IOException {
        return start(root.resolve("panelcert").toString(), "x");
    }

    private static Run end(Process process) throws Exception {
        assertThat(process.waitFor(1, TimeUnit.MINUTES)).as("the launcher ends").isTrue();
        return new Run(
                process.exitValue(),
                String.join("\n", process.inputReader().lines().toList()),
                String.join("\n", process.errorReader().lines().toList()));
    }

    private int builds() throws IOException {
        return Files.readAllLines(folder.resolve("builds")).size();
    }

    @Test
    void itBuildsOnStandardErrorWhenASourceChangesOrGoesAndOnlyThen() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/panelcert"));
        Run first = end(start(link.toString(), "a b", "*", ""));
        assertThat(first.out()).as(first.err()).isEqualTo("one<a b><*><>");
        assertThat(first.err()).contains("Maven speaks");
        assertThat(end(launch())).isEqualTo(new Run(0, "one<x>", ""));

        age();
        write(root.resolve(SOURCE), "two");
        assertThat(end(launch()).out()).isEqualTo("two<x>");
        age();
        Files.delete(root.resolve("spec/devices/chip/device.toml"));
        end(launch());
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void anEditDuringTheBuildIsBuiltByTheNextRun() throws Exception {
        write(folder.resolve("edit"), "two");
        assertThat(end(launch()).out()).isEqualTo("one<x>");
        assertThat(end(launch()).out()).isEqualTo("two<x>");
    }

    @Test
    void aFailedBuildRunsNoOldJarAndIsTriedAgain() throws Exception {
        end(launch());
        age();
        write(root.resolve(SOURCE), "two");
        Path broken = write(folder.resolve("broken"), "");
        Run failed = end(launch());
        assertThat(failed.status()).isEqualTo(2);
        assertThat(failed.out()).isEmpty();
        Files.delete(broken);
        assertThat(end(launch()).out()).isEqualTo("two<x>");
    }

    @Test
    void aSecondLauncherWaitsForTheBuild() throws Exception {
        Path hold = write(folder.resolve("hold"), "");
        Process first = launch();
        assertThat(first.errorReader().readLine()).contains("building the jar");
        Process second = launch();
        assertThat(second.errorReader().readLine()).contains("waiting for the build in process " + first.pid());
        Files.delete(hold);
        assertThat(end(first).out()).isEqualTo("one<x>");
        assertThat(end(second).out()).isEqualTo("one<x>");
        assertThat(builds()).isOne();
    }

    @Test
    void aLockIsTakenFromADeadOwnerEvenOneThatHadTheSameId() throws Exception {
        Path home = Files.createDirectories(root.resolve("suite/cli/target/launcher"));
        for (String owner : List.of("$(sh -c 'echo $$')", "$$")) {
            Files.deleteIfExists(home.resolve("panelcert.jar"));
            String script = "ln -s \"" + owner + "\" \"$1/lock\" && exec \"$2\" x";
            Run run = end(start("sh", "-c", script, "sh", home.toString(), root + "/panelcert"));
            assertThat(run.out()).isEqualTo("one<x>");
            assertThat(Files.isSymbolicLink(home.resolve("lock"))).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "check --device chip small.c, true",
        "check small.c large.dsi, false",
        "check small.sr, false",
        "check tools, false",
        "check -, false",
        "fuzz, false"
    })
    void onlyACheckOfSmallFilesGoesWithoutTheOptimisingCompiler(String arguments, boolean without) throws Exception {
        write(folder.resolve("tools/bin/java"), "#!/bin/sh\necho \"$@\"\n");
        write(folder.resolve("small.c"), "x");
        write(folder.resolve("small.sr"), "x");
        write(folder.resolve("large.dsi"), "x".repeat(256 << 10));
        Run run = end(start("sh", "-c", "exec \"$0\" " + arguments, root + "/panelcert"));
        assertThat(run.out()).endsWith(arguments);
        assertThat(run.out().contains("TieredStopAtLevel=1")).isEqualTo(without);
    }

    @Test
    void theArchiveRunsThroughALinkAndSaysWhatItLacks() throws Exception {
        copy(RELEASED, folder.resolve("an archive/bin/panelcert"));
        String link = Files.createSymbolicLink(folder.resolve("link"), Path.of("an archive/bin/panelcert"))
                .toString();
        assertThat(end(start("sh", link)).err()).contains("an archive/lib/panelcert.jar is missing");
        write(folder.resolve("an archive/lib/panelcert.jar"), "jar");
        write(folder.resolve("tools/release"), "JAVA_VERSION=\"17.0.1\"\n");
        assertThat(end(start("sh", link, "a b")).out()).isEqualTo("jar<a b>");
        for (String version : List.of("1.8.0_402", "11.0.2", "16")) {
            write(folder.resolve("tools/release"), "JAVA_VERSION=\"" + version + "\"\n");
            Run old = end(start("sh", link));
            assertThat(old.err()).contains("is older than Java 17");
            assertThat(old.status()).isEqualTo(2);
        }
    }
}
