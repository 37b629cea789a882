package dev.panelcert.model.internal;

import dev.panelcert.model.Event;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.Interval;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Measurand;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.formula.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Judges measurements as far as their uncertainty allows: broken if all of the range is illegal, met if all is legal. */
final class IntervalWatch {
    private static final String SAMPLE_PERIOD = Measurand.SAMPLE_PERIOD.label();
    private static final Set<Measurand> CYCLES =
            Set.of(Measurand.SPI_WRITE_CYCLE, Measurand.SPI_READ_CYCLE, Measurand.I2C_CYCLE);

    private final List<Interval> intervals;
    private final Values values;
    private final Ledger ledger;
    private final Map<String, List<Interval>> byName = new HashMap<>();

    IntervalWatch(Plan plan, Values values, Ledger ledger) {
        intervals = plan.device.intervals();
        this.values = values;
        this.ledger = ledger;
    }

    void judge(Event.Measure measure) {
        if (measure.name().equals(SAMPLE_PERIOD)) {
            values.samplePeriod = measure.high();
        }
        for (Interval interval : byName.computeIfAbsent(measure.name(), this::bounding)) {
            if (interval.when().holds(values.slots)) {
                values.cycleIsMeasured |= CYCLES.contains(interval.measurand());
                judge(interval, measure);
            }
        }
    }

    private List<Interval> bounding(String name) {
        try {
            Measurand measurand = Measurand.named(name);
            return intervals.stream()
                    .filter(interval -> interval.measurand() == measurand)
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new BadInputException(values.line, String.valueOf(e.getMessage()));
        }
    }

    private void judge(Interval interval, Event.Measure measure) {
        RuleSpec rule = interval.rule();
        Limit.Bound doubtful = null;
        for (Limit.Bound bound : interval.bounds()) {
            double level = bound.at().eval(values.slots);
            boolean low = bound.excludes(measure.low(), level);
            boolean high = bound.excludes(measure.high(), level);
            if (low && high) {
                Severity severity =
                        bound.soft() && rule.severity() == Severity.ERROR ? Severity.WARNING : rule.severity();
                ledger.breach(
                        rule,
                        severity,
                        values.here(),
                        () -> new Ledger.Words(found(interval, measure) + ", " + LimitWords.relation(bound)
                                + interval.measurand().unit().format(level)));
                return;
            }
            doubtful = low || high || Double.isNaN(level) ? bound : doubtful;
        }
        if (doubtful == null) {
            ledger.met(rule);
        } else {
            String why = Double.isNaN(doubtful.at().eval(values.slots))
                    ? "its limit is not known"
                    : "the sample rate is too low to tell";
            ledger.unjudged(
                    rule, values.here(), () -> new Ledger.Words(found(interval, measure) + "; not judged, as " + why));
        }
    }

    private static String found(Interval interval, Event.Measure measure) {
        Unit unit = interval.measurand().unit();
        return LimitWords.summary(interval.rule()) + ": it measures " + unit.format(measure.low())
                + (measure.high() > measure.low() ? " to " + unit.format(measure.high()) : "");
    }
}
