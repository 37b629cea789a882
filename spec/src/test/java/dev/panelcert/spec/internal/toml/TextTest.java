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
    void latin1SpacesAndMicroSignsAreRead() {
        assertThat(Text.decode("delay\u00A05\u00A0µs\u00A0\\".getBytes(StandardCharsets.ISO_8859_1)))
                .isEqualTo("delay 5 µs \\");
    }

    @ParameterizedTest
    @CsvSource({"GBK, 初始化昞", "GBK, 一昞", "Big5, 成功", "Shift_JIS, 画面表"})
    void halfACharacterIsNoBackslash(String charset, String comment) {
        byte[] bytes = ("// " + comment).getBytes(Charset.forName(charset));
        assertThat(bytes).endsWith(0x5C);
        assertThat(Text.decode(bytes)).doesNotContain("\\");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GBK", "UTF-8"})
    void aBackslashAfterAWholeCharacterStays(String charset) {
        assertThat(Text.decode("// 初始化\\".getBytes(Charset.forName(charset)))).endsWith("\\");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-8"})
    void textThatIsMostlyChineseIsRead(String charset) {
        String text = "# 一个液晶屏初始化\n".repeat(900) + "屏".repeat(9000) + CLEAN;
        assertThat(Text.decode(text.getBytes(Charset.forName(charset)))).isEqualTo(text);
    }

    @Test
    void nulsAndControlsAreBinary() {
        assertThat(Text.looksBinary("a long line of text\0".getBytes(StandardCharsets.UTF_8)))
                .isTrue();
        assertThat(Text.looksBinary(new byte[] {'a', 1, 2, 3})).isTrue();
    }
}
