package dev.panelcert.spec.internal.toml;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * The one place where users' bytes become text. It takes UTF-8 and UTF-16, with or without a byte-order mark, and gives
 * LF line ends and plain spaces. Bytes of a legacy code page, which stand in comments, become U+FFFD.
 */
public final class Text {
    private static final int HEAD = 512;

    private Text() {}

    public static String decode(byte[] bytes) {
        StringWriter text = new StringWriter(bytes.length);
        try (Reader reader = reader(new ByteArrayInputStream(bytes))) {
            reader.transferTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static Reader reader(InputStream stream) throws IOException {
        InputStream buffered = new BufferedInputStream(stream);
        buffered.mark(HEAD);
        byte[] head = buffered.readNBytes(HEAD);
        buffered.reset();
        return new Plain(new InputStreamReader(buffered, charset(head)));
    }

    /** Whether a file that starts with these bytes holds NULs, or more control characters than text does. */
    public static boolean looksBinary(byte[] head) {
        String text = new String(head, charset(head));
        int controls = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == 0) {
                return true;
            }
            controls += c < ' ' && !Character.isWhitespace(c) && c != 0x1A ? 1 : 0;
        }
        return controls * 50 > text.length();
    }

    private static Charset charset(byte[] head) {
        int mark = head.length < 2 ? 0 : (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
        int[] asciiBesideZero = new int[2];
        for (int i = 0; i + 1 < head.length; i += 2) {
            asciiBesideZero[0] += head[i] > 0 && head[i + 1] == 0 ? 1 : 0;
            asciiBesideZero[1] += head[i] == 0 && head[i + 1] > 0 ? 1 : 0;
        }
        if (mark == 0xFFFE || asciiBesideZero[0] * 3 > head.length) {
            return StandardCharsets.UTF_16LE;
        }
        return mark == 0xFEFF || asciiBesideZero[1] * 3 > head.length
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }

    /** Drops marks of no width, and turns every kind of line end and space into the usual one. */
    private static final class Plain extends Reader {
        private final Reader source;
        private boolean afterReturn;

        Plain(Reader source) {
            this.source = source;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int end = offset;
            while (end == offset && length > 0) {
                int count = source.read(buffer, offset, length);
                if (count < 0) {
                    return -1;
                }
                for (int i = offset; i < offset + count; i++) {
                    char c = buffer[i];
                    if (c != '\uFEFF' && c != '\u200B' && c != 0x1A && !(c == '\n' && afterReturn)) {
                        buffer[end++] = c == '\r' ? '\n' : c >= '\u00A0' && Character.isSpaceChar(c) ? ' ' : c;
                    }
                    afterReturn = c == '\r';
                }
            }
            return end - offset;
        }

        @Override
        public void close() throws IOException {
            source.close();
        }
    }
}
