package dev.panelcert.model.internal;

import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds a legal video mode near one that is not. It mends one broken bound at a time by the cheapest change of one
 * value that breaks no other bound, where a change costs its share of the clock, the line or the frame.
 */
final class ModeSearch {
    private static final List<Signal> KEYS = List.of(
            Signal.PCLK,
            Signal.HACTIVE,
            Signal.HFP,
            Signal.HSYNC,
            Signal.HBP,
            Signal.VACTIVE,
            Signal.VFP,
            Signal.VSYNC,
            Signal.VBP);
    private static final double CLOCK_STEP = 10e3;
    private static final int FARTHEST = 1 << 17;
    private static final int MOST_ROUNDS = 60;
    /** The size is the panel's, so it changes only where nothing else helps. */
    private static final double SIZE_COST = 1000;

    /** One side of a limit: its value stays above the bound if {@code sign} is 1, and below it if that is -1. */
    private record Side(Limit limit, Limit.Bound bound, int sign, List<Signal> keys) {
        /** How far the value lies beyond the bound, or 0. */
        double excess(double[] slots) {
            double value = limit.value().eval(slots);
            double level = bound.at().eval(slots);
            boolean broken = bound.excludes(value, level)
                    && sign * Formula.difference(value, level) <= 0
                    && limit.when().holds(slots);
            return broken ? Math.abs(value - level) + Double.MIN_NORMAL : 0;
        }
    }

    private record Move(Signal key, double value, double excess, double cost) {
        boolean isBetterThan(@Nullable Move other) {
            return other == null || (excess != other.excess ? excess < other.excess : cost < other.cost);
        }
    }

    private final List<Side> sides = new ArrayList<>();
    private final double[] original;
    private final double[] slots;

    private ModeSearch(DeviceSpec device, double[] original) {
        this.original = original;
        slots = original.clone();
        slots[Signal.PCLK.slot()] = Math.max(1, Math.rint(slots[Signal.PCLK.slot()] / CLOCK_STEP)) * CLOCK_STEP;
        for (Limit limit : device.limits()) {
            for (Limit.Bound bound :
                    limit.rule().severity() == Severity.NOTE ? List.<Limit.Bound>of() : limit.bounds()) {
                List<Signal> keys = keys(limit, bound);
                if (!keys.isEmpty() && bound.side() != Limit.Side.MAX && bound.side() != Limit.Side.BELOW) {
                    sides.add(new Side(limit, bound, 1, keys));
                }
                if (!keys.isEmpty() && bound.side() != Limit.Side.MIN && bound.side() != Limit.Side.ABOVE) {
                    sides.add(new Side(limit, bound, -1, keys));
                }
            }
        }
        sides.sort((a, b) -> a.keys().size() - b.keys().size());
    }

    /** The values of a mode that a bound depends on. A bound that ties a porch to a register is the register's to meet. */
    static List<Signal> keys(Limit limit, Limit.Bound bound) {
        List<Symbol> inputs = new ArrayList<>(limit.value().inputs());
        inputs.addAll(bound.at().inputs());
        List<Signal> keys = new ArrayList<>();
        for (Signal key : KEYS) {
            if (inputs.contains(key.symbol())
                    && (bound.side() != Limit.Side.EQUALS
                            || isSize(key)
                            || bound.at().inputs().isEmpty())) {
                keys.add(key);
            }
        }
        return keys;
    }

    /** The nearest legal mode as a trace spells it, or nothing if none was found. */
    static String nearest(DeviceSpec device, double[] slots) {
        ModeSearch search = new ModeSearch(device, slots);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Side broken = search.firstBroken(search.sides);
            if (broken == null) {
                return search.text();
            }
            if (!search.mend(broken, round)) {
                break;
            }
        }
        return "";
    }

    private @Nullable Side firstBroken(List<Side> among) {
        for (Side side : among) {
            if (side.excess(slots) > 0) {
                return side;
            }
        }
        return null;
    }

    private boolean mend(Side broken, int round) {
        List<Side> holding = new ArrayList<>();
        List<Side> simple = new ArrayList<>();
        for (Side side : sides) {
            if (side.excess(slots) == 0) {
                holding.add(side);
                if (side.keys().size() == 1) {
                    simple.add(side);
                }
            }
        }
        Move move = bestMove(broken, broken.keys(), holding);
        // Where every move breaks something else, one is made all the same, by each value in turn.
        for (int i = 0; move == null && i < broken.keys().size(); i++) {
            move = bestMove(
                    broken,
                    List.of(broken.keys().get((round + i) % broken.keys().size())),
                    simple);
        }
        if (move != null) {
            slots[move.key().slot()] = move.value();
        }
        return move != null;
    }

    private @Nullable Move bestMove(Side broken, List<Signal> keys, List<Side> kept) {
        double excess = broken.excess(slots);
        Move best = null;
        for (Signal key : keys) {
            double from = slots[key.slot()];
            List<Side> affected = new ArrayList<>(kept);
            affected.removeIf(side -> !side.keys().contains(key));
            for (int direction = -1;
                    direction <= 1 && !(isSize(key) && broken.keys().size() > 1);
                    direction += 2) {
                double step = direction * (key == Signal.PCLK ? CLOCK_STEP : 1);
                int room = direction > 0 ? FARTHEST : (int) Math.min(Integer.MAX_VALUE / 2.0, -from / step - 1);
                int mending = firstStep(key, from, step, room, () -> broken.excess(slots) == 0);
                int steps = Math.min(
                        mending,
                        firstStep(key, from, step, Math.min(room, mending), () -> firstBroken(affected) != null) - 1);
                slots[key.slot()] = from + steps * step;
                Move move = new Move(key, slots[key.slot()], broken.excess(slots), Math.abs(steps * step) * cost(key));
                slots[key.slot()] = from;
                best = steps > 0 && move.excess() < excess && move.isBetterThan(best) ? move : best;
            }
        }
        return best;
    }

    /** The fewest steps after which a test holds, by bisection, or {@code most + 1}. */
    private int firstStep(Signal key, double from, double step, int most, BooleanSupplier test) {
        int low = 0;
        int high = Math.max(0, most) + 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            slots[key.slot()] = from + middle * step;
            if (test.getAsBoolean()) {
                high = middle;
            } else {
                low = middle;
            }
        }
        slots[key.slot()] = from;
        return high;
    }

    private double cost(Signal key) {
        Signal whole = key == Signal.PCLK
                ? key
                : KEYS.indexOf(key) <= KEYS.indexOf(Signal.HBP) ? Signal.HACTIVE : Signal.VACTIVE;
        return (isSize(key) ? SIZE_COST : 1) / (original[whole.slot()] > 0 ? original[whole.slot()] : 1);
    }

    private static boolean isSize(Signal key) {
        return key == Signal.HACTIVE || key == Signal.VACTIVE;
    }

    private String text() {
        List<String> words = new ArrayList<>();
        for (Signal key : KEYS) {
            double value = slots[key.slot()];
            if (!Double.isNaN(value)) {
                words.add(key.symbol().name().replace("video.", "") + "="
                        + key.symbol().unit().format(value).replace(" ", ""));
            }
        }
        return String.join(" ", words);
    }
}
