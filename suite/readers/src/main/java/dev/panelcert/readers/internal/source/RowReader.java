package dev.panelcert.readers.internal.source;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Limit;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Constants;
import dev.panelcert.readers.internal.source.syntax.Declaration;
import dev.panelcert.readers.internal.source.syntax.Elements;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.Value;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns one row of a table into its write and its wait. */
final class RowReader {
    private static final long MICROSECOND = 1_000_000L;
    private static final long MILLISECOND = 1_000 * MICROSECOND;
    /** An hour in picoseconds. A longer wait is a marker or a negative number. */
    private static final double LONGEST_WAIT = 3.6e15;
    /** The length that marks the end of a table in drivers that do not count its rows. */
    private static final int END_MARKER = 0xFF;

    private final Constants constants;
    private long bytesRead;

    RowReader(Constants constants) {
        this.constants = constants;
    }

    /** Something stands in the table that may send and wait anything. */
    void unread(SourceSequence sequence, Expr item, String reason) {
        sequence.add(new Event.UnknownWrite(-1, reason), item.line());
        sequence.add(new Event.UnknownDelay(reason), item.line());
    }

    String whyNoRow(SourceSequence sequence, Expr item) {
        String doubt = Guard.doubt(item.tokens(), sequence.origin().guard());
        if (doubt != null) {
            return doubt;
        }
        return !(item instanceof Expr.Braces)
                        && constants.value(item, sequence.origin().scope()) instanceof Value.Unknown unknown
                ? unknown.reason()
                : Token.quote(item.tokens()) + " is not a row of command, data, length and wait";
    }

    void read(SourceSequence sequence, RowLayout layout, Expr.Braces row, boolean last) {
        Map<Role, Expr> values = layout.assign(row);
        Expr commandField = values == null ? null : values.get(Role.COMMAND);
        if (values == null || commandField == null) {
            unread(sequence, row, whyNoRow(sequence, row));
            return;
        }
        int line = commandField.line();
        Guard place = row.tokens().get(0).guard();
        String optional = Guard.doubt(row.tokens().get(0), sequence.origin().guard());
        String shifted = shifted(row, place);
        Value command = value(sequence, commandField, place);
        Value length = value(sequence, values.get(Role.LENGTH), place);
        Elements data = data(sequence, values.get(Role.DATA), place);
        int address = command.number() >= 0 && command.number() <= 0xFF ? (int) command.number() : -1;
        String doubt = optional != null ? optional : shifted;
        if (doubt != null) {
            sequence.add(new Event.UnknownWrite(address, doubt), line);
            sequence.report(SourceRule.UNDECIDED, line, "this row is not judged: " + doubt, "");
        } else if (last
                && length.number() == END_MARKER
                && data.doubt() == null
                && data.listed().size() <= 1
                && (command.isFalse() || address == END_MARKER)) {
            sequence.assume("the last row, with length FFh, is taken as the table's end marker");
            return;
        } else if (address < 0) {
            sequence.add(new Event.UnknownWrite(-1, reason(command, commandField, "is not a one-byte command")), line);
        } else if (length instanceof Value.Unknown unknown) {
            sequence.add(new Event.UnknownWrite(address, unknown.reason()), line);
        } else {
            sequence.add(write(sequence, layout, address, data, (long) length.number(), line), line);
        }
        Expr waitField = values.get(Role.WAIT);
        Value wait = shifted != null ? new Value.Unknown(shifted) : value(sequence, waitField, place);
        if (waitField != null ? !wait.isFalse() : shifted != null) {
            sequence.add(optional != null ? new Event.UnknownDelay(optional) : delay(wait, layout.waitName(row)), line);
        }
    }

    /** Why the row's values may belong to other fields: an undecided condition holds one of the commas between them. */
    private static @Nullable String shifted(Expr.Braces row, @Nullable Guard place) {
        int depth = 0;
        for (Token token : row.tokens()) {
            depth += token.nesting();
            String doubt = depth == 1 && token.is(",") ? Guard.doubt(token, place) : null;
            if (doubt != null) {
                return doubt;
            }
        }
        return null;
    }

