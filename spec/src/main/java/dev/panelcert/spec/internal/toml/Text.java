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
 * LF line ends and plain spaces. Bytes of a legacy code page, which stand in comments, become U+FFFD, but for
 * those that {@link Utf8} knows.
 */
public final class Text {
    private static final int HEAD = 8192;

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
        Charset charset = charset(head);
        return new Plain(
                charset.equals(StandardCharsets.UTF_8) ? new Utf8(buffered) : new InputStreamReader(buffered, charset));
    }

    /** Whether a file that starts with these bytes holds NULs, or more control characters than text does. */
    public static boolean looksBinary(byte[] head) {
        return looksBinary(new String(head, charset(head)));
    }

    private static boolean looksBinary(String text) {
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
        if (mark == 0xFFFE || mark == 0xFEFF) {
            return mark == 0xFFFE ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        Charset wide = asciiBesideZero[0] >= asciiBesideZero[1] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        int ascii = Math.max(asciiBesideZero[0], asciiBesideZero[1]);
        // Comments in Chinese leave little ASCII, so the whole must then read as text.
        return ascii * 3 > head.length || (ascii * 12 > head.length && readsAsLines(new String(head, wide)))
                ? wide
                : StandardCharsets.UTF_8;
    }

    private static boolean readsAsLines(String text) {
        return !looksBinary(text) && text.lines().count() > 1;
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
