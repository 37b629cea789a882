package dev.panelcert.model.internal;

import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.Curve;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Rail;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.formula.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The outcome of a run. The state is worked out from the last values when it is asked for. */
public final class Result implements Outcome {
    private static final MathContext DIGITS = new MathContext(12);

    private final DeviceSpec device;
    private final double[] slots;
    private final List<Finding> findings;
    private final long judged;
    private final long notJudged;
    private final List<String> assumptions;
    private final Map<String, Coverage> coverage;

    Result(
            DeviceSpec device,
            double[] slots,
            List<Finding> findings,
            long judged,
            long notJudged,
            List<String> assumptions,
            Map<String, Coverage> coverage) {
        this.device = device;
        this.slots = slots;
        this.findings = findings;
        this.judged = judged;
        this.notJudged = notJudged;
        this.assumptions = assumptions;
        this.coverage = coverage;
    }

    /** A copy of every symbol's last value, to evaluate the device's formulas with. */
    public double[] slots() {
        return slots.clone();
    }

    @Override
    public Verdict verdict() {
        for (Finding finding : findings) {
            if (finding.severity() == Severity.ERROR) {
                return Verdict.FAIL;
            }
        }
        return judged > 0 ? Verdict.PASS : Verdict.UNJUDGED;
    }

    @Override
    public List<Finding> findings() {
        return findings;
    }

    @Override
    public long judged() {
        return judged;
    }

    @Override
    public long notJudged() {
        return notJudged;
    }

    @Override
    public List<String> assumptions() {
        return assumptions;
    }

    @Override
    public Map<String, Coverage> coverage() {
        return coverage;
    }

    @Override
    public Map<String, Long> fields() {
        Map<String, Long> fields = new LinkedHashMap<>();
        for (Symbol symbol : device.symbols().subList(Signal.values().length, slots.length)) {
            boolean held = symbol.kind() == Symbol.Kind.FIELD || symbol.kind() == Symbol.Kind.STATE;
            if (held && !Double.isNaN(slots[symbol.slot()])) {
                fields.put(symbol.name(), (long) slots[symbol.slot()]);
            }
        }
        for (dev.panelcert.spec.internal.Quantity quantity : device.quantities()) {
            double value = quantity.formula().eval(slots);
            if (quantity.shown() && quantity.formula().unit().agrees(Unit.NONE) && value == Math.rint(value)) {
                fields.put(quantity.name(), (long) value);
            }
        }
        return Collections.unmodifiableMap(fields);
    }

    @Override
    public Map<String, Outcome.Quantity> quantities() {
        Map<String, Outcome.Quantity> quantities = new LinkedHashMap<>();
        for (Rail rail : device.rails()) {
            add(quantities, rail.symbol().name(), slots[rail.symbol().slot()], Unit.VOLT);
        }
        for (dev.panelcert.spec.internal.Quantity quantity : device.quantities()) {
            if (quantity.shown()) {
                add(
                        quantities,
                        quantity.name(),
                        quantity.formula().eval(slots),
                        quantity.formula().unit());
            }
        }
        return Collections.unmodifiableMap(quantities);
    }

    private static void add(Map<String, Outcome.Quantity> quantities, String name, double value, Unit unit) {
        for (Unit shown : List.of(Unit.VOLT, Unit.HERTZ, Unit.SECOND)) {
            if (Double.isFinite(value) && unit.agrees(shown)) {
                quantities.put(name, new Outcome.Quantity(tidy(value), shown.symbol()));
            }
        }
    }

    @Override
    public Map<String, List<Double>> curves() {
        Map<String, List<Double>> curves = new LinkedHashMap<>();
        for (Curve curve : device.curves()) {
            List<Double> points = new ArrayList<>();
            for (double level : curve.levels(slots)) {
                if (Double.isFinite(level)) {
                    points.add(tidy(level));
                }
            }
            if (points.size() == curve.size()) {
                curves.put(curve.name(), List.copyOf(points));
            }
        }
        return Collections.unmodifiableMap(curves);
    }

    /** Drops the rounding of binary arithmetic, so that 3.575 + 0.0125 is 3.5875. */
    private static double tidy(double value) {
        return new BigDecimal(value, DIGITS).doubleValue();
    }
}
