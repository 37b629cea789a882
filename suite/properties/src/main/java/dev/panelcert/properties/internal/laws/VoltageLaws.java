package dev.panelcert.properties.internal.laws;

import dev.panelcert.model.Event;
import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.generate.Frame;
import dev.panelcert.properties.internal.generate.Generators;
import dev.panelcert.properties.internal.generate.Host;
import dev.panelcert.spec.internal.Curve;
import dev.panelcert.spec.internal.Printed;
import dev.panelcert.spec.internal.Quantity;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.formula.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jspecify.annotations.Nullable;

@Label("voltages")
final class VoltageLaws extends Laws {
    /** Results keep 12 digits. */
    private static final double ROUNDING = 1e-9;

    /** One printed row, of a quantity or of a curve. */
    record Witness(String name, @Nullable Symbol code, Printed printed, Printed.Row row, String source) {}

    @Property
    @Label("A code sent to the chip gives the row that the datasheet prints")
    void printedRows(@ForAll("witnesses") Witness witness) {
        Host host = given(witness.printed());
        Printed.Row row = witness.row();
        if (witness.code() != null) {
            drive(host, witness.code(), row.code());
        }
        List<Event> events = host.draft().events();
        double[] slots = host.draft().slots();
        Outcome outcome = judge(events);
        double found = witness.code() == null
                ? outcome.curves()
                        .getOrDefault(witness.name(), Collections.nCopies(row.code() + 1, Double.NaN))
                        .get(row.code())
                : level(outcome, witness.name(), slots);
        double printed = row.value().eval(slots);
        trial.cite(device.cite(witness.source()));
        boolean matches = Math.abs(found - printed) <= row.tolerance() + ROUNDING * Math.abs(printed);
        check(
                matches == row.erratum().isEmpty(),
                events,
                () -> witness.name() + " at code " + row.code() + " is " + found + ", and the datasheet prints "
                        + row.value() + (matches ? ", which " + row.erratum() + " calls a misprint" : ""));
    }

    @Property
    @Label("A voltage table is monotonic, and a linear one keeps its printed step")
    void voltageSteps(@ForAll("tables") Quantity table, @ForAll("seeds") long seed) {
        Symbol code = Objects.requireNonNull(table.code());
        Host host = given(table.printed());
        List<Integer> codes = Frame.codes(bench.site(code).field(), true);
        int[] three = new Random(seed)
                .ints(0, codes.size())
                .distinct()
                .limit(Math.min(3, codes.size()))
                .map(codes::get)
                .sorted()
                .toArray();
        double[] levels = new double[three.length];
        for (int i = 0; i < three.length; i++) {
            drive(host, code, three[i]);
            levels[i] = level(
                    judge(host.draft().events()), table.name(), host.draft().slots());
        }
        Assume.that(three.length == 3 && DoubleStream.of(levels).allMatch(Double::isFinite));
        trial.cite(device.cite(table.source()));
        List<Event> events = host.draft().events();
        Supplier<String> found =
                () -> table.name() + " at codes " + Arrays.toString(three) + " is " + Arrays.toString(levels) + " V";
        List<Printed.Row> rows = table.printed().rows().stream()
                .filter(row -> row.erratum().isEmpty())
                .sorted(Comparator.comparingInt(Printed.Row::code))
                .toList();
        double[] printed = rows.stream()
                .mapToDouble(row -> row.value().eval(host.draft().slots()))
                .toArray();
        if (isMonotonic(printed)) {
            check(
                    isMonotonic(levels),
                    events,
                    () -> found.get() + "; if the table does turn, print rows on both sides of the turn");
        }
        if (rows.size() > 1 && isLinear(table, code)) {
            Printed.Row first = rows.get(0);
            Printed.Row last = rows.get(rows.size() - 1);
            int span = last.code() - first.code();
            double step = (printed[rows.size() - 1] - printed[0]) / span;
            double slack = (first.tolerance() + last.tolerance()) / span + ROUNDING;
            for (int i = 1; i < three.length; i++) {
                check(
                        Math.abs((levels[i] - levels[i - 1]) / (three[i] - three[i - 1]) - step) <= slack,
                        events,
                        () -> found.get() + ", but its printed rows step by " + step + " V");
            }
        }
    }

