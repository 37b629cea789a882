package dev.panelcert.readers.internal.capture;

import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.GeneralRule;

/** The faults that a capture can show whatever the chip. The ids are permanent. */
public enum CaptureRule implements GeneralRule {
    BROKEN_WORD("capture.broken-word", Severity.WARNING, "A frame holds whole words."),
    NACK("capture.nack", Severity.WARNING, "The chip acknowledges its I2C address and each byte written to it."),
    CLOCK_EDGE(
            "capture.clock-edge",
            Severity.WARNING,
            "SPI data holds still around the clock edge on which the chip samples."),
    CUT("capture.cut", Severity.NOTE, "The capture holds each frame from its start to its end."),
    UNCOUNTED("capture.uncounted", Severity.NOTE, "The capture shows every pulse of a clock, and a whole line."),
    LONG_FRAME("capture.long-frame", Severity.NOTE, "A frame is short enough to be kept whole."),
    NO_ADDRESS("capture.no-address", Severity.NOTE, "The register that data belongs to is on the wire.");

    @SuppressWarnings("ImmutableEnumChecker") // A record of strings and an enum.
    private final Wording wording;

    CaptureRule(String id, Severity severity, String summary) {
        wording = new Wording(id, "capture", summary, severity, "the capture itself");
    }

    @Override
    public Wording wording() {
        return wording;
    }
}
