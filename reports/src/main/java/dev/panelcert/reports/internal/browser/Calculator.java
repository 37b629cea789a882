package dev.panelcert.reports.internal.browser;

import dev.panelcert.reports.internal.figure.Band;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Parameter;
import dev.panelcert.spec.internal.Quantity;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.FormulaTable;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.toml.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The data of a device's calculator. A level may depend on several registers, so no table could list it: the page gets
 * the model's own parsed formulas, and {@code calculator.js} evaluates them.
 */
final class Calculator {
    private final DeviceSpec device;
    private final FormulaTable formulas = new FormulaTable();

    private Calculator(DeviceSpec device) {
        this.device = device;
    }

    static Map<String, Object> data(DeviceSpec device) {
        return new Calculator(device).data();
    }

    private Map<String, Object> data() {
        List<Map<String, Object>> quantities = new ArrayList<>();
        for (Quantity quantity : device.quantities()) {
            if (quantity.shown() || !quantity.formula().unit().symbol().isEmpty()) {
                quantities.add(value(quantity.name(), quantity.formula()));
            }
        }
        List<Map<String, Object>> limits = new ArrayList<>();
        device.limits().stream().filter(Band::isRange).forEach(limit -> limits.add(limit(limit)));
        List<Map<String, Object>> bytes = new ArrayList<>();
        device.map().registers().forEach(each -> each.parameters().forEach(one -> bytes.add(parameter(each, one))));
        List<@Nullable Double> reset = new ArrayList<>();
        Arrays.stream(device.resetValues()).forEach(value -> reset.add(Double.isNaN(value) ? null : value));
        return new TreeMap<>(Map.of(
                "reset", reset, "bytes", bytes, "quantities", quantities, "limits", limits, "nodes", formulas.nodes()));
    }

    private Map<String, Object> value(String name, Formula formula) {
        return new TreeMap<>(Map.of(
                "name", name,
                "node", formulas.add(formula),
                "unit", formula.unit().symbol(),
                "inputs", formula.inputs().stream().map(Symbol::slot).toList()));
    }

    private Map<String, Object> limit(Limit limit) {
        Map<String, Object> data = value(limit.label(), limit.value());
        data.put("inputs", limit.inputs().stream().map(Symbol::slot).toList());
        data.put("rule", limit.rule().id());
        data.put("when", formulas.add(limit.when()));
        data.put(
                "bounds",
                limit.bounds().stream()
                        .map(bound -> List.of(
                                Table.word(bound.side()),
                                formulas.add(bound.at()),
                                bound.soft() || limit.rule().severity() == Severity.WARNING))
                        .toList());
        return data;
    }

    private static Map<String, Object> parameter(Register register, Parameter parameter) {
        return new TreeMap<>(Map.of(
                "fixedMask", parameter.fixedMask(),
                "fixed", parameter.fixed(),
                "reserved", parameter.reserved(),
                "fields",
                        parameter.fields().stream()
                                .map(each -> field(register, each))
                                .toList()));
    }

    private static Map<String, Object> field(Register register, Field field) {
        Symbol symbol = field.symbol();
        boolean takes = !field.readOnly() || !register.writable();
        return new TreeMap<>(Map.of(
                "name", field.name(),
                "lsb", field.lsb(),
                "mask", field.mask(),
                "slot", symbol != null && takes ? symbol.slot() : -1,
                "undefined",
                        IntStream.range(0, 1 << field.width())
                                .filter(code -> !field.allows(code))
                                .toArray(),
                "meanings", new TreeMap<>(field.values()),
                "summary", field.summary()));
    }
}