    @Property
    @Label("A ladder is pinned at its taps, monotonic between them, inside them, and steps by its resistors")
    void ladders(@ForAll("curves") Curve curve, @ForAll("seeds") long seed) {
        Host host = new Host(bench, bench.startUp(), seed);
        List<Symbol> inputs = Stream.concat(
                        Stream.of(curve.reversed()), curve.taps().stream().map(Curve.Tap::level))
                .flatMap(formula -> formula.inputs().stream())
                .distinct()
                .toList();
        for (Symbol input : inputs) {
            if (Double.isNaN(host.draft().slots()[input.slot()])
                    || host.random().nextInt(inputs.size()) < 3) {
                host.set(input, host.any(bench.axis(input).edges(host.draft().slots())));
            }
        }
        double[] slots = host.draft().slots();
        double[] taps = curve.taps().stream()
                .mapToDouble(tap -> tap.level().eval(slots))
                .toArray();
        Assume.that(DoubleStream.of(taps).allMatch(Double::isFinite)
                && !Double.isNaN(curve.reversed().eval(slots)));
        trial.cite(device.cite(curve.source()));
        List<Event> events = host.draft().events();
        List<Double> levels = new ArrayList<>(judge(events).curves().getOrDefault(curve.name(), List.of()));
        same(levels.size(), curve.taps().get(taps.length - 1).code() + 1, events, "points of " + curve.name());
        if (curve.reversed().holds(slots)) {
            Collections.reverse(levels);
        }
        double slack = ROUNDING * DoubleStream.of(taps).map(Math::abs).sum();
        for (int i = 1; i < taps.length; i++) {
            int from = curve.taps().get(i - 1).code();
            int to = curve.taps().get(i).code();
            check(
                    Math.abs(levels.get(from) - taps[i - 1]) <= slack && Math.abs(levels.get(to) - taps[i]) <= slack,
                    events,
                    () -> curve.name() + " is not pinned at its taps " + from + " and " + to);
            // One current flows between two taps. That makes the levels monotonic, and keeps them inside the taps.
            double current = (taps[i] - taps[i - 1])
                    / IntStream.range(from, to)
                            .mapToDouble(code -> resistor(curve, code))
                            .sum();
            IntStream.range(from, to)
                    .forEach(code -> check(
                            Math.abs(levels.get(code + 1) - levels.get(code) - current * resistor(curve, code))
                                    <= slack,
                            events,
                            () -> curve.name() + " steps from " + levels.get(code) + " to " + levels.get(code + 1)
                                    + " after code " + code + ", but its resistor drops "
                                    + current * resistor(curve, code)));
        }
    }

    @Provide
    Arbitrary<Witness> witnesses() {
        List<Witness> all = new ArrayList<>();
        for (Quantity quantity : device.quantities()) {
            quantity.printed().rows().stream()
                    .filter(row -> quantity.code() != null)
                    .forEach(row -> all.add(
                            new Witness(quantity.name(), quantity.code(), quantity.printed(), row, quantity.source())));
        }
        for (Curve curve : device.curves()) {
            curve.printed()
                    .rows()
                    .forEach(row -> all.add(new Witness(curve.name(), null, curve.printed(), row, curve.source())));
        }
        return Generators.among(all, "printed rows");
    }

    @Provide
    Arbitrary<Quantity> tables() {
        return Generators.among(
                device.quantities().stream()
                        .filter(quantity -> quantity.code() != null
                                && quantity.code().kind() == Symbol.Kind.FIELD
                                && quantity.formula().unit().agrees(Unit.VOLT))
                        .toList(),
                "voltage table");
    }

    @Provide
    Arbitrary<Curve> curves() {
        return Generators.among(device.curves(), "curve");
    }

    private Host given(Printed printed) {
        Host host = new Host(
                bench,
                printed.given().keySet().stream().anyMatch(input -> input.kind() == Symbol.Kind.RAIL)
                        ? bench.startUp()
                        : List.of(),
                0);
        printed.given().entrySet().stream()
                .sorted(Comparator.comparingInt(input -> input.getKey().slot()))
                .forEach(input -> drive(host, input.getKey(), input.getValue()));
        return host;
    }

    private static void drive(Host host, Symbol symbol, double value) {
        host.set(symbol, value);
        Assume.that(host.draft().slots()[symbol.slot()] == value);
    }

    /** As results show it, or from its formula if they do not. */
    private double level(Outcome outcome, String name, double[] slots) {
        Outcome.Quantity shown = outcome.quantities().get(name);
        return shown != null
                ? shown.value()
                : device.quantities().stream()
                        .filter(quantity -> quantity.name().equals(name))
                        .mapToDouble(quantity -> quantity.formula().eval(slots))
                        .sum();
    }

    private static double resistor(Curve curve, int code) {
        return curve.resistors().isEmpty() ? 1 : curve.resistors().get(code);
    }

    private static boolean isMonotonic(double[] levels) {
        return IntStream.range(1, levels.length).allMatch(i -> levels[i] >= levels[i - 1])
                || IntStream.range(1, levels.length).allMatch(i -> levels[i] <= levels[i - 1]);
    }

    /** Whether it is written as {@code offset + step * CODE}, with no function and no division by the code. */
    private static boolean isLinear(Quantity table, Symbol code) {
        return table.formula().toString().matches("[-+*\\d. mV]*" + Pattern.quote(code.name()) + "[-+*/\\d. mV]*");
    }
}
