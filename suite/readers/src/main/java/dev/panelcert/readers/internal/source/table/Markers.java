package dev.panelcert.readers.internal.source.table;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.source.SourceRule;
import dev.panelcert.readers.internal.source.SourceSequence;
import dev.panelcert.readers.internal.source.syntax.Declaration;
import dev.panelcert.readers.internal.source.syntax.Elements;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.Types;
import dev.panelcert.readers.internal.source.syntax.Value;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells the rows that mark a wait or the end from those that are sent: by the sending loop, or else by their names. */
final class Markers {
    private static final SendingCode.Handling END = new SendingCode.Handling(null, false, true);

    private final Table table;

    Markers(Table table) {
        this.table = table;
    }

    /** What becomes of a row, or null if it is only sent. */
    SendingCode.@Nullable Handling handle(
            SourceSequence sequence, RowLayout layout, Map<Role, Expr> values, Elements data, boolean last) {
        Cell command = cell(values.get(Role.COMMAND));
        Cell kind = cell(values.get(Role.KIND));
        Cell length = length(layout, values);
        boolean empty = RowReader.isEmpty(data);
        Cell written = cell(values.get(Role.LENGTH));
        if (empty && length != null && written != null && written.number() > length.number()) {
            Table.cutShort(sequence, written);
        }
        SendingCode.Handling handling =
                layout.has(Role.WAIT) ? null : table.code().handle(read -> field(read, layout, values, data));
        if (handling != null) {
            if (!handling.sent()
                    && command != null
                    && command.words().all().isEmpty()
                    && data.listed().size() > 0
                    && !empty
                    && length != null
                    && length.is(data.listed().size())) {
                sequence.report(
                        SourceRule.MARKER_CLASH,
                        command.line(),
                        Table.name(command.asByte()) + " is never sent: the sending loop takes it for a marker",
                        "give the marker a value that is no command");
            }
            return handling;
        }
        for (Cell marker : new Cell[] {command, kind}) {
            Words words = marker == null ? Words.NONE : marker.words();
            boolean bare = marker != null && (empty || marker.asByte() < 0 || !layout.has(Role.COMMAND));
            if (bare && words.meanEnd()) {
                return END;
            }
            if (bare && words.meanWait()) {
                sequence.assume("a row marked " + String.join("_", words.all()).toUpperCase(Locale.ROOT)
                        + " is taken as a wait" + (words.unit().stated() ? "" : " in ms"));
                Cell amount = layout.has(Role.WAIT) && (length == null || length.is(0))
                        ? cell(values.get(Role.WAIT))
                        : length;
                return pause(
                        !empty && data.listed().size() == 1
                                ? Table.wait(data.listed().get(0).number(), words.unit())
                                : amount == null
                                        ? new Event.UnknownDelay("the row gives no length for its wait")
                                        : Table.wait(amount, words));
            }
        }
        if (layout.has(Role.WAIT) || !empty) {
            return null;
        }
        boolean zero = length == null || length.is(0);
        if (last && zero && (command == null || command.is(0) || command.number() >= 0xFF)) {
            return END;
        }
        // No command has a value this high and no data, yet declares a length.
        if (command != null
                && length != null
                && command.number() >= 0xFE
                && length.number() > 1
                && !(last && length.is(0xFF))
                && !table.code().found()) {
            sequence.assume("a row of " + command.quote() + " with no data is taken as a wait in ms");
            return pause(Table.wait(length, Words.NONE));
        }
        return null;
    }

    private static SendingCode.Handling pause(Event wait) {
        return new SendingCode.Handling(wait, false, false);
    }

    /** The value that an expression in the sending loop reads from the row, or NaN. */
    private double field(Expr read, RowLayout layout, Map<Role, Expr> values, Elements data) {
        if (read instanceof Expr.Binary index && index.operator().equals("[")) {
            int at = table.cell(index.right()).asByte();
            return at >= 0 && at < data.listed().size() ? data.listed().get(at).number() : Double.NaN;
        }
        Role role = layout.roleOf(read.tokens().get(read.tokens().size() - 1).text());
        if (role == null || role == Role.OTHER || !layout.has(role)) {
            return Double.NaN;
        }
        Expr value = values.get(role);
        Cell length = role == Role.LENGTH ? length(layout, values) : null;
        if (length != null) {
            return length.number();
        }
        if (role == Role.DATA) {
            return value == null || (!Columns.isList(value) && table.cell(value).is(0)) ? 0 : 1;
        }
        return value == null ? 0 : table.cell(value).number();
    }

    /** The length as its field holds it. A marker row keeps its wait there, which may not fit. */
    private @Nullable Cell length(RowLayout layout, Map<Role, Expr> values) {
        Cell length = cell(values.get(Role.LENGTH));
        Declaration field = layout.field(Role.LENGTH);
        boolean narrow = field != null
                && Types.zero(field.type(), field.scope()) instanceof Value.Whole zero
                && zero.bits() == Byte.SIZE;
        return narrow && length != null && length.number() > 0xFF ? length.lowByte() : length;
    }

    private @Nullable Cell cell(@Nullable Expr value) {
        return value == null ? null : table.cell(value);
    }
}
