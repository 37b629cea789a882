package dev.panelcert.spec.internal.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/** A set of small numbers, written as {@code 0..199, 0xFF}. */
public final class Codes {
    private static final int LARGEST = 0xFFFF;

    private final BitSet codes = new BitSet();

    private Codes() {}

    /** Every code of a field that is {@code width} bits wide. */
    public static Codes all(int width) {
        Codes all = new Codes();
        all.codes.set(0, 1 << width);
        return all;
    }

    public static Codes parse(String text) {
        Codes parsed = new Codes();
        for (String part : text.split(",", -1)) {
            int dots = part.indexOf("..");
            int first = number(dots < 0 ? part : part.substring(0, dots));
            int last = dots < 0 ? first : number(part.substring(dots + 2));
            if (last < first) {
                throw new IllegalArgumentException("the range '" + part.strip() + "' runs backwards");
            }
            parsed.codes.set(first, last + 1);
        }
        return parsed;
    }

    /** Reads one code: decimal, {@code 0x1F} or {@code 0b101}. */
    public static int number(String text) {
        String digits = text.strip().toLowerCase(Locale.ROOT);
        int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0b") ? 2 : 10;
        int code;
        try {
            code = Integer.parseInt(radix == 10 ? digits : digits.substring(2), radix);
        } catch (NumberFormatException e) {
            code = -1;
        }
        if (code < 0 || code > LARGEST) {
            throw new IllegalArgumentException(
                    "'" + text.strip() + "' is not a code from 0 to " + LARGEST + "; write 12, 0x0C or 0b1100");
        }
        return code;
    }

    public boolean contains(int code) {
        return code >= 0 && codes.get(code);
    }

    public int size() {
        return codes.cardinality();
    }

    public int highest() {
        return codes.length() - 1;
    }

    /** The codes, rising. */
    public List<Integer> list() {
        List<Integer> list = new ArrayList<>();
        for (int code = codes.nextSetBit(0); code >= 0; code = codes.nextSetBit(code + 1)) {
            list.add(code);
        }
        return list;
    }

    @Override
    public String toString() {
        List<String> runs = new ArrayList<>();
        for (int first = codes.nextSetBit(0); first >= 0; first = codes.nextSetBit(codes.nextClearBit(first))) {
            int last = codes.nextClearBit(first) - 1;
            runs.add(first == last ? Integer.toString(first) : first + ".." + last);
        }
        return String.join(", ", runs);
    }
}
