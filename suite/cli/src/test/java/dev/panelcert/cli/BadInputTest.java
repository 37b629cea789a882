package dev.panelcert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever cannot be judged gets its cause on standard error, exit status 2 and no stack trace. */
class BadInputTest {
    private static final String GOOD_LINES = "write 51 FF\n".repeat(10);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            check --device gc9999 -                     | gc9503v
            check -                                     | --device ID
            check --device gc9503v                      | name a FILE
            check --device gc9503v absent.c             | absent.c: no such file
            check --device gc9503v @absent              | @absent: no such file
            convert .                                   | is a directory
            check --device gc9503v --format xml -       | --format
            check --device gc9503v --stirct -           | --strict
            check --device gc9503v --mode pclk=16 -     | '16' has no unit
            check --device gc9503v --sequence x -       | no sequence is named 'x'
            check --device gc9503v --spec absent -      | absent
            chekc                                       | check
            convert                                     | FILE
            convert absent.c                            | absent.c: no such file
            """)
    void badUsage(String line, String cause) {
        assertRefused(Run.withInput("write 11\n", line.split(" ")), cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                        | is empty
            "# only a comment"        | empty but for comments
            wirte 11                  | a.txt:1: unknown keyword 'wirte'; did you mean write?
            int main() { return 0; }  | no init sequence
            """)
    void badContent(String text, String cause) throws IOException {
        String file = Files.writeString(folder.resolve("a.txt"), text).toString();
        assertRefused(Run.of("check", "--device", "gc9503v", file), cause);
        assertRefused(Run.of("convert", file), cause);
    }

    @Test
    void aBinaryFile() throws IOException {
        byte[] noise = new byte[4096];
        new Random(1).nextBytes(noise);
        String file = Files.write(folder.resolve("a.trace"), noise).toString();
        assertRefused(Run.of("check", "--device", "gc9503v", file), "binary file");
    }

    @Test
    void aRailThatTheChipLacksIsShownOnItsLine() {
        Run run = Run.withInput("\npower VXYZ 3V\n", "check", "--device", "gc9503v", "-");
        assertRefused(run, "-:2: ");
        assertThat(run.err()).contains("2 | power VXYZ 3V");
    }

    @Test
    void convertPrintsNoHalfTrace() {
        assertRefused(Run.withInput("write 11\ndelay 5\n", "convert", "-"), "-:2: '5' has no unit");
    }

    @Test
    void controlCharactersDoNotReachTheTerminal() {
        Run run = Run.withInput(GOOD_LINES + "write \u001B[2J\n", "check", "--device", "gc9503v", "-");
        assertRefused(run, "<U+001B>[2J");
        assertThat(run.err()).doesNotContain("\u001B");
    }

    @ParameterizedTest
    @CsvSource({"memory, out of memory", "stack, nested too deeply", "bug, a bug in panelcert"})
    void aFailureOfTheProgramItself(String kind, String cause) {
        InputStream failing = new InputStream() {
            @Override
            public int read() {
                return read(new byte[1], 0, 1);
            }

            @Override
            public int read(byte[] into, int from, int length) {
                switch (kind) {
                    case "memory" -> throw new OutOfMemoryError();
                    case "stack" -> throw new StackOverflowError();
                    default -> throw new IllegalStateException();
                }
            }
        };
        assertRefused(run(failing, OutputStream.nullOutputStream(), "check", "--device", "gc9503v", "-"), cause);
        assertRefused(run(failing, OutputStream.nullOutputStream(), "convert", "-"), cause);
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe, ''", "No space left, 'panelcert: cannot write the output: No space left'"})
    void lostOutputIsNeverAPass(String reason, String said) {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(reason);
            }
        };
        Run run =
                run(new ByteArrayInputStream("write 11".getBytes(UTF_8)), closed, "check", "--device", "gc9503v", "-");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().strip()).isEqualTo(said);
    }

    private static Run run(InputStream in, OutputStream out, String... args) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        return new Run(Main.run(Terminal.of(in, out, err, false), args), "", err.toString(UTF_8));
    }

    private static void assertRefused(Run run, String cause) {
        assertThat(run.err()).contains(cause).doesNotContain("\tat ");
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(2);
    }
}
