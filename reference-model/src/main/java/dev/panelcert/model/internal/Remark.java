package dev.panelcert.model.internal;

import dev.panelcert.model.Finding;
import dev.panelcert.spec.Severity;

/** A finding as plain data. */
public record Remark(
        String rule,
        Severity severity,
        int line,
        long picoseconds,
        long count,
        String message,
        String fix,
        String source,
        String softenedBy,
        long offset)
        implements Finding {

    /** A finding of an input that has no byte offsets. */
    public Remark(
            String rule,
            Severity severity,
            int line,
            long picoseconds,
            long count,
            String message,
            String fix,
            String source,
            String softenedBy) {
        this(rule, severity, line, picoseconds, count, message, fix, source, softenedBy, -1);
    }

    /** One finding on a line, which nothing softened. */
    public Remark(String rule, Severity severity, int line, String message, String fix, String source) {
        this(rule, severity, line, 0, 1, message, fix, source, "");
    }
}
