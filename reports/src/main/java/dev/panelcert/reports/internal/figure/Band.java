package dev.panelcert.reports.internal.figure;

import dev.panelcert.reports.internal.spec.Words;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.formula.Unit;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the limits on one value let it lie. An end that no limit sets is infinite.
 *
 * @param min with {@code max}, the range that is no error
 * @param softMin with {@code softMax}, the range that is no warning either
 * @param limits those that apply
 * @param excluded the ends that are themselves beyond a limit, as in "below 70 Hz"
 */
public record Band(double min, double softMin, double softMax, double max, List<Limit> limits, Set<Double> excluded) {
    /** The band of the value that is written as {@code value}, while the chip is in the state {@code slots}. */
    public static Band of(DeviceSpec device, String value, double[] slots) {
        double[] low = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        double[] high = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        Set<Limit> limits = new LinkedHashSet<>();
        Set<Double> excluded = new HashSet<>();
        for (Limit limit : device.limits()) {
            if (!isRange(limit)
                    || !limit.value().toString().equals(value)
                    || !limit.when().holds(slots)) {
                continue;
            }
            for (Limit.Bound bound : limit.bounds()) {
                double at = bound.at().eval(slots);
                if (!Double.isFinite(at)) {
                    continue;
                }
                limits.add(limit);
                if (bound.excludes(at, at)) {
                    excluded.add(at);
                }
                int which = isSoft(limit, bound, slots) ? 1 : 0;
                if (bound.side() != Limit.Side.MAX && bound.side() != Limit.Side.BELOW) {
                    low[which] = Math.max(low[which], at);
                }
                if (bound.side() != Limit.Side.MIN && bound.side() != Limit.Side.ABOVE) {
                    high[which] = Math.min(high[which], at);
                }
            }
        }
        return new Band(
                low[0], Math.max(low[0], low[1]), Math.min(high[0], high[1]), high[0], List.copyOf(limits), excluded);
    }

    /**
     * The band of a table that only limits on other values bound, such as on its distance from another rail. It is
     * found by trying each code, so its ends are levels of the table. It has no limits if the codes that pass are not
     * one run.
     */
    public static Band swept(DeviceSpec device, Symbol code, Map<Integer, Double> levels, double[] state) {
        List<Limit> limits = bearingOn(device, code, state);
        TreeMap<Double, Severity> worst = new TreeMap<>();
        double[] slots = state.clone();
        levels.forEach((at, level) -> {
            slots[code.slot()] = at;
            worst.putIfAbsent(level, Severity.NOTE);
            for (Limit limit : limits) {
                for (Limit.Bound bound : limit.bounds()) {
                    if (limit.when().holds(slots)
                            && bound.excludes(
                                    limit.value().eval(slots), bound.at().eval(slots))) {
                        Severity severity = isSoft(limit, bound, slots) ? Severity.WARNING : Severity.ERROR;
                        worst.merge(level, severity, (one, other) -> one.compareTo(other) > 0 ? one : other);
                    }
                }
            }
        });
        double[] hard = run(worst, Severity.WARNING);
        double[] soft = run(worst, Severity.NOTE);
        return hard == null || soft == null
                ? new Band(
                        Double.NEGATIVE_INFINITY,
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY,
                        Double.POSITIVE_INFINITY,
                        List.of(),
                        Set.of())
                : new Band(hard[0], soft[0], soft[1], hard[1], limits, Set.of());
    }

    /** The limits that a field has a part in, and that can be judged in a state. */
    private static List<Limit> bearingOn(DeviceSpec device, Symbol code, double[] slots) {
        return device.limits().stream()
                .filter(limit -> isRange(limit) && limit.inputs().contains(code))
                .filter(limit ->
                        limit.when().holds(slots) && !Double.isNaN(limit.value().eval(slots)))
                .toList();
    }

    /** The ends of the levels that are no worse than {@code most}, open where the table ends; null unless one run. */
    private static double @Nullable [] run(TreeMap<Double, Severity> worst, Severity most) {
        List<Double> kept = worst.entrySet().stream()
                .filter(level -> level.getValue().compareTo(most) <= 0)
                .map(Map.Entry::getKey)
                .toList();
        if (kept.isEmpty()) {
            return null;
        }
        double low = kept.get(0);
        double high = kept.get(kept.size() - 1);
        return worst.subMap(low, true, high, true).size() > kept.size()
                ? null
                : new double[] {
                    low == worst.firstKey() ? Double.NEGATIVE_INFINITY : low,
                    high == worst.lastKey() ? Double.POSITIVE_INFINITY : high
                };
    }

    /** Whether a limit bounds a state, rather than one moment or something that is not judged. */
    public static boolean isRange(Limit limit) {
        return !limit.bounds().isEmpty() && limit.on() == null && limit.rule().severity() != Severity.NOTE;
    }

    private static boolean isSoft(Limit limit, Limit.Bound bound, double[] slots) {
        return bound.soft()
                || limit.rule().severity() == Severity.WARNING
                || limit.warningWhen().holds(slots);
    }

    /** The first limit that a value breaks, or null. */
    public @Nullable Limit brokenBy(double value, double[] slots) {
        return limits.stream()
                .filter(limit -> limit.bounds().stream()
                        .anyMatch(bound -> bound.excludes(value, bound.at().eval(slots))))
                .findFirst()
                .orElse(null);
    }

    /** The range in words, such as {@code 3.3 V to 3.6 V; a warning below, and an error below 3 V or above 3.6 V}. */
    public String words(Unit unit) {
        if (softMin == min && softMax == max) {
            return range(unit);
        }
        String warning = softMin == min ? "above" : softMax == max ? "below" : "outside";
        String errors = Words.join(
                " or ",
                Double.isFinite(min) ? (excluded.contains(min) ? "up to " : "below ") + unit.format(min) : "",
                Double.isFinite(max) ? (excluded.contains(max) ? "from " : "above ") + unit.format(max) : "");
        return range(unit) + "; a warning " + warning + Words.labelled(", and an error ", errors);
    }

    private String range(Unit unit) {
        String low = (excluded.contains(softMin) ? "over " : "") + unit.format(softMin);
        String high = (excluded.contains(softMax) ? "under " : "") + unit.format(softMax);
        if (Double.isInfinite(softMin)) {
            return Double.isInfinite(softMax) ? "every level" : excluded.contains(softMax) ? high : "up to " + high;
        }
        if (Double.isInfinite(softMax)) {
            return excluded.contains(softMin) ? low : "from " + low;
        }
        return softMin == softMax ? low : low + " to " + high;
    }

    DoubleStream ends() {
        return DoubleStream.of(min, softMin, softMax, max).filter(Double::isFinite);
    }
}
