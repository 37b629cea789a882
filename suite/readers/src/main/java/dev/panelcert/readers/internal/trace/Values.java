package dev.panelcert.readers.internal.trace;

import dev.panelcert.model.Bytes;
import dev.panelcert.spec.internal.Measurand;
import dev.panelcert.spec.internal.formula.Amount;
import dev.panelcert.spec.internal.formula.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** The values on a trace line: bytes, counts and quantities. */
final class Values {
    static final String TOO_LATE = "the trace runs past 106 days, the longest time that can be counted";

    private static final Pattern NAME = Pattern.compile("[\\p{L}_/][^=@]*");
    private static final Pattern COUNT = Pattern.compile("[0-9]+");
    private static final Pattern BITS = Pattern.compile("(0[bB])?[01]+");

    private Values() {}

    static int hexByte(Words words, String wanted) {
        String word = words.next(wanted);
        int from = word.startsWith("0x") || word.startsWith("0X") ? 2 : 0;
        boolean hex = word.length() > from;
        for (int i = from; hex && i < word.length(); i++) {
            hex = HexFormat.isHexDigit(word.charAt(i));
        }
        if (hex && word.length() - from <= 2) {
            return HexFormat.fromHexDigits(word, from, word.length());
        }
        String advice = hex
                ? "a byte is one or two hex digits, with spaces between bytes"
                : word.contains(",") ? "separate bytes with spaces, not commas" : "write it in hex, as 3A or 0x3A";
        throw words.problem(Words.quote(word) + " is not a byte; " + advice);
    }

    /** The bytes up to the end of the line. */
    static Bytes bytes(Words words) {
        byte[] bytes = new byte[16];
        int size = 0;
        while (words.hasNext()) {
            if (size == bytes.length) {
                bytes = Arrays.copyOf(bytes, size * 2);
            }
            bytes[size++] = (byte) hexByte(words, "a byte");
        }
        return Bytes.copyOf(bytes, 0, size);
    }

    static String name(Words words, String wanted) {
        String word = words.next(wanted);
        if (!NAME.matcher(word).matches()) {
            throw words.problem("expected " + wanted + ", but found " + Words.quote(word));
        }
        return word;
    }

    static int count(Words words, String key) {
        String word = words.next("a whole number for " + key);
        if (!COUNT.matcher(word).matches()) {
            throw words.problem(key + " takes a whole decimal number from 0, with no unit, not " + Words.quote(word));
        }
        if (word.length() > 9) {
            throw words.problem(Words.quote(word) + " is too large for " + key);
        }
        return Integer.parseInt(word);
    }

    static int bits(Words words) {
        String word = words.next("the strap's level in binary, such as 1001");
        if (!BITS.matcher(word).matches()) {
            throw words.problem(Words.quote(word) + " is not binary; give a strap one 0 or 1 a pin, such as 1001");
        }
        String digits = word.replaceFirst("^0[bB]", "");
        if (digits.length() >= Integer.SIZE) {
            throw words.problem("a strap has at most 31 pins, not " + digits.length());
        }
        return Integer.parseInt(digits, 2);
    }

    static double volts(Words words) {
        return amount(words, Unit.VOLT, "a voltage, such as 2.8V or 0V").value();
    }

    static double hertz(Words words, String wanted) {
        double hertz = amount(words, Unit.HERTZ, wanted).value();
        if (hertz <= 0) {
            throw words.problem("expected " + wanted + "; it must be above 0");
        }
        return hertz;
    }

    static double measured(Words words, Measurand measurand) {
        if (!measurand.unit().equals(Unit.NONE)) {
            return picoseconds(words) / 1e12;
        }
        return words.peek().matches("[0-9]{1,18}\\.[0-9]+|[0-9]{10,18}")
                ? Double.parseDouble(words.next(measurand.label()))
                : count(words, measurand.label());
    }

    /** A time, to the nearest picosecond. */
    static long picoseconds(Words words) {
        Amount time = amount(words, Unit.SECOND, "a time, such as 120ms or 10us");
        if (time.exact().signum() < 0) {
            throw words.problem("a time cannot be negative");
        }
        BigDecimal picoseconds = time.exact().scaleByPowerOfTen(12);
        if (picoseconds.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
            throw words.problem(TOO_LATE);
        }
        return picoseconds.setScale(0, RoundingMode.HALF_UP).longValueExact();
    }

    private static Amount amount(Words words, Unit unit, String wanted) {
        String text = words.next(wanted);
        char last = text.charAt(text.length() - 1);
        if (Character.isDigit(last) && isUnit(words.peek())) {
            text += " " + words.next(wanted);
        }
        Amount amount;
        try {
            amount = Amount.parse(text);
        } catch (IllegalArgumentException unreadable) {
            throw words.problem("cannot read " + Words.quote(text) + "; expected " + wanted);
        }
        if (!amount.unit().equals(unit)) {
            String fault = amount.unit().equals(Unit.NONE) ? " has no unit" : " has the wrong unit";
            throw words.problem(Words.quote(text) + fault + "; expected " + wanted);
        }
        return amount;
    }

    private static boolean isUnit(String word) {
        if (word.isEmpty() || !word.chars().allMatch(Character::isLetter)) {
            return false;
        }
        try {
            Amount.parse("1 " + word);
            return true;
        } catch (IllegalArgumentException notAUnit) {
            return false;
        }
    }
}
