package dev.panelcert.spec.internal.formula;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A number with its unit, in volts, seconds and so on. {@code exact} keeps the digits as they were written. */
public record Amount(BigDecimal exact, Unit unit) {
    private static final String PREFIXES = "pnuµμmkKMG";
    private static final int[] POWERS = {-12, -9, -6, -6, -6, -3, 3, 3, 6, 9};
    private static final int LONGEST = 60;

    /**
     * Reads {@code 120ms}, {@code -5.2 V} or {@code 25MHz}, in any letter case. No display runs at millihertz or waits
     * for megaseconds, so {@code mhz} and {@code MS} are taken as they were meant.
     */
    public static Amount parse(String text) {
        String trimmed = text.strip().replace('\u2212', '-');
        int end = trimmed.startsWith("-") || trimmed.startsWith("+") ? 1 : 0;
        while (end < trimmed.length() && "0123456789.".indexOf(trimmed.charAt(end)) >= 0) {
            end++;
        }
        end += exponentLength(trimmed, end);
        BigDecimal number;
        try {
            number = new BigDecimal(end > LONGEST ? "" : trimmed.substring(0, end));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("'" + text + "' is not a number", e);
        }
        String symbol = trimmed.substring(end).strip();
        Amount scale = scale(symbol);
        if (scale == null) {
            scale = scale(usualCase(symbol));
        }
        if (scale == null) {
            throw new IllegalArgumentException("'" + symbol + "' in '" + text + "' is not a unit");
        }
        return scale.times(number);
    }

    /** Programs print small times as {@code 1e-05}. Two digits are enough, and keep the number's size in bounds. */
    private static int exponentLength(String text, int at) {
        int first = text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? at + 2 : at + 1;
        int end = first;
        while (end < text.length() && end < first + 2 && Character.isDigit(text.charAt(end))) {
            end++;
        }
        return end > first && Character.toLowerCase(text.charAt(at)) == 'e' ? end - at : 0;
    }

    /** The nearest double. */
    public double value() {
        return exact.doubleValue();
    }

    Amount times(BigDecimal number) {
        return new Amount(number.multiply(exact), unit);
    }

    /** What one of {@code symbol} is, or null if that is no unit. */
    static @Nullable Amount scale(String symbol) {
        if (symbol.equals("%")) {
            return new Amount(BigDecimal.ONE.scaleByPowerOfTen(-2), Unit.NONE);
        }
        Unit plain = base(symbol);
        if (plain != null) {
            return new Amount(BigDecimal.ONE, plain);
        }
        int prefix = PREFIXES.indexOf(symbol.charAt(0));
        Unit unit = prefix < 0 || symbol.length() == 1 ? null : base(symbol.substring(1));
        if (unit == null) {
            return null;
        }
        int power = POWERS[prefix];
        boolean unheardOf = unit.agrees(Unit.HERTZ) ? power < 0 : power > 3 && !unit.agrees(Unit.OHM);
        return unheardOf ? null : new Amount(BigDecimal.ONE.scaleByPowerOfTen(power), unit);
    }

    private static @Nullable Unit base(String symbol) {
        for (Unit unit : Unit.NAMED) {
            if (unit.symbol().equals(symbol)) {
                return unit;
            }
        }
        return symbol.equals("bps") ? Unit.HERTZ : null;
    }

    private static String usualCase(String symbol) {
        String lower = symbol.toLowerCase(Locale.ROOT);
        if (lower.endsWith("hz") || lower.endsWith("bps")) {
            return lower.replace("hz", "Hz").replace('m', 'M').replace('g', 'G');
        }
        return lower.replace('v', 'V');
    }
}
