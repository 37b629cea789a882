package dev.panelcert.properties.internal.results;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a property ended. Where results merge, the later one in this list wins, so no pass hides a failure. */
public enum Status {
    /** Planned, but the run ended first. */
    UNREACHED,
    /** It checked nothing, which is never a pass. */
    SKIPPED,
    PASSED,
    /** A driver broke the rule, and a waiver excuses that. */
    WAIVED,
    /** A driver could not be driven. */
    BROKEN,
    FAILED;

    /** Whether it keeps a run from passing, and is told at once. */
    public boolean isFault() {
        return this == BROKEN || this == FAILED;
    }

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
