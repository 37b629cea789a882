package dev.panelcert.readers.internal.source;

import dev.panelcert.model.Finding;
import dev.panelcert.model.internal.Remark;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.GeneralRule;

/** The faults that source can have whatever the chip. The ids are permanent. */
public enum SourceRule implements GeneralRule {
    LENGTH_MISMATCH("source.length-mismatch", Severity.ERROR, "A row's declared length equals the bytes it lists."),
    BYTE_OVERFLOW("source.byte-overflow", Severity.WARNING, "Every value in a byte array fits in a byte."),
    MARKER_CLASH("source.marker-clash", Severity.WARNING, "No command in a table has the value of one of its markers."),
    OTHER_CHIP("source.other-chip", Severity.ERROR, "A table does not send another chip's unlock key."),
    UNDECIDED("source.undecided-condition", Severity.NOTE, "The files and -D options decide which rows are compiled."),
    TIMING_INCOMPLETE(
            "source.timing-incomplete",
            Severity.NOTE,
            "A file gives the clock, the size, the porches and the sync widths."),
    TIMING_CONFLICT(
            "source.timing-conflict",
            Severity.NOTE,
            "A file gives each value of a video mode once, or always the same.");

    @SuppressWarnings("ImmutableEnumChecker") // A record of strings and an enum.
    private final Wording wording;

    SourceRule(String id, Severity severity, String summary) {
        wording = new Wording(id, "source", summary, severity, "the driver's own source");
    }

    @Override
    public Wording wording() {
        return wording;
    }

    /** A finding of this rule. */
    public Finding at(int line, String message, String fix) {
        return new Remark(id(), severity(), line, message, fix, source());
    }
}
