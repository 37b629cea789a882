package dev.panelcert.spec.internal.toml;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * UTF-8 that may hold bytes of a legacy code page. The JDK's decoder makes them all U+FFFD, but three matter: Latin-1's
 * no-break space and micro sign, and a 5Ch that is the second half of a GBK, Big5 or Shift JIS character. As a backslash,
 * that would join the next line to a comment.
 */
final class Utf8 extends Reader {
    private static final int LONGEST_RUN = 4096;
    private static final byte NO_BREAK_SPACE = (byte) 0xA0;
    private static final byte MICRO = (byte) 0xB5;

    private final InputStream in;
    private final byte[] bytes = new byte[8192];
    private final ByteArrayOutputStream run = new ByteArrayOutputStream();
    private int at;
    private int end;
    private String decoded = "";
    private int given;

    Utf8(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = 0;
        while (count < length) {
            if (given < decoded.length()) {
                buffer[offset + count++] = decoded.charAt(given++);
            } else if (!fill()) {
                return count == 0 ? -1 : count;
            } else if (bytes[at] < 0) {
                decoded = beyondAscii();
                given = 0;
            } else {
                count += ascii(buffer, offset + count, Math.min(length - count, end - at));
            }
        }
        return count;
    }

    private int ascii(char[] buffer, int offset, int most) {
        int count = 0;
        for (; count < most && bytes[at + count] >= 0; count++) {
            buffer[offset + count] = (char) bytes[at + count];
        }
        at += count;
        return count;
    }

    /** Takes the bytes up to the next ASCII one. A long run is cut before the first byte of a character. */
    private String beyondAscii() throws IOException {
        run.reset();
        while (fill() && bytes[at] < 0 && run.size() < LONGEST_RUN + ((bytes[at] & 0x40) == 0 ? 3 : 0)) {
            run.write(bytes[at++]);
        }
        byte[] raw = run.toByteArray();
        String text = new String(raw, StandardCharsets.UTF_8);
        if (Arrays.equals(text.getBytes(StandardCharsets.UTF_8), raw)) {
            return text;
        }
        StringBuilder legacy = new StringBuilder();
        for (byte each : raw) {
            legacy.append(each == NO_BREAK_SPACE ? ' ' : each == MICRO && raw.length <= 2 ? 'µ' : '\uFFFD');
        }
        if (raw.length % 2 == 1 && !legacy.toString().isBlank() && fill() && bytes[at] == '\\') {
            at++;
        }
        return legacy.toString();
    }

    private boolean fill() throws IOException {
        while (at >= end && end >= 0) {
            at = 0;
            end = in.read(bytes);
        }
        return end >= 0;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
