package dev.panelcert.properties.internal.generate;

import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A state to reach.
 *
 * @param formulas those whose symbols decide it, in the order in which to work on them
 */
public record Goal(Predicate<double[]> reached, List<Formula> formulas) {
    public static Goal truth(Formula formula, boolean wanted) {
        return new Goal(slots -> wanted ? formula.holds(slots) : formula.eval(slots) == 0, List.of(formula));
    }

    static Goal limit(Limit limit, boolean broken) {
        List<Formula> formulas = new ArrayList<>(List.of(limit.value()));
        limit.bounds().forEach(bound -> formulas.add(bound.at()));
        return new Goal(slots -> broken ? Bounds.broken(limit, slots) : Bounds.kept(limit, slots), formulas);
    }

    /** The limit's value is beyond one of its bounds. */
    static Goal beyond(Limit limit, int index) {
        Limit.Bound bound = limit.bounds().get(index);
        return new Goal(
                slots -> bound.excludes(limit.value().eval(slots), bound.at().eval(slots)),
                List.of(limit.value(), bound.at()));
    }

    /** The symbols that decide it now. */
    Set<Symbol> causes(double[] slots) {
        Set<Symbol> causes = new LinkedHashSet<>();
        formulas.forEach(formula -> formula.causes(slots, causes));
        return causes;
    }
}
