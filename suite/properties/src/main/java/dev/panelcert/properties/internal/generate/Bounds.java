package dev.panelcert.properties.internal.generate;

import dev.panelcert.spec.internal.Limit;
import java.util.List;

/** What a limit says of some values. It repeats the model's comparison on purpose, to be an oracle for it. */
public final class Bounds {
    private static final double ROUNDING = 1e-12;

    private Bounds() {}

    /** Whether the limit is known to apply and to be broken. */
    public static boolean broken(Limit limit, double[] slots) {
        return excess(limit, slots) > 0;
    }

    /** Whether the limit is known to apply and to hold. */
    static boolean kept(Limit limit, double[] slots) {
        return limit.when().holds(slots) && excess(limit, slots) == 0;
    }

    /** 0 if the limit holds or does not apply, NaN if that is unknown, and else from 1 to 2, growing with the miss. */
    static double excess(Limit limit, double[] slots) {
        if (!limit.when().holds(slots)) {
            return 0;
        }
        double value = limit.value().eval(slots);
        double worst = Double.isNaN(value) ? value : limit.bounds().isEmpty() && value == 0 ? 2 : 0;
        for (Limit.Bound bound : limit.bounds()) {
            double level = bound.at().eval(slots);
            double side = side(value, level);
            boolean beyond = switch (bound.side()) {
                case MIN -> side < 0;
                case MAX -> side > 0;
                case ABOVE -> side <= 0;
                case BELOW -> side >= 0;
                case EQUALS -> Math.abs(side) > 0;
            };
            if (beyond) {
                return 1 + (side == 0 ? 0 : Math.abs(value - level) / (Math.abs(value) + Math.abs(level)));
            }
            worst += side * 0;
        }
        return worst;
    }

    /** A number that changes wherever the value crosses a bound of one of the limits. */
    static long region(List<Limit> limits, double[] slots) {
        long region = 0;
        for (Limit limit : limits) {
            boolean applies = limit.when().holds(slots);
            double value = applies ? limit.value().eval(slots) : Double.NaN;
            region = 31 * region + (!applies ? 0 : limit.bounds().isEmpty() && value == 0 ? 1 : 2);
            for (Limit.Bound bound : limit.bounds()) {
                region = 31 * region + (long) side(value, bound.at().eval(slots));
            }
        }
        return region;
    }

    private static double side(double value, double level) {
        return Math.abs(value - level) <= ROUNDING * Math.abs(value) ? 0 : Math.signum(value - level);
    }
}
