package dev.panelcert.readers.internal.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.readers.internal.Input;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TraceFormatTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "write 11",
                "wirte 11",
                "write 11;\ndelay 5ms;",
                "write 0x11, 0x00",
                "mdoe pclk=16MHz",
                "@1ms write 11 # as in init() { /*",
                "// wake up (twice)\nwrite 11",
                "# define the rails; then wait\n#if this fails, retry\npower VCI 2.8V",
                "write 11\ndelay(120)\nwrite 29"
            })
    void aTraceIsATraceUnderAnyNameEvenIfMistyped(String text) throws IOException {
        for (String name : new String[] {"a.trace", "a.txt", "a.c", "a"}) {
            assertThat(isTrace(name, text)).as(name).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "write(0x11);\ndelay (120);",
                "int x;",
                "#define LCD_HBP 10\n#define LCD_HFP 20",
                "/*\nwrite 11 first\ndelay 120 ms\nread the manual\n*/\nconst cmd_t init[] = {{0x11, NULL, 0, 120}};"
            })
    void sourceIsSourceUnderAnyName(String text) throws IOException {
        for (String name : new String[] {"a.trace", "a.txt", "a.c", "a"}) {
            assertThat(isTrace(name, text)).as(name).isFalse();
        }
    }

    private boolean isTrace(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text, UTF_8);
        try (Input input = Input.open(file.toString(), InputStream.nullInputStream())) {
            return new TraceFormat().recognises(input);
        }
    }
}
