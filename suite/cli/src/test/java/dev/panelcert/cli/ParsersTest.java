package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The fuzz target on its seeds, and on every input that once broke a parser. */
class ParsersTest {
    @TempDir
    Path folder;

    static List<Path> samples() throws IOException {
        return list("samples");
    }

    static List<Path> found() throws IOException {
        return list("found");
    }

    private static List<Path> list(String name) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources", name))) {
            return files.sorted().toList();
        }
    }

    static String extension(Path file) {
        return file.getFileName().toString().replaceFirst(".*\\.", "");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aSeedIsReadAndNoPartOfItBreaksItsParser(Path sample) throws IOException {
        String extension = extension(sample);
        if (extension.equals("adapter")) {
            HostProgram.need("sh");
        }
        byte[] bytes = Files.readAllBytes(sample);
        assertThat(Parsers.parse(folder, extension, bytes)).isTrue();
        for (int length = 1; length < bytes.length; length += 29) {
            Parsers.parse(folder, extension, Arrays.copyOf(bytes, length));
        }
    }

    @ParameterizedTest
    @MethodSource("found")
    void whatWasFoundStaysFixed(Path input) {
        assertThatNoException().isThrownBy(() -> Parsers.parse(folder, extension(input), Files.readAllBytes(input)));
    }
}
