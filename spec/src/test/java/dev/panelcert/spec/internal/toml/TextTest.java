package dev.panelcert.spec.internal.toml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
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

    @Test
    void upToOneControlInFiftyIsText() {
        assertThat(Text.looksBinary(
                        ("\1" + "\t \032ab".repeat(10)).substring(0, 50).getBytes(StandardCharsets.UTF_8)))
                .isFalse();
        assertThat(Text.looksBinary(("\1" + "a".repeat(48)).getBytes(StandardCharsets.UTF_8)))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void aMarkDecidesWhereThereIsNoAscii(String charset) {
        assertThat(Text.decode("\uFEFF屏".getBytes(Charset.forName(charset)))).isEqualTo("屏");
        assertThat(Text.decode("\uFEFF".getBytes(Charset.forName(charset)))).isEmpty();
        assertThat(Text.decode("a".getBytes(Charset.forName(charset)))).isEqualTo("a");
    }

    @Test
    void aStrayNulDoesNotMakeUtf16() {
        assertThat(Text.decode("abcde\0".getBytes(StandardCharsets.UTF_8))).isEqualTo("abcde\0");
    }

    @Test
    void aReaderFillsAnyPartOfABufferAndClosesItsStream() throws IOException {
        List<String> calls = new ArrayList<>();
        InputStream stream = new ByteArrayInputStream("ab\r\n\u200Bµµcd".getBytes(StandardCharsets.UTF_8)) {
            @Override
            public void close() {
                calls.add("close");
            }
        };
        StringBuilder text = new StringBuilder();
        try (Reader reader = Text.reader(stream)) {
            char[] buffer = new char[5];
            assertThat(reader.read(buffer, 3, 0)).isZero();
            for (int count = reader.read(buffer, 3, 2); count > 0; count = reader.read(buffer, 3, 2)) {
                text.append(buffer, 3, count);
            }
        }
        assertThat(text).hasToString("ab\nµµcd");
        assertThat(calls).containsExactly("close");
    }
}
