package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.formula.Symbol;
import java.util.List;

/**
 * A supply or reference input.
 *
 * @param typical its level in a fragment, or NaN
 * @param required whether the chip works only while it is on
 */
public record Rail(
        Symbol symbol, List<String> aliases, double typical, boolean required, String summary, String source) {}
