package dev.panelcert.readers.internal.source;

import dev.panelcert.readers.internal.source.syntax.Constants;
import dev.panelcert.readers.internal.source.syntax.Declaration;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.Type;
import dev.panelcert.readers.internal.source.syntax.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds tables of rows {@code {command, data, length, wait}}, as ESP-IDF's panel drivers have them. */
final class RowTables {
    private static final String DIALECT = "esp-idf-table";

    private final Constants constants;
    private final RowReader reader;
    private final List<SourceSequence> found = new ArrayList<>();

    private RowTables(Constants constants) {
        this.constants = constants;
        this.reader = new RowReader(constants);
    }

    static List<SourceSequence> read(SourceFile file) {
        RowTables tables = new RowTables(file.constants());
        for (Initialiser initialiser : file.initialisers()) {
            if (initialiser.nested()) {
                tables.search(initialiser, initialiser.parse());
            }
        }
        return tables.found;
    }

    private void search(Initialiser place, Expr value) {
        if (value.uncast() instanceof Expr.Cast literal) {
            search(
                    new Initialiser(place.name(), place.token(), place.scope(), literal.type(), place.tokens()),
                    literal.operand());
        } else if (value instanceof Expr.Braces list && !table(place, list)) {
            for (int i = 0; i < list.items().size(); i++) {
                Expr.Item item = list.items().get(i);
                Expr inner = item.value().uncast();
                if (inner instanceof Expr.Braces || inner instanceof Expr.Cast) {
                    search(place.part(item.field() == null ? "[" + i + "]" : "." + item.field(), null, inner), inner);
                }
            }
        }
    }

    private boolean table(Initialiser place, Expr.Braces list) {
        List<Expr.Braces> rows = new ArrayList<>();
        for (Expr.Item item : list.items()) {
            Expr.Braces row = row(item);
            if (row != null) {
                rows.add(row);
            } else if (item.field() != null
                    || item.value() instanceof Expr.Literal
                    || item.value() instanceof Expr.Text) {
                return false;
            }
        }
        Type type = place.type();
        List<Declaration> fields = type == null ? List.of() : Types.fields(type, place.scope());
        boolean rowsAreDeeper =
                type != null && !fields.isEmpty() && type.bounds().size() > 1;
        RowLayout layout = rowsAreDeeper ? null : RowLayout.of(fields, rows, constants, place.scope());
        if (layout == null) {
            return false;
        }
        SourceSequence sequence = new SourceSequence(place.origin(), DIALECT);
        if (layout.inferred()) {
            sequence.assume("a row is taken as "
                    + layout.order()
                            .toString()
                            .toLowerCase(Locale.ROOT)
                            .replace('[', '{')
                            .replace(']', '}')
                    + ", with the wait in ms: no struct in the files read names these fields");
        }
        for (int i = 0; i < list.items().size(); i++) {
            Expr.Item item = list.items().get(i);
            Expr index = item.index();
            Expr.Braces row = row(item);
            if (index != null && constants.value(index, place.scope()).number() != i) {
                reader.unread(sequence, item.value(), "rows placed by index are read only in order");
            } else if (row == null) {
                reader.unread(sequence, item.value(), reader.whyNoRow(sequence, item.value()));
            } else {
                reader.read(sequence, layout, row, i == list.items().size() - 1);
            }
        }
        found.add(sequence);
        return true;
    }

    private static Expr.@Nullable Braces row(Expr.Item item) {
        Expr value = item.value() instanceof Expr.Cast typed && !typed.type().array() ? typed.operand() : item.value();
        return item.field() == null && value instanceof Expr.Braces row ? row : null;
    }
}
