package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.toml.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The calls of the adapter protocol. */
public enum Verb {
    INIT(""),
    SLEEP(""),
    WAKE(""),
    DISPLAY("on"),
    MIRROR("x y"),
    BRIGHTNESS("level"),
    FORMAT("bits"),
    SHUTDOWN("");

    private final String arguments;
    private final String word = Table.word(this);

    Verb(String arguments) {
        this.arguments = arguments;
    }

    /** The call with this name, or null. */
    public static @Nullable Verb named(String word) {
        for (Verb verb : values()) {
            if (verb.word.equals(word)) {
                return verb;
            }
        }
        return null;
    }

    /** Its name in the protocol. */
    public String word() {
        return word;
    }

    /** The names of its arguments, as a device's {@code sets} uses them. */
    public List<String> arguments() {
        return arguments.isEmpty() ? List.of() : List.of(arguments.split(" "));
    }
}
