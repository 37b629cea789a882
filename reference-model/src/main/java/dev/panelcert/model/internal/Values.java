package dev.panelcert.model.internal;

import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The value of every symbol, where the input last changed it, and which limits have not seen that change yet. */
final class Values {
    /** Where an event stands. Events are numbered from 1. Only a file of raw packets has offsets; others have -1. */
    record Place(long event, int line, long time, long offset) {
        Place(long event, int line, long time) {
            this(event, line, time, -1);
        }
    }

    final double[] slots;
    final long[] staleLimits;
    /** Whether a value that a condition reads has changed since the timeline last looked. */
    boolean conditionsStale;
    /** The same for the time that a write takes to latch. */
    boolean latchStale = true;
    /** Whether a limit may have become due since the timeline last settled. */
    boolean unsettled;

    long event;
    int line;
    long time;
    /** How far the time between two events may be off, in seconds. */
    double samplePeriod;
    /** Whether an interval judges the cycle of the bus, so that its limits need no clock. */
    boolean cycleIsMeasured;

    long offset = -1;

    private final Plan plan;
    private final long[] changedBy;
    private final int[] changedOn;
    private final long[] changedAt;
    private final long[] changedOffset;

    Values(Plan plan, double[] start) {
        this.plan = plan;
        slots = start;
        changedBy = new long[start.length];
        changedOn = new int[start.length];
        changedAt = new long[start.length];
        changedOffset = new long[start.length];
        staleLimits = new long[plan.limitWords];
    }

    /** The input sets a value. Setting it again to what it was is no change. */
    void set(int slot, double value) {
        if (Double.doubleToLongBits(slots[slot]) != Double.doubleToLongBits(value) || changedBy[slot] == 0) {
            state(slot, value, line);
        }
    }

    /** The input states a value on a line, as news even if it is the same. */
    void state(int slot, double value, int onLine) {
        changedBy[slot] = event;
        changedOn[slot] = onLine;
        changedAt[slot] = time;
        changedOffset[slot] = offset;
        store(slot, value);
    }

    /** A value goes back to one that the input is not to blame for. */
    void restore(int slot, double value) {
        changedBy[slot] = 0;
        if (Double.compare(slots[slot], value) != 0) {
            store(slot, value);
        }
    }

    private void store(int slot, double value) {
        slots[slot] = value;
        conditionsStale |= plan.watched[slot];
        latchStale |= plan.timesLatch[slot];
        if (plan.unsettles[slot]) {
            unsettled = true;
            for (int limit : plan.limitsOf[slot]) {
                staleLimits[limit >> 6] |= 1L << limit;
            }
        }
    }

    double get(Signal signal) {
        return slots[signal.slot()];
    }

    boolean is(Signal signal) {
        return slots[signal.slot()] == 1;
    }

    /** The number of the event that last changed a value, or 0 if none has. */
    long changedBy(int slot) {
        return changedBy[slot];
    }

    Place here() {
        return new Place(event, line, time, offset);
    }

    /** Where the last change to any of the symbols was, or null if there was none. In one event, the first wins. */
    @Nullable
    Place lastChange(Collection<Symbol> symbols) {
        Place last = null;
        for (Symbol symbol : symbols) {
            int slot = symbol.slot();
            if (changedBy[slot] > (last == null ? 0 : last.event())) {
                last = new Place(changedBy[slot], changedOn[slot], changedAt[slot], changedOffset[slot]);
            }
        }
        return last;
    }
}
