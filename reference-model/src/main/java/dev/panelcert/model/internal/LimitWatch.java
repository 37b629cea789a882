package dev.panelcert.model.internal;

import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Judges limits when their state matters, and finds the event that is to blame. */
final class LimitWatch {
    private final DeviceSpec device;
    private final Values values;
    private final Ledger ledger;
    private final Limit[] limits;
    /** For each limit that stands broken, the last event that it was reported for. Otherwise 0. */
    private final long[] reported;
    /** For a limit with a trigger, where its standing breach was first seen. */
    private final Values.Place[] firstSeen;
    /** The standing breaches that were reported at their full severity. */
    private final BitSet hard = new BitSet();

    private double[] searchedFrom = {};
    private String nearestMode = "";

    LimitWatch(Plan plan, Values values, Ledger ledger) {
        device = plan.device;
        this.values = values;
        this.ledger = ledger;
        limits = plan.device.limits().toArray(new Limit[0]);
        reported = new long[limits.length];
        firstSeen = new Values.Place[limits.length];
    }

    /** Whether any limit has yet to see a change. */
    boolean anyStale() {
        long any = 0;
        for (long word : values.staleLimits) {
            any |= word;
        }
        return any != 0;
    }

    /** Judges the limits that have yet to see a change: those in the bit set, or all if that is null. */
    void judgeStale(long @Nullable [] among) {
        for (int word = 0; word < values.staleLimits.length; word++) {
            long due = values.staleLimits[word] & (among == null ? -1L : among[word]);
            values.staleLimits[word] &= ~due;
            for (; due != 0; due &= due - 1) {
                judge(word * Long.SIZE + Long.numberOfTrailingZeros(due));
            }
        }
    }

    void judge(int position) {
        double clock = values.get(Signal.PCLK);
        double tolerance = values.get(Signal.TOLERANCE);
        if (!(tolerance > 0 && clock > 0)) {
            judgeExactly(position);
            return;
        }
        Limit limit = limits[position];
        double provable = ClockDoubt.provable(limit, values.slots);
        if (Double.isNaN(provable)) {
            reported[position] = 0;
            Values.Place place = values.lastChange(limit.inputs());
            ledger.unjudged(
                    limit.rule(),
                    place == null ? values.here() : place,
                    () -> LimitWords.unproven(limit, clock, tolerance));
        } else {
            values.slots[Signal.PCLK.slot()] = provable;
            judgeExactly(position);
            values.slots[Signal.PCLK.slot()] = clock;
        }
    }

    private void judgeExactly(int position) {
        Limit limit = limits[position];
        double[] slots = values.slots;
        double applies = limit.when().eval(slots);
        if (applies == 0) {
            reported[position] = 0;
            return;
        }
        double value = limit.value().eval(slots);
        boolean known = !Double.isNaN(value);
        boolean broken = value == 0 && limit.bounds().isEmpty();
        Limit.Bound crossed = null;
        for (int i = 0; i < limit.bounds().size() && !broken; i++) {
            Limit.Bound bound = limit.bounds().get(i);
            double level = bound.at().eval(slots);
            known &= !Double.isNaN(level);
            broken = bound.excludes(value, level);
            crossed = broken ? bound : null;
        }
        if (broken && !Double.isNaN(applies)) {
            report(position, crossed);
            return;
        }
        reported[position] = 0;
        if (broken || !known) {
            noteUnknown(limit);
        } else if (!Double.isNaN(applies)) {
            ledger.met(limit.rule());
        }
    }

    private void report(int position, Limit.@Nullable Bound crossed) {
        Limit limit = limits[position];
        Set<Symbol> causes = new LinkedHashSet<>();
        limit.value().causes(values.slots, causes);
        if (crossed != null) {
            crossed.at().causes(values.slots, causes);
        }
        Values.Place change = values.lastChange(causes);
        boolean standing = reported[position] != 0 && (change == null || change.event() <= reported[position]);
        boolean soft =
                (crossed != null && crossed.soft()) || limit.warningWhen().holds(values.slots);
        limit.when().causes(values.slots, causes);
        if (!soft) {
            // What made a warning an error is a cause, and news.
            limit.warningWhen().causes(values.slots, causes);
        }
        Values.Place place = values.lastChange(causes);
        if (limit.on() != null) {
            place = standing ? firstSeen[position] : values.here();
        } else if (place == null || (standing && (soft || hard.get(position)))) {
            return;
        }
        firstSeen[position] = place;
        // A limit may be judged as the next event begins, and what that event changes is news.
        reported[position] = limit.on() == null ? place.event() : values.event;
        hard.set(position, !soft);
        Severity severity = soft && limit.rule().severity() == Severity.ERROR
                ? Severity.WARNING
                : limit.rule().severity();
        ledger.breach(
                limit.rule(),
                severity,
                place,
                () -> new Ledger.Words(LimitWords.breach(limit, crossed, values.slots), fix(limit, crossed), ""));
    }

    /** For a video limit, the nearest legal mode. The findings of one state share it. */
    private String fix(Limit limit, Limit.@Nullable Bound crossed) {
        if (crossed == null
                || ModeSearch.keys(limit, crossed).isEmpty()
                || limit.rule().severity() == Severity.NOTE) {
            return "";
        }
        if (!Arrays.equals(searchedFrom, values.slots)) {
            searchedFrom = values.slots.clone();
            nearestMode = ModeSearch.nearest(device, values.slots);
        }
        String own = limit.rule().fix();
        return nearestMode.isEmpty()
                ? ""
                : own + (own.isEmpty() ? "" : "; ") + "the nearest legal mode is " + nearestMode;
    }

    /**
     * Says that a limit was not judged, if the input touched it and left out something that it could have given. Rails,
     * pins, video and a bus that are never named are taken as right, which the assumptions say.
     */
    private void noteUnknown(Limit limit) {
        Set<Symbol> causes = new LinkedHashSet<>();
        limit.value().causes(values.slots, causes);
        for (Limit.Bound bound : limit.bounds()) {
            bound.at().causes(values.slots, causes);
        }
        limit.when().causes(values.slots, causes);
        List<String> missing = new ArrayList<>();
        for (Symbol cause : causes) {
            if (Double.isNaN(values.slots[cause.slot()])) {
                boolean couldBeGiven = switch (cause.kind()) {
                    case FIELD, STATE, STRAP -> true;
                    case VIDEO -> values.is(Signal.VIDEO_ON);
                    case BUS ->
                        !Double.isNaN(values.get(Signal.I2C))
                                && !(values.cycleIsMeasured && cause.slot() == Signal.CLOCK.slot());
                    case PIN, RAIL -> false;
                };
                if (!couldBeGiven) {
                    return;
                }
                missing.add(cause.label());
            }
        }
        Values.Place place = values.lastChange(causes);
        if (place != null) {
            ledger.unjudged(limit.rule(), place, () -> LimitWords.unknown(limit, missing));
        }
    }
}
