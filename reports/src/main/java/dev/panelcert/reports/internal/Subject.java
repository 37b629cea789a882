package dev.panelcert.reports.internal;

import dev.panelcert.spec.Device;
import org.jspecify.annotations.Nullable;

/**
 * What one result is about.
 *
 * @param file the name as the user gave it
 * @param sequence the sequence's name, or null if the file is the sequence
 * @param dialect the shape it was read as, or null if it could not be read
 */
public record Subject(
        String file, @Nullable String sequence, @Nullable String dialect, Device device) {
    /** The file, and the sequence if it has a name. */
    public String label() {
        return sequence == null ? file : file + " (" + sequence + ")";
    }
}
