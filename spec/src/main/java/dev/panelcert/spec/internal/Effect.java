package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A change of state at a trigger.
 *
 * @param held what must have been true for {@code min} seconds, or null
 */
public record Effect(
        Trigger on,
        Formula when,
        @Nullable Formula held,
        Formula min,
        List<Assignment> sets,
        boolean resets,
        String summary,
        String source) {

    /** A state takes a value. */
    public record Assignment(Symbol state, Formula value) {}
}
