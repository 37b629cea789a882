package dev.panelcert.properties.internal.results;

import com.fasterxml.jackson.annotation.JsonFormat;

/**
 * A shrunk failure, with all that is needed to try it again.
 *
 * @param seed with {@code tries} and {@code focus}, the batch that found it
 * @param driver the command of the driver that failed, or empty
 * @param calls the driver's calls, or empty
 * @param trace the text of the trace, or empty if it has none
 * @param replay a shell command that shows it
 */
public record Failure(
        String device,
        String property,
        @JsonFormat(shape = JsonFormat.Shape.STRING) long seed,
        int tries,
        int focus,
        String driver,
        String calls,
        String trace,
        String replay) {
    /** The id of its property's entry. */
    public String id() {
        return device + "/" + property;
    }
}
