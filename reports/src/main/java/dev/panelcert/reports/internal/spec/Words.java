package dev.panelcert.reports.internal.spec;

import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Interval;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Parameter;
import dev.panelcert.spec.internal.Printed;
import dev.panelcert.spec.internal.Quantity;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.Softening;
import dev.panelcert.spec.internal.Trigger;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.toml.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What every form of the description says alike. An empty string is something that does not apply. */
public final class Words {
    private Words() {}

    public static String join(String separator, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }

    public static String labelled(String label, @Nullable Object value) {
        return value == null || value.toString().isEmpty() ? "" : label + value;
    }

    /** A condition, unless it is the constant that stands for none. */
    public static String condition(String label, Formula formula) {
        return formula.equals(Formula.TRUE) || formula.equals(Formula.FALSE) ? "" : label + formula;
    }

    static String bits(Field field) {
        return field.width() == 1 ? Integer.toString(field.lsb()) : field.msb() + ":" + field.lsb();
    }

    /** A field's code after reset, or -1 if the datasheet does not give it. */
    static int reset(Register register, Field field) {
        Parameter parameter = register.parameters().get(field.parameter());
        return (parameter.known() & field.mask()) == field.mask() ? field.extract(parameter.reset()) : -1;
    }

    /** A byte after reset, or -1 unless all its bits are given. */
    public static int reset(Parameter parameter) {
        return parameter.known() == 0xFF ? parameter.reset() : -1;
    }

    static String allowed(@Nullable Symbol symbol) {
        return symbol == null ? "" : labelled("", symbol.allowed());
    }

    /** Codes and their meanings, with neighbours of one meaning as a range. */
    public static String meanings(Map<Integer, String> values) {
        List<String> parts = new ArrayList<>();
        values.forEach((code, meaning) -> {
            if (!meaning.equals(values.get(code - 1))) {
                int last = code;
                while (meaning.equals(values.get(last + 1))) {
                    last++;
                }
                parts.add(code + (last > code ? ".." + last : "") + " = " + meaning);
            }
        });
        return String.join("; ", parts);
    }

    /** A quantity at each legal code of its field, with all else as after reset. Unknown levels are left out. */
    public static Map<Integer, Double> levels(DeviceSpec device, Quantity quantity) {
        Map<Integer, Double> levels = new TreeMap<>();
        Symbol code = quantity.code();
        if (code == null || quantity.formula().unit().symbol().isEmpty()) {
            return levels;
        }
        int width = Stream.concat(
                        device.map().registers().stream()
                                .flatMap(each -> each.fields().stream())
                                .filter(each -> code.equals(each.symbol()))
                                .map(Field::width),
                        device.pins().stream()
                                .filter(each -> code.equals(each.symbol()))
                                .map(each -> each.width()))
                .findFirst()
                .orElse(-1);
        double[] slots = quantity.printed().assume(device.resetValues());
        for (int i = 0; width >= 0 && i < 1 << width; i++) {
            slots[code.slot()] = i;
            double level = quantity.formula().eval(slots);
            if (code.allows(i) && Double.isFinite(level)) {
                levels.put(i, level);
            }
        }
        return levels;
    }

    public static String trigger(@Nullable Trigger trigger) {
        if (trigger instanceof Trigger.Traffic traffic) {
            return (traffic.writes() && traffic.reads() ? "command" : traffic.writes() ? "write" : "read")
                    + traffic.targets().stream()
                            .map(each ->
                                    " " + (each.page() < 0 ? "" : each.page() + ":") + Register.hex(each.address()))
                            .collect(Collectors.joining());
        }
        if (trigger instanceof Trigger.Becomes becomes) {
            return becomes.condition().toString();
        }
        return trigger instanceof Trigger.Moment moment ? Table.word(moment) : "";
    }

    public static String bounds(List<Limit.Bound> bounds) {
        return bounds.stream()
                .map(bound -> Table.word(bound.side()) + " " + bound.at() + (bound.soft() ? " (warning)" : ""))
                .collect(Collectors.joining(", "));
    }

    /** The inputs that printed rows assume. */
    public static String given(Printed printed) {
        return printed.given().entrySet().stream()
                .map(each -> each.getKey().name() + " = " + each.getKey().unit().format(each.getValue()))
                .collect(Collectors.joining(", "));
    }

    public static String interval(Interval interval) {
        return join(
                "; ",
                interval.measurand().label() + ": " + bounds(interval.bounds()),
                condition("when ", interval.when()));
    }

    public static String limit(Limit limit) {
        String bounds = bounds(limit.bounds());
        return join(
                "; ",
                bounds.isEmpty() ? "requires " + limit.value() : limit.value() + ": " + bounds,
                condition("when ", limit.when()),
                condition("only a warning when ", limit.warningWhen()),
                labelled("judged on ", trigger(limit.on())));
    }

    static String softening(Softening softening) {
        return join(
                " ",
                "lowers " + softening.rule().id() + " to "
                        + (softening.to() == null ? "nothing" : softening.to().label()),
                labelled("for ", trigger(softening.access())),
                labelled("with data ", String.join(" or ", softening.data())),
                condition("when ", softening.when()));
    }
}
