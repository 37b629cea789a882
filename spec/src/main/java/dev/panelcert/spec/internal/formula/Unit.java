package dev.panelcert.spec.internal.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A physical dimension, as powers of its base units. {@code symbol} is how it prints. */
public record Unit(int volts, int seconds, int amperes, int degrees, String symbol) {
    public static final Unit NONE = new Unit(0, 0, 0, 0, "");
    public static final Unit VOLT = new Unit(1, 0, 0, 0, "V");
    public static final Unit SECOND = new Unit(0, 1, 0, 0, "s");
    public static final Unit HERTZ = new Unit(0, -1, 0, 0, "Hz");
    public static final Unit BIT_RATE = new Unit(0, -1, 0, 0, "bps");
    public static final Unit AMPERE = new Unit(0, 0, 1, 0, "A");
    public static final Unit OHM = new Unit(1, 0, -1, 0, "ohm");
    public static final Unit FARAD = new Unit(-1, 1, 1, 0, "F");
    public static final Unit WATT = new Unit(1, 0, 1, 0, "W");
    public static final Unit CELSIUS = new Unit(0, 0, 0, 1, "degC");
    /** The unit of {@code unknown}, which agrees with every other. */
    public static final Unit ANY = new Unit(0, 0, 0, 0, "?");

    static final List<Unit> NAMED = List.of(NONE, VOLT, SECOND, HERTZ, AMPERE, OHM, FARAD, WATT, CELSIUS);
    private static final String[] PREFIXES = {"p", "n", "µ", "m", "", "k", "M", "G"};
    private static final int NO_PREFIX = 4;

    /** Whether values of the two can be added or compared. */
    public boolean agrees(Unit other) {
        return isAny()
                || other.isAny()
                || (volts == other.volts
                        && seconds == other.seconds
                        && amperes == other.amperes
                        && degrees == other.degrees);
    }

    boolean isAny() {
        return symbol.equals("?");
    }

    /** This unit times the other raised to {@code power}. */
    Unit times(Unit other, int power) {
        if (isAny() || other.isAny()) {
            return ANY;
        }
        if (other.symbol.isEmpty()) {
            return this;
        }
        int v = volts + power * other.volts;
        int s = seconds + power * other.seconds;
        int a = amperes + power * other.amperes;
        int d = degrees + power * other.degrees;
        Unit product = new Unit(v, s, a, d, "V^" + v + " s^" + s + " A^" + a + " degC^" + d);
        for (Unit named : NAMED) {
            if (named.agrees(product)) {
                return named;
            }
        }
        return product;
    }

    /** The unit in a message about units. */
    public String describe() {
        return symbol.isEmpty() ? "a plain number" : "in " + symbol;
    }

    /** A value as an engineer writes it, such as {@code 4.999 ms}, to 7 digits. */
    public String format(double value) {
        if (!Double.isFinite(value)) {
            return "unknown";
        }
        if (symbol.isEmpty() || isAny()) {
            return digits(value, value == Math.rint(value) ? 15 : 7).toPlainString();
        }
        BigDecimal rounded = digits(value, 7);
        int thousands = value == 0 ? 0 : Math.floorDiv(rounded.precision() - rounded.scale() - 1, 3);
        boolean plain = degrees != 0 || (symbol.equals("V") && Math.abs(value) >= 0.1);
        int highest = symbol.equals("s") ? 0 : PREFIXES.length - 1 - NO_PREFIX;
        thousands = plain ? 0 : Math.max(-NO_PREFIX, Math.min(highest, thousands));
        return rounded.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString() + " "
                + PREFIXES[NO_PREFIX + thousands] + symbol;
    }

    private static BigDecimal digits(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    }

    // The symbol identifies a unit, and a record's generated methods are slow to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit that && symbol.equals(that.symbol);
    }

    @Override
    public int hashCode() {
        return symbol.hashCode();
    }
}
