package dev.panelcert.readers.internal.capture.file;

import dev.panelcert.spec.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** The words of a VCD file. The current one lies in a buffer, so that a value change allocates nothing. */
final class VcdWords implements AutoCloseable {
    private static final int LONGEST = 1 << 17;

    final char[] word = new char[LONGEST];
    int length;
    private final Chars chars;
    private int line;

    VcdWords(Path file, DoubleConsumer progress) {
        chars = new Chars(file, progress);
    }

    boolean next() {
        int c = chars.next();
        while (c >= 0 && c <= ' ' && c != 0) {
            c = chars.next();
        }
        line = c < 0 ? line : chars.line();
        for (length = 0; c > ' ' || c == 0; c = chars.next()) {
            if (length == LONGEST || c == 0) {
                throw problem("this is not VCD text, so the file is corrupt");
            }
            word[length++] = (char) c;
        }
        return length > 0;
    }

    String text() {
        return new String(word, 0, length);
    }

    /** The words up to {@code $end}. Of a long comment only the first are kept. */
    List<String> section() {
        String keyword = text();
        List<String> words = new ArrayList<>();
        while (next()) {
            if (text().equals("$end")) {
                return words;
            }
            if (words.size() < 100) {
                words.add(text());
            }
        }
        throw problem("the file ends inside " + Chars.quote(keyword) + ", so it is truncated; save it again");
    }

    /** A signal's id as a number: exact for up to nine ASCII characters, and a hash beyond. */
    static long id(char[] text, int from, int to) {
        long id = 0;
        for (int i = from; i < to; i++) {
            id = id * 127 + text[i];
        }
        return id;
    }

    BadInputException problem(String message) {
        return new BadInputException(line, message);
    }

    @Override
    public void close() {
        chars.close();
    }
}
