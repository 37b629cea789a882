package dev.panelcert.readers.internal.source.table;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.source.SourceRule;
import dev.panelcert.readers.internal.source.SourceSequence;
import dev.panelcert.readers.internal.source.calls.WaitUnit;
import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Constants;
import dev.panelcert.readers.internal.source.syntax.Declaration;
import dev.panelcert.readers.internal.source.syntax.Elements;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.Value;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns one row of a table into its write and its wait. */
final class RowReader {
    /** The length that marks the end of a table in drivers that do not count its rows. */
    private static final int END_MARKER = 0xFF;

    /** The size of the data array in the rows of MediaTek's drivers. */
    private static final int USUAL_ARRAY = 64;

    private final Table table;
    private final Constants constants;
    private final Markers markers;

    RowReader(Table table) {
        this.table = table;
        this.constants = table.constants;
        this.markers = new Markers(table);
    }

    /** Whether a row's data is nothing, or the one zero that C needs in a list. */
    static boolean isEmpty(Elements data) {
        return data.doubt() == null
                && (data.listed().isEmpty()
                        || (data.listed().size() == 1 && data.listed().get(0).isFalse()));
    }

    /** The command and its data, from bytes that hold them either bare or behind Qualcomm's four-byte packet header. */
    static List<Value> payload(List<Value> bytes) {
        if (bytes.size() < 4 || bytes.size() % 4 != 0) {
            return bytes;
        }
        int type = (int) bytes.get(2).number();
        int flags = (int) bytes.get(3).number();
        int length = (int) bytes.get(0).number();
        if (flags == 0xC0
                && (type == 0x29 || type == 0x39)
                && bytes.get(1).isFalse()
                && length > 0
                && (length + 7) / 4 * 4 == bytes.size()) {
            return bytes.subList(4, 4 + length);
        }
        boolean brief = flags == 0x80 && bytes.size() == 4 && Table.isPacketType(type);
        return brief ? bytes.subList(0, type == 0x05 || type == 0x13 ? 1 : 2) : bytes;
    }

    String whyNoRow(SourceSequence sequence, Expr item) {
        String doubt = Guard.doubt(item.tokens(), sequence.origin().guard());
        if (doubt != null) {
            return doubt;
        }
        return !(item instanceof Expr.Braces)
                        && constants.value(item, sequence.origin().scope()) instanceof Value.Unknown unknown
                ? unknown.reason()
                : Token.quote(item.tokens()) + " is not a row like the others";
    }

    /** Reads a row. False if it ends the table. */
    boolean read(SourceSequence sequence, RowLayout layout, Expr.Braces row, boolean last) {
        Map<Role, Expr> values = layout.assign(row);
        if (last && row.items().isEmpty()) {
            return false;
        }
        Expr commandField = values == null ? null : values.get(layout.has(Role.COMMAND) ? Role.COMMAND : Role.DATA);
        Guard place = row.tokens().get(0).guard();
        Elements data = values == null ? Elements.NONE : data(sequence, values.get(Role.DATA), place);
        SendingCode.Handling handling = values == null ? null : markers.handle(sequence, layout, values, data, last);
        String optional = Guard.doubt(row.tokens().get(0), sequence.origin().guard());
        if (handling != null && !handling.sent()) {
            Event pause = handling.pause();
            if (pause != null) {
                sequence.add(optional == null ? pause : new Event.UnknownDelay(optional), row.line());
            }
            return !handling.last() || optional != null;
        }
        Expr waitField = values == null ? null : values.get(Role.WAIT);
        if (values != null && waitField != null && onlyWaits(sequence, layout, values, data, place)) {
            sequence.add(
                    optional == null
                            ? delay(value(sequence, waitField, place), layout.waitName(row))
                            : new Event.UnknownDelay(optional),
                    row.line());
            return true;
        }
        if (values == null || commandField == null) {
            Table.unread(sequence, row.line(), whyNoRow(sequence, row));
            return true;
        }
        int line = commandField.line();
        String shifted = shifted(row, place);
        Value command = value(sequence, commandField, place);
        Value length = layout.has(Role.LENGTH)
                ? value(sequence, values.get(Role.LENGTH), place)
                : Value.Whole.of(data.listed().size());
        if (!layout.has(Role.COMMAND)) {
            List<Value> payload = payload(data.listed());
            command = payload.isEmpty()
                    ? new Value.Unknown(Objects.requireNonNullElse(data.doubt(), "the row has no command"))
                    : payload.get(0);
        } else if (command instanceof Value.Unknown
                && Guard.doubt(commandField.tokens(), place) == null
                && table.cell(commandField).known()) {
            command = Value.Whole.of((long) table.cell(commandField).number());
        }
        double unflagged = length.number() - Table.WAIT_FLAG;
        boolean flagged = !layout.has(Role.WAIT)
                && unflagged >= 0
                && length.number() < END_MARKER
                && data.listed().size() < Table.WAIT_FLAG
                && (handling != null || unflagged == data.listed().size() || (unflagged == 0 && isEmpty(data)));
        length = flagged ? Value.Whole.of((long) unflagged) : length;
        int address = command.number() >= 0 && command.number() <= 0xFF ? (int) command.number() : -1;
        String doubt = optional != null ? optional : shifted;
        if (doubt != null) {
            sequence.add(new Event.UnknownWrite(address, doubt), line);
            sequence.report(SourceRule.UNDECIDED, line, "this row is not judged: " + doubt, "");
        } else if ((last || !layout.has(Role.WAIT))
                && length.number() == END_MARKER
                && data.doubt() == null
                && data.listed().size() <= 1
                && (command.isFalse() || address == END_MARKER)) {
            sequence.assume("the row with length FFh is taken as the table's end marker");
            return false;
        } else if (address < 0) {
            if (!layout.has(Role.WAIT)) {
                sequence.add(new Event.UnknownDelay(Token.quote(commandField.tokens()) + " may mark a wait"), line);
            }
            sequence.add(new Event.UnknownWrite(-1, reason(command, commandField, "is not a one-byte command")), line);
        } else if (length instanceof Value.Unknown unknown) {
            sequence.add(new Event.UnknownWrite(address, unknown.reason()), line);
        } else {
            sequence.add(
                    write(
                            sequence,
                            layout,
                            address,
                            padded(values.get(Role.DATA), data, layout),
                            (long) length.number(),
                            line),
                    line);
        }
        Value wait = shifted != null ? new Value.Unknown(shifted) : value(sequence, waitField, place);
        if (waitField != null ? !wait.isFalse() : shifted != null) {
            sequence.add(optional != null ? new Event.UnknownDelay(optional) : delay(wait, layout.waitName(row)), line);
        }
        Event after = handling == null ? null : handling.pause();
        if (after == null && flagged) {
            after = new Event.UnknownDelay(
                    "this row may ask for a wait, but no loop in the files read gives its length");
        }
        if (after != null) {
            sequence.add(optional == null ? after : new Event.UnknownDelay(optional), line);
        }
        return true;
    }

