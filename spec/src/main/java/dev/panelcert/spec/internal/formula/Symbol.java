package dev.panelcert.spec.internal.formula;

import org.jspecify.annotations.Nullable;

/**
 * A name that holds a value of its own. Formulas read it from an array of doubles, where NaN is unknown.
 *
 * @param slot its index in that array
 * @param allowed the legal codes of a field or strap, or null if all are legal
 */
public record Symbol(
        String name,
        Kind kind,
        int slot,
        Unit unit,
        @Nullable Codes allowed) {
    /** What sets the value. */
    public enum Kind {
        FIELD,
        STATE,
        STRAP,
        PIN,
        RAIL,
        VIDEO,
        BUS
    }

    /** The datasheet's name. A pin that shares it with a register bit has {@code _PIN} after it in formulas. */
    public String label() {
        return (kind == Kind.PIN || kind == Kind.STRAP) && name.endsWith("_PIN")
                ? name.substring(0, name.length() - 4)
                : name;
    }

    public boolean allows(int code) {
        return allowed == null || allowed.contains(code);
    }

    // The slot identifies a symbol, and a record's generated methods are slow to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Symbol that && slot == that.slot;
    }

    @Override
    public int hashCode() {
        return slot;
    }
}
