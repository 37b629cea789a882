package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderTest {
    private static final String GOOD = "write 3A 60\n";

    @TempDir
    Path parent;

    private Path folder;

    @BeforeEach
    void filesThatAreNoDrivers() throws IOException {
        folder = parent.resolve("src");
        write("main.c", "int main(void) { return 0; }\n");
        write("empty.h", "");
        write("soc.dtsi", "/ { cpus { }; };\n");
        write("settings.json", "{\"a\": [1,\n");
        write("LICENSE", "Read this first\nYou may copy it\nand change it\n");
        write("build.sh", "rm -f out/*; make\n");
        write("README.md", GOOD);
        write("logo.png", "PNG\0\0\1\2\3\4");
        write(".git/old.trace", "wirte\n");
        write("../neighbour.trace", "wirte\n");
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private Run check() {
        return Run.of("check", "--device=gc9503v", "--format=json", folder.toString());
    }

    @Test
    void nothingToJudgeIsNoPass() throws IOException {
        assertThat(check().status()).isEqualTo(2);
        assertThat(check().json().at("/results/0/problem").asText()).contains("all 8 of its files were skipped");
    }

    @Test
    void eachDriverIsJudgedOnceInOrder() throws IOException {
        write("z.trace", GOOD);
        write("b/deep/init.txt", GOOD);
        write("a.trace", GOOD);
        write("../common/x.trace", GOOD);
        Files.createSymbolicLink(folder.resolve("b/loop"), folder);
        Files.createSymbolicLink(folder.resolve("b/up"), parent);
        Files.createSymbolicLink(folder.resolve("alias"), folder.resolve("b"));
        Files.createSymbolicLink(folder.resolve("lib"), parent.resolve("common"));
        Run run = check();
        assertThat(run.status()).isZero();
        assertThat(run.json().findValuesAsText("file"))
                .map(file -> folder.relativize(Path.of(file)).toString())
                .containsExactly("a.trace", "b/deep/init.txt", "lib/x.trace", "z.trace");
        assertThat(run.err()).contains("skipped 8 of 12 files");
    }

    @ParameterizedTest
    @CsvSource({
        "panel.c, /* never closed",
        "init.txt, write 11~wirte 29",
        "x.trace, nonsense",
        "board.yaml, display:~  - [",
        "bus.sr, PK\3\4"
    })
    void aBrokenDriverIsReported(String name, String text) throws IOException {
        write("a.trace", GOOD);
        write(name, text.replace('~', '\n') + "\n");
        assertThat(check().status()).isEqualTo(2);
        assertThat(check().err()).contains(name + ":");
    }
}
