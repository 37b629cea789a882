package dev.panelcert.spec.internal.toml;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    private static final String CLEAN = "write 11 # 5 µs\ndelay 5 ms\n";

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "UTF-16BE, false"})
    void everyUnicodeFormReadsAlike(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset));
        assertThat(Text.decode(bytes)).isEqualTo(CLEAN);
        assertThat(Text.looksBinary(bytes)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"write 11 # 5 µs\r\ndelay 5 ms\r\n", "write 11 # 5 µs\rdelay\u00A05\u202Fms\r"})
    void lineEndsAndSpacesBecomeTheUsualOnes(String text) {
        assertThat(Text.decode(text.getBytes(StandardCharsets.UTF_8))).isEqualTo(CLEAN);
    }

    @Test
    void aLegacyByteSpoilsOnlyItself() {
        assertThat(Text.decode("# \u00E9\nwrite 11".getBytes(StandardCharsets.ISO_8859_1)))
                .endsWith("\nwrite 11");
    }

    @Test
    void nulsAndControlsAreBinary() {
        assertThat(Text.looksBinary("a long line of text\0".getBytes(StandardCharsets.UTF_8)))
                .isTrue();
        assertThat(Text.looksBinary(new byte[] {'a', 1, 2, 3})).isTrue();
    }
}
