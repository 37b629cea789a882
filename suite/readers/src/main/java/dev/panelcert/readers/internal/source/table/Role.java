package dev.panelcert.readers.internal.source.table;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a field of a row is for. The order is that in which names are tried: {@code data_bytes} is a length. */
enum Role {
    WAIT("delay", "wait", "sleep", "pause", "dly", "msec", "_ms"),
    LENGTH("len", "size", "bytes", "count", "cnt", "num"),
    KIND("type", "kind", "_id"),
    DATA("dat", "para", "buf", "arg", "val", "payload"),
    COMMAND("cmd", "command", "reg", "addr", "op", "ins"),
    /** Says nothing of what is sent. */
    OTHER;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> stems;

    Role(String... stems) {
        this.stems = List.of(stems);
    }

    /** The role that a field's name suggests, or null. */
    static @Nullable Role of(String field) {
        String name = "_" + field.toLowerCase(Locale.ROOT);
        for (Role role : values()) {
            for (String stem : role.stems) {
                if (name.contains(stem)) {
                    return role;
                }
            }
        }
        return null;
    }
}
