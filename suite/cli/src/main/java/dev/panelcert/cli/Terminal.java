package dev.panelcert.cli;

import dev.panelcert.reports.internal.Ink;
import dev.panelcert.reports.internal.Problem;
import dev.panelcert.reports.internal.Report;
import dev.panelcert.reports.internal.TextReport;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;

/** The three streams of a run, in UTF-8 whatever the locale. Results go to {@code out}, and all else to {@code err}. */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean colour) {
    /** Ends a run whose results cannot be written, which a {@code PrintWriter} alone would hide. */
    static final class OutputLost extends RuntimeException {
        private static final long serialVersionUID = 1L;

        OutputLost(IOException cause) {
            super(cause.getMessage(), cause);
        }
    }

    static Terminal of(InputStream in, OutputStream out, OutputStream err, boolean colour) {
        OutputStream checked = new FilterOutputStream(out) {
            @Override
            public void write(byte[] bytes, int from, int length) {
                try {
                    out.write(bytes, from, length);
                } catch (IOException failure) {
                    throw new OutputLost(failure);
                }
            }
        };
        return new Terminal(in, utf8(checked), utf8(err), colour);
    }

    /** The process's own streams. Java cannot ask about standard output alone, so the launcher says what it is. */
    @SuppressWarnings("SystemConsoleNull")
    static Terminal system() {
        String told = System.getProperty("panelcert.terminal");
        boolean terminal = told == null ? System.console() != null : Boolean.parseBoolean(told);
        return of(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                System.err,
                wantsColour(terminal, System.getenv()));
    }

    static boolean wantsColour(boolean terminal, Map<String, String> environment) {
        return terminal
                && environment.getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(environment.get("TERM"));
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)));
    }

    /** Says something that is not a result. It may hold the user's text, and several lines. */
    void tell(String message) {
        message.lines().forEach(line -> err.append(Ink.harmless(line)).append('\n'));
        err.flush();
    }

    /** Says why a file could not be judged, and shows the line. */
    void tell(String file, Problem problem, Report.Listing listing) {
        out.flush(); // Keeps the order where both streams go to one screen.
        tell(problem.in(Ink.harmless(file)));
        listing.quote(Set.of(problem.line())).forEach((number, line) -> tell(TextReport.quote(number, line)));
    }
}
