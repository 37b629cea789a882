package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A named formula.
 *
 * @param code the symbol that its table runs over, or null
 * @param shown whether results list it
 */
public record Quantity(
        String name,
        Formula formula,
        @Nullable Symbol code,
        boolean shown,
        Printed printed,
        String summary,
        String source) {}
