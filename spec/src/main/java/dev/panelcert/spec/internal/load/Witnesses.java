package dev.panelcert.spec.internal.load;

import dev.panelcert.spec.internal.Curve;
import dev.panelcert.spec.internal.Printed;
import dev.panelcert.spec.internal.Quantity;
import dev.panelcert.spec.internal.toml.Table;
import java.util.LinkedHashMap;
import java.util.Map;

/** Compares formulas with the rows that the datasheet prints. */
final class Witnesses {
    private final Map<Table, Quantity> quantities = new LinkedHashMap<>();
    private final Map<Table, Curve> curves = new LinkedHashMap<>();

    void add(Table table, Quantity quantity) {
        quantities.put(table, quantity);
    }

    void add(Table table, Curve curve) {
        curves.put(table, curve);
    }

    /** Records a problem for each printed row that differs, and each misprinted one that does not. */
    void compare(double[] resetValues) {
        quantities.forEach((table, quantity) -> {
            double[] slots = quantity.printed().assume(resetValues);
            for (Printed.Row row : quantity.printed().rows()) {
                if (quantity.code() != null) {
                    slots[quantity.code().slot()] = row.code();
                    compare(table, quantity.name(), row, quantity.formula().eval(slots), slots);
                }
            }
        });
        curves.forEach((table, curve) -> {
            double[] slots = curve.printed().assume(resetValues);
            double[] levels = curve.levels(slots);
            for (Printed.Row row : curve.printed().rows()) {
                compare(table, curve.name(), row, row.code() < levels.length ? levels[row.code()] : Double.NaN, slots);
            }
        });
    }

    private static void compare(Table table, String name, Printed.Row row, double computed, double[] slots) {
        boolean matches = row.matches(computed, slots);
        if (row.erratum().isEmpty() && !matches) {
            table.problem(
                    "printed",
                    name + " at code " + row.code() + " comes to "
                            + row.value().unit().format(computed) + ", but the printed row is " + row.value());
        } else if (!row.erratum().isEmpty() && matches) {
            table.problem(
                    "misprinted",
                    "the erratum " + row.erratum() + " no longer bites: " + name + " at code " + row.code()
                            + " does come to " + row.value());
        }
    }
}