    /** Whether the row has no command, neither in a field of its own nor at the start of its data. */
    private boolean onlyWaits(
            SourceSequence sequence, RowLayout layout, Map<Role, Expr> values, Elements data, @Nullable Guard place) {
        return !values.containsKey(Role.COMMAND)
                && isEmpty(data)
                && value(sequence, values.get(Role.LENGTH), place).isFalse()
                && (layout.has(Role.LENGTH) || data.listed().isEmpty());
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

    /** Bare braces in a C row fill an array in the struct, which zeros pad even if the struct is not in the files. */
    private Elements padded(@Nullable Expr field, Elements data, RowLayout layout) {
        return field instanceof Expr.Braces && layout.fields().isEmpty() && !table.driver.file.python()
                ? new Elements(data.type(), data.listed(), Math.max(data.capacity(), USUAL_ARRAY), false, data.doubt())
                : data;
    }

    private Event write(SourceSequence sequence, RowLayout layout, int address, Elements data, long length, int line) {
        String doubt =
                data.type() instanceof Value.Whole type && type.bits() == 8 ? data.doubt() : "its data are not bytes";
        if (doubt != null) {
            return length == 0 && layout.has(Role.LENGTH)
                    ? new Event.Write(address, Bytes.NONE)
                    : new Event.UnknownWrite(address, doubt);
        }
        List<Value> listed = data.listed();
        long capacity = data.capacity();
        Declaration field = layout.field(Role.DATA);
        if (field != null && constants.bound(field.type(), field.scope()) instanceof Value.Whole inline) {
            capacity = inline.value();
        }
        boolean placeholder = length == 0 && listed.size() == 1;
        boolean beyond = length < 0 || length > capacity;
        if (length != listed.size() && !placeholder && !(data.bounded() && length == capacity)) {
            String effect = beyond
                    ? "the driver reads past its data"
                    : length < listed.size() ? "the rest is never sent" : "zeros are sent for the rest";
            Table.mismatch(sequence, line, address, listed.size(), length, effect);
        }
        if (beyond) {
            return new Event.UnknownWrite(address, "its length of " + length + " runs past its data");
        }
        table.driver.spend(length, line);
        List<Value> payload = layout.has(Role.COMMAND) ? listed : payload(listed);
        int skipped = layout.has(Role.COMMAND) ? 0 : 1;
        long sent = payload.size() < listed.size() ? payload.size() : length;
        if (sent < skipped) {
            return new Event.UnknownWrite(address, "its length of 0 leaves out even the command");
        }
        byte[] bytes = new byte[(int) sent - skipped];
        for (int i = 0; i < Math.min(sent, payload.size()) - skipped; i++) {
            bytes[i] = Table.narrow(sequence, (long) payload.get(i + skipped).number(), i, address, line);
        }
        return new Event.Write(address, Bytes.copyOf(bytes, 0, bytes.length));
    }

    private static Event delay(Value wait, String field) {
        return wait instanceof Value.Unknown unknown
                ? new Event.UnknownDelay(unknown.reason())
                : Table.wait(wait.number(), WaitUnit.of(field));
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