    private Event write(SourceSequence sequence, RowLayout layout, int address, Elements data, long length, int line) {
        String doubt =
                data.type() instanceof Value.Whole type && type.bits() == 8 ? data.doubt() : "its data are not bytes";
        if (doubt != null) {
            return length == 0 ? new Event.Write(address, Bytes.NONE) : new Event.UnknownWrite(address, doubt);
        }
        List<Value> listed = data.listed();
        long capacity = data.capacity();
        Declaration field = layout.field(Role.DATA);
        if (field != null && constants.bound(field.type(), field.scope()) instanceof Value.Whole inline) {
            capacity = inline.value();
        }
        String name = HexFormat.of().withUpperCase().toHexDigits((byte) address) + "h";
        boolean placeholder = length == 0 && listed.size() == 1;
        boolean beyond = length < 0 || length > capacity;
        if (length != listed.size() && !placeholder && !(data.bounded() && length == capacity)) {
            String effect = beyond
                    ? "the driver reads past its data"
                    : length < listed.size() ? "the rest is never sent" : "zeros are sent for the rest";
            sequence.report(
                    SourceRule.LENGTH_MISMATCH,
                    line,
                    name + " lists " + listed.size() + (listed.size() == 1 ? " byte" : " bytes")
                            + " but declares a length of " + length + ", so " + effect,
                    "set the length to " + listed.size() + ", or correct the bytes");
        }
        if (beyond) {
            return new Event.UnknownWrite(address, "its length of " + length + " runs past its data");
        }
        bytesRead += length;
        Limit.DATA.check(bytesRead, line);
        byte[] bytes = new byte[(int) length];
        for (int i = 0; i < Math.min(length, listed.size()); i++) {
            long value = (long) listed.get(i).number();
            bytes[i] = (byte) value;
            // Down to -256, since ~0x80 is a usual way to write a byte.
            if (value < -0x100 || value > 0xFF) {
                sequence.report(
                        SourceRule.BYTE_OVERFLOW,
                        line,
                        "byte " + (i + 1) + " of " + name + " is " + value + ", and only its low 8 bits are sent",
                        "write a value from 0x00 to 0xFF");
            }
        }
        return new Event.Write(address, Bytes.copyOf(bytes, 0, bytes.length));
    }

    private static Event delay(Value wait, String field) {
        if (wait instanceof Value.Unknown unknown) {
            return new Event.UnknownDelay(unknown.reason());
        }
        String name = field.replace("Us", "_us").toLowerCase(Locale.ROOT);
        if (name.contains("tick")) {
            return new Event.UnknownDelay(field + " counts ticks, whose length the build sets");
        }
        boolean micro =
                name.endsWith("_us") || name.contains("usec") || name.contains("micro") || name.equals("udelay");
        long unit =
                micro ? MICROSECOND : name.endsWith("_s") || name.contains("_sec") ? 1_000 * MILLISECOND : MILLISECOND;
        long count = (long) wait.number();
        return count < 0 || (double) count * unit > LONGEST_WAIT
                ? new Event.UnknownDelay(count + " is not a plausible wait")
                : new Event.Delay(count * unit);
    }

    /** A field's value. C sets a field that is left out to zero. */
    private Value value(SourceSequence sequence, @Nullable Expr field, @Nullable Guard place) {
        if (field == null) {
            return Value.Whole.of(0);
        }
        String doubt = Guard.doubt(field.tokens(), place);
        return doubt != null
                ? new Value.Unknown(doubt)
                : constants.value(field, sequence.origin().scope());
    }

    private Elements data(SourceSequence sequence, @Nullable Expr field, @Nullable Guard place) {
        if (field == null) {
            return Elements.NONE;
        }
        String doubt = Guard.doubt(field.tokens(), place);
        return doubt != null
                ? Elements.unknown(doubt)
                : constants.elements(field, sequence.origin().scope());
    }

    private static String reason(Value value, Expr field, String otherwise) {
        return value instanceof Value.Unknown unknown
                ? unknown.reason()
                : Token.quote(field.tokens()) + " " + otherwise;
    }
}
