package dev.panelcert.properties.internal.certify;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Lines to and from an adapter, with bounds on what it may send and a memory of the last ones. */
final class Pipe {
    private static final int LONGEST_LINE = 1 << 20;
    private static final int LONGEST_ANSWER = 16 << 20;
    private static final int REMEMBERED = 8;
    private static final int WIDEST_QUOTE = 100;

    /** When a line was last sent, and when anything last went either way, by {@link System#nanoTime}. */
    volatile long askedAt = System.nanoTime();

    volatile long activeAt = askedAt;

    /** Whether an answer is due. */
    volatile boolean waiting;

    private final InputStream in;
    private final OutputStream out;
    private final byte[] buffer = new byte[LONGEST_LINE];
    private final Deque<String> heard = new ArrayDeque<>();
    private int from;
    private int to;
    private int answered;
    private String question = "";
    private long skipped;

    Pipe(InputStream in, OutputStream out) {
        this.in = in;
        this.out = out;
    }

    /** Asks something new. */
    void ask(String line) {
        begin(line);
        write(line);
    }

    /** The wait starts before the write, which blocks if the adapter does not read. */
    private synchronized void begin(String line) {
        question = line;
        heard.clear();
        skipped = 0;
        answered = 0;
        askedAt = System.nanoTime();
        activeAt = askedAt;
        waiting = true;
    }

    /** Answers the adapter, within the exchange that is under way. */
    void reply(String line) {
        remember("> " + line);
        write(line);
    }

    private void write(String line) {
        try {
            out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
            out.flush();
        } catch (IOException gone) {
            // The read that follows shows its last words, and then its end or its silence.
        }
    }

    void endInput() {
        begin("(end of input)");
        try {
            out.close();
        } catch (IOException gone) {
            // It has ended already, and its status says how.
        }
    }

    /** Whether a whole line has come that has not been read. */
    boolean hasLine() {
        return lineEnd(from) >= 0;
    }

    /** The next line without the space around it, or null at the end. */
    @Nullable
    String read() {
        int end = lineEnd(from);
        while (end < 0) {
            int searched = to - from;
            if (!fill()) {
                return from == to ? null : take(to, to);
            }
            end = lineEnd(searched);
        }
        return take(end, end + 1);
    }

    private String take(int end, int next) {
        String line = new String(buffer, from, end - from, StandardCharsets.UTF_8).strip();
        from = next;
        remember("< " + line);
        return line;
    }

    private int lineEnd(int start) {
        for (int i = start, end = to; i < end; i++) {
            if (buffer[i] == '\n') {
                return i;
            }
        }
        return -1;
    }

    private boolean fill() {
        System.arraycopy(buffer, from, buffer, 0, to - from);
        to = to - from;
        from = 0;
        if (to == buffer.length || answered > LONGEST_ANSWER) {
            throw new AdapterFailure("the adapter floods its output: it printed over "
                    + (to == buffer.length ? "1 MB with no line end" : "16 MB in one answer"));
        }
        try {
            int count = in.read(buffer, to, Math.min(buffer.length - to, 1 << 16));
            if (Thread.currentThread().isInterrupted()) {
                // The run was given up, and the exchange must stay as it was then.
                throw new AdapterFailure("the run was given up");
            }
            activeAt = System.nanoTime();
            to = to + Math.max(0, count);
            answered += count;
            return count >= 0;
        } catch (IOException closed) {
            return false;
        }
    }

    private synchronized void remember(String line) {
        if (heard.size() == REMEMBERED) {
            heard.remove();
            skipped++;
        }
        heard.add(line);
    }

    synchronized String question() {
        return question;
    }

    /** The last exchange, in lines that each start with a line break. */
    synchronized String exchange() {
        StringBuilder text = new StringBuilder("\n  > " + question);
        if (skipped > 0) {
            text.append("\n  < (").append(skipped).append(" more lines)");
        }
        heard.forEach(line -> text.append("\n  ").append(cut(line)));
        int start = from;
        int length = Math.min(to - start, 4 * WIDEST_QUOTE);
        if (length > 0 && !hasLine()) {
            text.append("\n  < ").append(cut(new String(buffer, start, length, StandardCharsets.UTF_8)));
            text.append(" (with no line end)");
        }
        return text.toString();
    }

    static String cut(String line) {
        return line.length() > WIDEST_QUOTE ? line.substring(0, WIDEST_QUOTE) + " ..." : line;
    }
}
