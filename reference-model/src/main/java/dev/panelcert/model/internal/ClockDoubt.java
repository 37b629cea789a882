package dev.panelcert.model.internal;

import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Signal;

/** What a limit makes of a measured pixel clock, which is a range: a breach stands only if both ends of it break. */
final class ClockDoubt {
    private static final int KEPT = 0;
    private static final int SOFT = 1;
    private static final int HARD = 2;

    private ClockDoubt() {}

    /** The clock at which to judge the limit, or NaN if one end of the range keeps the limit and another does not. */
    static double provable(Limit limit, double[] slots) {
        int slot = Signal.PCLK.slot();
        double clock = slots[slot];
        double mildest = clock;
        int least = breach(limit, slots);
        int most = least;
        for (int side = -1; side <= 1; side += 2) {
            slots[slot] = clock + side * slots[Signal.TOLERANCE.slot()];
            int breach = breach(limit, slots);
            mildest = breach < least ? slots[slot] : mildest;
            least = Math.min(least, breach);
            most = Math.max(most, breach);
        }
        slots[slot] = clock;
        return least == KEPT && most != KEPT ? Double.NaN : mildest;
    }

    private static int breach(Limit limit, double[] slots) {
        if (!limit.when().holds(slots)) {
            return KEPT;
        }
        double value = limit.value().eval(slots);
        int breach = value == 0 && limit.bounds().isEmpty() ? HARD : KEPT;
        for (Limit.Bound bound : limit.bounds()) {
            if (bound.excludes(value, bound.at().eval(slots))) {
                breach = Math.max(breach, bound.soft() ? SOFT : HARD);
            }
        }
        return breach == HARD && limit.warningWhen().holds(slots) ? SOFT : breach;
    }
}
