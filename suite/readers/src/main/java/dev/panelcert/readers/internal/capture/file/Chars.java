package dev.panelcert.readers.internal.capture.file;

import dev.panelcert.readers.internal.Input;
import dev.panelcert.spec.internal.toml.Text;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/** The characters of a text file in any encoding, with the line number and the progress. */
final class Chars implements AutoCloseable {
    private final Reader reader;
    private final char[] buffer = new char[1 << 15];
    private int at;
    private int end;
    private long line = 1;

    Chars(Path file, DoubleConsumer progress) {
        try {
            double size = Files.size(file) + 1.0;
            reader = Text.reader(new FilterInputStream(Files.newInputStream(file)) {
                private long done;

                @Override
                public int read(byte[] bytes, int from, int length) throws IOException {
                    int count = in.read(bytes, from, length);
                    done += Math.max(0, count);
                    progress.accept(done / size);
                    return count;
                }
            });
        } catch (IOException failure) {
            throw Input.unreadable(failure);
        }
    }

    /** The next character, or -1 after the last. */
    int next() {
        if (at >= end && !fill()) {
            return -1;
        }
        char c = buffer[at++];
        if (c == '\n') {
            line++;
        }
        return c;
    }

    /** Passes over the lines that follow for as long as they are this one, and counts them. */
    long skipRepeats(char[] text, int length) {
        long count = 0;
        while (end - at > length
                && buffer[at + length] == '\n'
                && Arrays.equals(buffer, at, at + length, text, 0, length)) {
            at += length + 1;
            count++;
        }
        line += count;
        return count;
    }

    private boolean fill() {
        try {
            at = 0;
            end = reader.read(buffer);
            return end > 0;
        } catch (IOException failure) {
            throw Input.unreadable(failure);
        }
    }

    /** The line of the next character, or 0 if it is past counting. */
    int line() {
        return line > Integer.MAX_VALUE ? 0 : (int) line;
    }

    /** A piece of the file, short enough for a message. */
    static String quote(String text) {
        return "'" + (text.length() > 40 ? text.substring(0, 40) + "…" : text) + "'";
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException failure) {
            throw Input.unreadable(failure);
        }
    }
}
