package dev.panelcert.model.internal.picture;

import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Parameter;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Names the fields, pins and states that give formulas their values. */
final class Causes {
    private static final int MOST = 6;

    private final DeviceSpec device;
    private final double[] slots;

    Causes(DeviceSpec device, double[] slots) {
        this.device = device;
        this.slots = slots;
    }

    /** The known ones, with their values. Of many, those that have left their reset values say more. */
    String known(List<Formula> formulas) {
        List<Symbol> known = deciding(formulas, true);
        double[] reset = device.resetValues();
        List<Symbol> changed = known.stream()
                .filter(symbol -> slots[symbol.slot()] != reset[symbol.slot()])
                .toList();
        return list(known.size() <= MOST || changed.isEmpty() ? known : changed);
    }

    /** Why a value is unknown, as a clause. */
    String unknown(List<Formula> formulas) {
        List<Formula> open = formulas.stream()
                .filter(formula -> !Double.isFinite(formula.eval(slots)))
                .toList();
        List<Symbol> missing = deciding(open, false);
        String given = known(open);
        return missing.isEmpty()
                ? "the datasheet does not say" + (given.isEmpty() ? "" : " for " + given)
                : "the input does not give " + list(missing);
    }

    private List<Symbol> deciding(List<Formula> formulas, boolean known) {
        Set<Symbol> found = new LinkedHashSet<>();
        formulas.forEach(formula -> formula.causes(slots, found));
        return found.stream()
                .filter(symbol -> Double.isNaN(slots[symbol.slot()]) != known)
                .toList();
    }

    private String list(List<Symbol> symbols) {
        List<String> words = new ArrayList<>();
        for (Symbol symbol : symbols.subList(0, Math.min(MOST, symbols.size()))) {
            double value = slots[symbol.slot()];
            words.add(symbol.name()
                    + (Double.isNaN(value) ? "" : " = " + symbol.unit().format(value))
                    + home(symbol));
        }
        return String.join(", ", words) + (symbols.size() > MOST ? " and " + (symbols.size() - MOST) + " more" : "");
    }

    private String home(Symbol symbol) {
        for (Register register : device.map().registers()) {
            for (Parameter parameter : register.parameters()) {
                for (Field field : parameter.fields()) {
                    if (symbol.equals(field.symbol())) {
                        String page = register.page() > 0 ? "page " + register.page() + ", " : "";
                        return String.format(" (%s%02Xh)", page, register.address());
                    }
                }
            }
        }
        boolean wired = symbol.kind() == Symbol.Kind.PIN || symbol.kind() == Symbol.Kind.STRAP;
        return wired ? " (" + symbol.kind().name().toLowerCase(Locale.ROOT) + ")" : "";
    }
}
