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
    /** A driver could not be driven. */
    BROKEN,
    FAILED;

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
