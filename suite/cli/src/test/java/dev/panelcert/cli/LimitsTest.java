package dev.panelcert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.model.internal.dsi.Packet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input past a limit is refused by that limit, and not by a full heap or stack. {@code benchmarks/run} times it. */
class LimitsTest {
    private static final int DEEP = 20_000;

    @TempDir
    Path folder;

    private static String sixty(IntFunction<String> line) {
        return IntStream.range(0, 60).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    static Stream<Arguments> pastALimit() {
        String doubling = "#define A0 1,\n" + sixty(i -> "#define A" + (i + 1) + " A" + i + " A" + i);
        return Stream.of(
                Arguments.of("a.c", "nesting", "int a[] = " + "{".repeat(DEEP) + "}".repeat(DEEP) + ";"),
                Arguments.of("b.c", "nesting", "#if 1\n".repeat(DEEP) + "#endif\n".repeat(DEEP) + "int a;"),
                Arguments.of("c.c", "macro expansion", doubling + "const char init[] = {A60};"),
                Arguments.of("d.c", "#include", "#include \"d.c\"\n#include \"d.c\"\n"),
                Arguments.of("a.py", "nesting", "init = " + "[".repeat(DEEP) + "]".repeat(DEEP)),
                Arguments.of("a.dts", "nesting", "/ {" + "a {".repeat(DEEP) + "};".repeat(DEEP + 1)),
                Arguments.of("a.json", "nesting", "{\"build\": " + "[".repeat(DEEP)),
                Arguments.of("a.yaml", "nesting", "display: " + "[".repeat(DEEP)),
                Arguments.of(
                        "a.ini",
                        "references expand",
                        "[env:x]\nbuild_flags = ${a.v60}\n[a]\nv0 = -DA=1\n"
                                + sixty(i -> "v" + (i + 1) + " = ${a.v" + i + "} ${a.v" + i + "}")));
    }

    private String refusal(String name, byte[] bytes) throws IOException {
        Run run = Run.of(
                "check",
                "--device=gc9503v",
                Files.write(folder.resolve(name), bytes).toString());
        assertThat(run.status()).as(run.out()).isEqualTo(2);
        assertThat(run.err()).doesNotContain("a bug in", "out of memory", "nested too deeply", "\tat ");
        return run.err();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pastALimit")
    void theLimitIsNamed(String name, String limit, String text) throws IOException {
        assertThat(refusal(name, text.getBytes(UTF_8))).containsIgnoringCase(limit);
    }

    @ParameterizedTest
    @ValueSource(strings = {"c", "py", "dts", "ini", "json", "yaml", "trace", "vcd", "csv", "sr", "bin"})
    void randomBytes(String extension) throws IOException {
        byte[] bytes = new byte[100_000];
        new Random(1).nextBytes(bytes);
        refusal("random." + extension, bytes);
    }

    /** Among so many, several start with a header that can be repaired. */
    @Test
    void randomBytesAreNoPackets() throws IOException {
        Random random = new Random(1);
        Stream.Builder<String> arguments = Stream.<String>builder().add("check").add("--device=gc9503v");
        for (int i = 0; i < 300; i++) {
            byte[] bytes = new byte[i % 10 == 0 ? 100_000 : 1000];
            random.nextBytes(bytes);
            arguments.add(Files.write(folder.resolve(i + ".dsi"), bytes).toString());
        }
        assertThat(Run.of(arguments.build().toArray(String[]::new)).out()).contains("300 could not be judged");
    }

    @Test
    void onePacketAtTheEndProvesNothing() throws IOException {
        byte[] bytes = Files.readAllBytes(Path.of("src/test/resources/found/random-bytes-that-end-in-a-packet.dsi"));
        assertThat(refusal("random.dsi", bytes)).contains("holds no DSI packets");
    }

    @Test
    void theSearchForSoundPacketsEnds() throws IOException {
        byte[] longest = {0x39, -1, -1, 0};
        while (new Packet().at(longest, 0, false).header() != Packet.Header.GOOD) {
            longest[3]++;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(new byte[] {0x05, 0x11, 0x00, 0x36, 0x05, 0x11, 0x00, 0x36, 0x05, 0x12, 0x00, 0x36});
        for (int i = 0; i < 50_000; i++) {
            bytes.writeBytes(longest);
        }
        assertThat(refusal("damaged.dsi", bytes.toByteArray())).contains("too damaged");
    }
}
