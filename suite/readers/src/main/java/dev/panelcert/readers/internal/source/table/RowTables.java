package dev.panelcert.readers.internal.source.table;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.source.SourceSequence;
import dev.panelcert.readers.internal.source.syntax.Declaration;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.Scope;
import dev.panelcert.readers.internal.source.syntax.Type;
import dev.panelcert.readers.internal.source.syntax.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a table of rows, in whichever layout it has. */
final class RowTables {
    private RowTables() {}

    /** The sequence, or null if the list is not a table of one. */
    static @Nullable SourceSequence read(Table table, Expr.Braces list) {
        List<Expr.Braces> rows = new ArrayList<>();
        for (Expr.Item item : list.items()) {
            Expr.Braces row = row(item);
            if (row != null) {
                rows.add(row);
            } else if (item.field() != null
                    || item.value() instanceof Expr.Literal
                    || item.value() instanceof Expr.Text) {
                return null;
            }
        }
        Type type = table.place.type();
        Scope scope = table.place.scope();
        List<Declaration> fields = type == null ? List.of() : Types.fields(type, scope);
        if (rows.isEmpty()
                || (type != null && !fields.isEmpty() && type.bounds().size() > 1)) {
            return null;
        }
        RowLayout layout = RowLayout.of(fields, rows, table.constants, scope);
        if (layout != null) {
            return read(table, list, layout, "esp-idf-table");
        }
        layout = Columns.layout(table, fields, rows);
        return layout != null ? read(table, list, layout, "row-table") : PlainRows.read(table, fields, list);
    }

    private static SourceSequence read(Table table, Expr.Braces list, RowLayout layout, String dialect) {
        SourceSequence sequence = table.sequence(dialect);
        if (layout.inferred()) {
            String order = layout.order().toString().toLowerCase(Locale.ROOT);
            sequence.assume("a row is taken as " + order.replace('[', '{').replace(']', '}')
                    + (layout.has(Role.COMMAND) ? "" : ", with the command first in the data")
                    + (layout.has(Role.WAIT) ? ", with the wait in ms" : "")
                    + ": no struct in the files read names these fields");
        }
        RowReader reader = new RowReader(table);
        for (int i = 0; i < list.items().size(); i++) {
            Expr.Item item = list.items().get(i);
            Expr index = item.index();
            Expr.Braces row = row(item);
            int line = item.value().line();
            Event pause = table.waitCall(item.value());
            if (index != null
                    && table.constants.value(index, table.place.scope()).number() != i) {
                Table.unread(sequence, line, "rows placed by index are read only in order");
            } else if (pause != null && table.cell(item.value()).doubt() == null) {
                sequence.add(pause, line);
            } else if (row == null) {
                Table.unread(sequence, line, reader.whyNoRow(sequence, item.value()));
            } else if (!reader.read(sequence, layout, row, i == list.items().size() - 1)) {
                break;
            }
        }
        return sequence;
    }

    static Expr.@Nullable Braces row(Expr.Item item) {
        Expr value = item.value() instanceof Expr.Cast typed && !typed.type().array() ? typed.operand() : item.value();
        return item.field() == null && value instanceof Expr.Braces row ? row : null;
    }
}
