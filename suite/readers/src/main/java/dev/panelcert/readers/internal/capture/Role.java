package dev.panelcert.readers.internal.capture;

import java.util.List;

/**
 * What a channel carries.
 *
 * @param names its usual channel names, the likeliest first, in lower-case letters and digits. {@code --pins} takes any
 *     of them as a key, and messages show the first
 */
public record Role(List<String> names) {
    /** From names with spaces between them. */
    public static Role of(String names) {
        return new Role(List.of(names.split(" ")));
    }

    public String name() {
        return names.get(0);
    }
}
