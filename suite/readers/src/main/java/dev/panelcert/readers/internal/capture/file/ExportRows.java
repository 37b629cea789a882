package dev.panelcert.readers.internal.capture.file;

import dev.panelcert.readers.internal.capture.Wiring;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of a Saleae protocol analyser's export. Its columns differ between releases, so they are found by name. */
final class ExportRows implements AutoCloseable {
    /** Logic 1 shows a character before the number, as in {@code A (0x41)}, and puts decimals in quotes. */
    private static final Pattern NUMBER =
            Pattern.compile("(?:.* ?\\((?=0x))?'?(?:0x(\\p{XDigit}{1,4})|0b([01 ]{1,24})|(\\d{1,5}))'?\\)?");

    /** In the ASCII radix, Logic 1's default, a word is a character, one of these or a decimal in quotes. */
    private static final Map<String, Integer> SPELLED =
            Map.of("COMMA", 0x2C, "' '", 0x20, "\\t", 0x09, "\\n", 0x0A, "\\r", 0x0D);

    private static final Pattern ASCII_ONLY = Pattern.compile("'\\d+'|\\D");

    /** How many rows tell the layout. */
    static final int LOOKED_AT = 10_000;

    final Rows rows;
    private final Path file;
    private @Nullable Boolean ascii;
    private final List<String> header;
    private final int timeColumn;
    private final int typeColumn;
    private boolean started;
    /** The time of the first row if that is negative, else 0. */
    long origin;

    long time;
    /** How many bits the digits of the last number stand for, or 0 for a decimal. */
    int digitBits;

    ExportRows(Path file, DoubleConsumer progress) {
        this.file = file;
        rows = new Rows(file, progress);
        rows.next();
        header = rows.cells().stream().map(Wiring::plain).toList();
        timeColumn = column("times", "starttime", "time");
        typeColumn = column("type");
    }

    /** The first column with one of these names, in lower-case letters and digits, or -1. */
    int column(String... names) {
        for (String name : names) {
            if (header.contains(name)) {
                return header.indexOf(name);
            }
        }
        return -1;
    }

    boolean next() {
        if (!rows.next()) {
            return false;
        }
        rows.expect(header.size());
        long next = rows.time(timeColumn);
        origin = started ? origin : Math.min(0, next);
        started = true;
        if (next - origin < time) {
            throw rows.backwards();
        }
        time = next - origin;
        return true;
    }

    /** The kind of row in Logic 2's table; empty in the older layout. */
    String type() {
        return word(typeColumn);
    }

    String word(int column) {
        return rows.cell(column).toLowerCase(Locale.ROOT);
    }

    /** A number no greater than {@code most}, or -1 for an empty cell. */
    int number(int column, int most) {
        String cell = rows.cell(column);
        if (cell.isEmpty()) {
            return -1;
        }
        Matcher number = NUMBER.matcher(cell.length() < 40 ? cell : "");
        int value = -1;
        if (SPELLED.containsKey(cell) || (cell.length() == 1 && isAscii())) {
            digitBits = 0;
            value = SPELLED.getOrDefault(cell, (int) cell.charAt(0));
        } else if (number.matches()) {
            int form = number.group(1) != null ? 1 : number.group(2) != null ? 2 : 3;
            String digits = number.group(form).replace(" ", "");
            digitBits = form == 3 ? 0 : digits.length() * (form == 1 ? 4 : 1);
            value = Integer.parseInt("0" + digits, form == 1 ? 16 : form == 2 ? 2 : 10);
        }
        if (value < 0 || value > most) {
            throw rows.problem(Chars.quote(cell) + " is not a word of up to " + Integer.bitCount(most)
                    + " bits; export the analyser's results as hexadecimal");
        }
        return value;
    }

    /** Whether a lone digit is a character. One word in hexadecimal, binary or long decimal says that it is not. */
    private boolean isAscii() {
        if (ascii == null) {
            boolean characters = false;
            boolean numbers = false;
            try (ExportRows all = new ExportRows(file, done -> {})) {
                for (int row = 0; row < LOOKED_AT && all.next(); row++) {
                    for (String name : List.of("mosi", "miso", "address", "data")) {
                        String cell = all.rows.cell(column(name));
                        boolean spelled = SPELLED.containsKey(cell)
                                || ASCII_ONLY.matcher(cell).matches();
                        characters |= spelled;
                        numbers |= !spelled && cell.length() > 1;
                    }
                }
            }
            ascii = characters && !numbers;
        }
        return ascii;
    }

    /** A gap between two rows that has room for nearly one more word, given the least gap. */
    static long pause(long least) {
        return least == Long.MAX_VALUE ? least : least + least / 5 * 4;
    }

    @Override
    public void close() {
        rows.close();
    }
}
