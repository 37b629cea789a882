package dev.panelcert.spec.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A register or command.
 *
 * @param page its page, or -1 if it is on every page
 * @param documented false if the datasheet only names it, so that its data cannot be judged
 * @param offset where its first byte lies among the bytes of all registers
 */
public record Register(
        String name,
        int page,
        int address,
        Access access,
        boolean documented,
        List<Parameter> parameters,
        int offset,
        String summary,
        String source) {

    /** Which way it may be used. */
    public enum Access {
        RW,
        R,
        W
    }

    public boolean readable() {
        return access != Access.W;
    }

    public boolean writable() {
        return access != Access.R;
    }

    /** The fields of all its bytes. */
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>();
        for (Parameter parameter : parameters) {
            fields.addAll(parameter.fields());
        }
        return fields;
    }

    /** How messages name it, such as {@code Sleep Out (11h)}. */
    public String label() {
        return name + " (" + hex(address) + ")";
    }

    /** A byte as datasheets print it, such as {@code 0Ah}. */
    public static String hex(int value) {
        return (value < 0x10 ? "0" : "") + Integer.toHexString(value).toUpperCase(Locale.ROOT) + "h";
    }
}
