package dev.panelcert.readers.internal;

import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.toml.Text;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Decoded text, a line at a time. Unlike a {@code BufferedReader}, it refuses a line that would fill the heap. */
public final class Lines implements AutoCloseable {
    /** Room for the longest transfer that a capture converts to: 4 MB, at three characters a byte. */
    private static final int LONGEST = 13 << 20;

    private final Reader reader;
    private final char[] buffer = new char[8192];
    private int at;
    private int end;
    private int number;

    /** The lines of text whose line ends are already {@code \n}. */
    public Lines(Reader reader) {
        this.reader = reader;
    }

    /** The lines of a file, however it was saved. */
    public static Lines of(Path file) {
        try {
            return new Lines(Text.reader(Files.newInputStream(file)));
        } catch (IOException failure) {
            throw Input.unreadable(failure);
        }
    }

    /** The next line, or null after the last. */
    public @Nullable String next() {
        if (!fill()) {
            return null;
        }
        if (++number < 0) {
            throw new BadInputException("the file has more than " + Integer.MAX_VALUE + " lines; split it");
        }
        StringBuilder line = new StringBuilder();
        do {
            int from = at;
            while (at < end && buffer[at] != '\n') {
                at++;
            }
            line.append(buffer, from, at - from);
            if (line.length() > LONGEST) {
                throw new BadInputException(number, "the line is longer than " + LONGEST + " characters");
            }
        } while (at == end && fill());
        at++;
        return line.toString();
    }

    /** The number of the line that {@link #next} gave last, from 1. */
    public int number() {
        return number;
    }

    private boolean fill() {
        try {
            while (at >= end && end >= 0) {
                at = 0;
                end = reader.read(buffer);
            }
            return end >= 0;
        } catch (IOException failure) {
            throw Input.unreadable(failure);
        }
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
