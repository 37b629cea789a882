package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.formula.Symbol;

/**
 * Something that the chip remembers outside its registers, such as being asleep.
 *
 * @param fragment its value at the start of a fragment
 */
public record State(Symbol symbol, double reset, double fragment, Survives survives, String summary, String source) {
    /** The strongest reset that leaves it alone. */
    public enum Survives {
        NOTHING,
        RESET,
        POWER
    }
}
