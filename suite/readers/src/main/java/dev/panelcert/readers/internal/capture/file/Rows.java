package dev.panelcert.readers.internal.capture.file;

import dev.panelcert.spec.BadInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file. The current one lies in a buffer, so that a row of levels allocates nothing. */
final class Rows implements AutoCloseable {
    private static final int LONGEST = 1 << 16;
    private static final int PICO_DIGITS = 12;

    private final Chars chars;
    private final char[] text = new char[LONGEST];
    /** Where each cell ends. */
    private int[] ends = new int[16];

    /** A comma, unless the first row that is no remark has none and shows a spreadsheet's other choice. */
    private char separator;

    private int cells;
    private int length;
    private int line;
    private @Nullable OffsetDateTime firstDate;

    Rows(Path file, DoubleConsumer progress) {
        chars = new Chars(file, progress);
    }

    /** What stands between the cells of a first row. */
    static char separator(String row) {
        return row.contains(",") ? ',' : row.contains(";") ? ';' : row.contains("\t") ? '\t' : ',';
    }

    /** A spreadsheet may name its separator on a first line, {@code sep=;}. The header shows it anyway. */
    static String withoutSeparatorHint(String text) {
        return text.startsWith("sep=") && text.indexOf('\n') == "sep=;".length()
                ? text.substring("sep=;\n".length())
                : text;
    }

    /** Goes to the next row that holds more than separators. */
    boolean next() {
        while (read()) {
            if (separator == 0 && !isComment()) {
                if (line == 1 && withoutSeparatorHint(whole() + "\n").isEmpty()) {
                    continue;
                }
                separator = separator(whole());
            }
            split();
            if (length >= cells) {
                return true;
            }
        }
        return false;
    }

    private boolean read() {
        int c = chars.next();
        while (c == '\n' || c == ' ') {
            c = chars.next();
        }
        if (c < 0) {
            return false;
        }
        line = chars.line();
        for (length = 0; c >= 0 && c != '\n'; c = chars.next()) {
            if (length == LONGEST || c == 0) {
                throw problem("this is not CSV text, so the file is corrupt");
            }
            text[length++] = (char) c;
        }
        return true;
    }

    private void split() {
        cells = 0;
        boolean quoted = false;
        for (int at = 0; at < length; at++) {
            quoted ^= text[at] == '"' && (quoted || !standsAlone(at));
            if (text[at] == separator && !quoted) {
                endCell(at);
            }
        }
        endCell(length);
    }

    /** An analyser's ASCII export has a bare quote for the word 22h. */
    private boolean standsAlone(int at) {
        return at > 0 && text[at - 1] == separator && (at + 1 == length || text[at + 1] == separator);
    }

    private void endCell(int at) {
        if (cells == ends.length) {
            ends = Arrays.copyOf(ends, 2 * cells);
        }
        ends[cells++] = at;
    }

    /** Passes over the rows that follow and equal this one, and counts them. */
    long skipRepeats() {
        return chars.skipRepeats(text, length);
    }

    /** Whether the row is a remark of sigrok's. */
    boolean isComment() {
        return text[0] == ';' || (text[0] == 'M' && whole().startsWith("META "));
    }

    String whole() {
        return new String(text, 0, length);
    }

    void expect(int columns) {
        if (cells != columns) {
            throw problem("this row has " + cells + " of " + columns + " columns; the file is truncated or corrupt");
        }
    }

    private int start(int column) {
        return column == 0 ? 0 : ends[column - 1] + 1;
    }

    /** A cell without its quotes; empty for the column -1. */
    String cell(int column) {
        String cell = column < 0 ? "" : new String(text, start(column), ends[column] - start(column)).strip();
        boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
        return quoted ? cell.substring(1, cell.length() - 1) : cell;
    }

    List<String> cells() {
        return IntStream.range(0, cells).mapToObj(this::cell).toList();
    }

    /** The levels in these columns, the first as bit 0. */
    long levels(int[] columns) {
        long levels = 0;
        for (int bit = 0; bit < columns.length; bit++) {
            int at = start(columns[bit]);
            long level = ends[columns[bit]] == at + 1 ? text[at] - '0' : -1;
            levels |= (level == 0 || level == 1 ? level : paddedLevel(columns[bit])) << bit;
        }
        return levels;
    }

    private long paddedLevel(int column) {
        return switch (cell(column)) {
            case "0" -> 0;
            case "1" -> 1;
            case "X" -> throw problem("the analyser has no data here (X); export a range without a gap");
            default ->
                throw problem(Chars.quote(cell(column)) + " in column " + (column + 1)
                        + " is not a level, 0 or 1; the file is truncated or corrupt, or the channel is analog");
        };
    }

    /** A cell of seconds, in picoseconds. A date counts from the first date in the file. */
    long time(int column) {
        long value = 0;
        int decimals = -1;
        int end = ends[column];
        int at = start(column);
        for (; at < end && value < Long.MAX_VALUE / 20 && decimals < PICO_DIGITS; at++) {
            char c = text[at];
            if (c >= '0' && c <= '9') {
                value = value * 10 + (c - '0');
                decimals += decimals >= 0 ? 1 : 0;
            } else if (c == '.' && decimals < 0) {
                decimals = 0;
            } else {
                break;
            }
        }
        for (; decimals > 0 && decimals < PICO_DIGITS && value < Long.MAX_VALUE / 20; decimals++) {
            value *= 10;
        }
        return at == end && decimals == PICO_DIGITS ? value : unusualTime(cell(column));
    }

    private long unusualTime(String cell) {
        try {
            if (cell.contains("T")) {
                OffsetDateTime date = OffsetDateTime.parse(cell);
                firstDate = firstDate == null ? date : firstDate;
                return Math.multiplyExact(Duration.between(firstDate, date).toNanos(), 1000);
            }
            BigDecimal seconds = new BigDecimal(separator == ',' ? cell : cell.replace(',', '.'));
            if (cell.length() < 60 && Math.abs(seconds.scale()) < 60 && Math.abs(seconds.doubleValue()) < 4e6) {
                return seconds.setScale(PICO_DIGITS, RoundingMode.HALF_UP)
                        .unscaledValue()
                        .longValueExact();
            }
            throw problem("the time " + Chars.quote(cell) + " is out of range; export times from the capture's start");
        } catch (NumberFormatException | ArithmeticException | DateTimeException bad) {
            throw problem(Chars.quote(cell) + " is not a time in seconds; the file is truncated or corrupt");
        }
    }

    BadInputException backwards() {
        return problem("time runs backwards; the file is truncated or corrupt");
    }

    BadInputException problem(String message) {
        return new BadInputException(line, message);
    }

    @Override
    public void close() {
        chars.close();
    }
}
