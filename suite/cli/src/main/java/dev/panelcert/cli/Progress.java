package dev.panelcert.cli;

import java.io.PrintWriter;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/** Shows how far a long read has come, on one line that it wipes at the end. A short read shows nothing. */
final class Progress implements DoubleConsumer {
    private static final long QUIET = 1_000_000_000;
    private static final long PACE = 200_000_000;

    private final PrintWriter err;
    private final LongSupplier nanoseconds;
    private long due;
    private boolean shown;

    Progress(PrintWriter err, LongSupplier nanoseconds) {
        this.err = err;
        this.nanoseconds = nanoseconds;
        due = nanoseconds.getAsLong() + QUIET;
    }

    /** On standard error, if the launcher says that it is a terminal. */
    static DoubleConsumer onTerminal() {
        return Boolean.getBoolean("panelcert.progress")
                ? new Progress(Terminal.system().err(), System::nanoTime)
                : part -> {};
    }

    @Override
    public void accept(double part) {
        long now = nanoseconds.getAsLong();
        if (part >= 1 && shown) {
            err.append(" ".repeat(16)).append('\r').flush();
            shown = false;
        } else if (part < 1 && now - due >= 0) {
            // The cursor goes back, so that whatever is printed next covers the line.
            err.append("reading: " + (int) (100 * part) + "% \r").flush();
            shown = true;
            due = now + PACE;
        }
    }
}
