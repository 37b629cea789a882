package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.formula.Symbol;
import java.util.List;
import java.util.Map;

/**
 * A pin that is switched in use, or a strap, as its symbol's kind says.
 *
 * @param assumed a strap's level when the input does not say, or NaN
 * @param resetsAt the level that holds the chip in reset, or -1
 * @param values what its codes mean
 */
public record Pin(
        Symbol symbol,
        List<String> aliases,
        int width,
        double assumed,
        int resetsAt,
        Map<Integer, String> values,
        String summary,
        String source) {}
