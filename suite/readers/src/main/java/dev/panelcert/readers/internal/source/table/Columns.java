package dev.panelcert.readers.internal.source.table;

import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Declaration;
import dev.panelcert.readers.internal.source.syntax.Elements;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the layout of rows with a list of data in them, from the fields' names and, failing those, their values. */
final class Columns {
    private final Table table;
    private final List<Declaration> fields;
    private final List<String> names = new ArrayList<>();
    /** Each row's values by column. */
    private final List<Map<Integer, Expr>> rows = new ArrayList<>();

    private int width;

    private Columns(Table table, List<Declaration> fields) {
        this.table = table;
        this.fields = fields;
        for (Declaration field : fields) {
            names.add(field.name());
        }
        width = fields.size();
    }

    /** The layout, or null if the rows are no evidence of a sequence. */
    static @Nullable RowLayout layout(Table table, List<Declaration> fields, List<Expr.Braces> rows) {
        Columns columns = new Columns(table, fields);
        for (Expr.Braces row : rows) {
            columns.add(row);
        }
        return columns.width > 6 || table.foreign() ? null : columns.layout();
    }

    static boolean isList(Expr value) {
        Expr bare = value.uncast();
        return bare instanceof Expr.Braces || bare instanceof Expr.Text || bare instanceof Expr.Cast;
    }

    private void add(Expr.Braces row) {
        Map<Integer, Expr> values = new HashMap<>();
        int next = 0;
        for (Expr.Item item : row.items()) {
            String field = item.field();
            if (field != null && !names.contains(field) && names.size() < 8) {
                names.add(field);
            }
            next = field == null ? next : Math.max(0, names.indexOf(field));
            values.put(next++, item.value());
            width = Math.max(width, next);
        }
        rows.add(values);
    }

    private @Nullable RowLayout layout() {
        int data = dataColumn();
        if (data < 0) {
            return null;
        }
        List<Role> order = new ArrayList<>(Collections.nCopies(width, Role.OTHER));
        order.set(data, Role.DATA);
        for (int column = 0; column < Math.min(width, names.size()); column++) {
            Role role = Role.of(names.get(column));
            if (column != data && role != null && !order.contains(role)) {
                order.set(column, role == Role.COMMAND && packetTypes(column) ? Role.KIND : role);
            }
        }
        boolean declared = order.contains(Role.COMMAND) && order.contains(Role.LENGTH);
        int length = order.indexOf(Role.LENGTH);
        for (int column = 0; column < width && !order.contains(Role.LENGTH); column++) {
            if (order.get(column) == Role.OTHER && agreeing(column, data) > (length < 0 ? 0 : agreeing(length, data))) {
                length = column;
            }
        }
        int agreeing = length < 0 ? 0 : agreeing(length, data);
        boolean borneOut = agreeing > 0 && agreeing * 2 >= filled(data);
        if (borneOut) {
            order.set(length, Role.LENGTH);
        } else if (width == 3 && filled(data) == 0 && names.isEmpty() && !table.driver.file.python()) {
            // A table of bare commands, such as a suspend table, has no data for its lengths to agree with.
            order.set(data == 2 ? 1 : 2, Role.LENGTH);
            borneOut = true;
        }
        boolean inferred = names.size() < width;
        for (int column = 0; column < width; column++) {
            if (order.get(column) == Role.OTHER) {
                Role role = byValues(column, order, data);
                order.set(column, role);
                inferred |= role != Role.OTHER;
            }
        }
        RowLayout layout = new RowLayout(order, names, fields, inferred);
        List<Integer> commands = commands(order.indexOf(Role.COMMAND), data);
        int known = commands.size() - Collections.frequency(commands, -1);
        boolean marked = false;
        for (Map<Integer, Expr> row : rows) {
            Expr first = row.get(0);
            marked |=
                    first != null && !isList(first) && table.cell(first).words().meanWait();
        }
        boolean accepted = (declared && (borneOut || filled(data) == 0 || table.named()))
                || (borneOut && (marked || table.named() || (agreeing >= 5 && order.contains(Role.COMMAND))))
                || (known * 2 > commands.size() && table.plausible(commands));
        return accepted && known > 0 ? layout : null;
    }

    private int dataColumn() {
        int found = -1;
        for (int column = 0; column < width; column++) {
            int lists = 0;
            int prose = 0;
            for (Map<Integer, Expr> row : rows) {
                Expr value = row.get(column);
                if (value != null && !(value instanceof Expr.Literal)) {
                    lists += isList(value) || namesArray(value) ? 1 : 0;
                    prose += value instanceof Expr.Text text && isProse(text) ? 1 : 0;
                    if (value instanceof Expr.Braces list
                            && !list.items().isEmpty()
                            && (list.items().get(0).field() != null
                                    || isList(list.items().get(0).value()))) {
                        return -1;
                    }
                }
            }
            boolean array = column < fields.size() && fields.get(column).type().array();
            if (prose * 2 > rows.size() || ((lists > 0 || array) && found >= 0)) {
                return -1;
            }
            found = lists > 0 || array ? column : found;
        }
        return found;
    }

    private boolean namesArray(Expr value) {
        return !table.cell(value).known()
                && !table.constants
                        .elements(value, table.place.scope())
                        .listed()
                        .isEmpty();
    }

    private static boolean isProse(Expr.Text text) {
        return !text.tokens().get(0).text().contains("\\") && text.bytes().size() > 1;
    }

    private Elements elements(Map<Integer, Expr> row, int data) {
        Expr value = row.get(data);
        return value == null ? Elements.NONE : table.constants.elements(value, table.place.scope());
    }

    /** How many rows list more than a placeholder. */
    private int filled(int data) {
        int filled = 0;
        for (Map<Integer, Expr> row : rows) {
            Elements elements = elements(row, data);
            filled += elements.doubt() == null && !RowReader.isEmpty(elements) ? 1 : 0;
        }
        return filled;
    }

    private int agreeing(int column, int data) {
        int agreeing = 0;
        for (Map<Integer, Expr> row : rows) {
            Expr value = row.get(column);
            double count = value == null ? Double.NaN : table.cell(value).number();
            int listed = elements(row, data).listed().size();
            agreeing += listed > 0 && (count == listed || count == listed + Table.WAIT_FLAG) ? 1 : 0;
        }
        return agreeing;
    }

    private Role byValues(int column, List<Role> order, int data) {
        if (packetTypes(column) && !order.contains(Role.KIND)) {
            return Role.KIND;
        }
        int zeros = 0;
        Set<String> distinct = new HashSet<>();
        for (Map<Integer, Expr> row : rows) {
            Expr value = row.get(column);
            zeros += value == null || table.cell(value).is(0) ? 1 : 0;
            distinct.add(value == null ? "" : Token.spell(value.tokens()));
        }
        if (column < names.size() && !(column == 0 && order.size() == 3)) {
            return Role.OTHER;
        }
        // After a packet type, a column with several zeros is the wait, and the command starts the data.
        int share = order.contains(Role.KIND) ? 4 : 2;
        if (!order.contains(Role.COMMAND)
                && zeros * share <= rows.size()
                && (distinct.size() > 3 || rows.size() < 12)) {
            return Role.COMMAND;
        }
        return !order.contains(Role.WAIT) && (zeros > 0 || column > data) && distinct.size() > 1
                ? Role.WAIT
                : order.contains(Role.KIND) ? Role.OTHER : Role.KIND;
    }

    private boolean packetTypes(int column) {
        int types = 0;
        int others = 0;
        for (Map<Integer, Expr> row : rows) {
            Expr value = row.get(column);
            Cell cell = value == null ? null : table.cell(value);
            if (cell != null
                    && (Table.isPacketType(cell.number())
                            || (!cell.known()
                                    && cell.words().has("dcs", "generic", "gen")
                                    && cell.words().mentions("write", "long", "short")))) {
                types++;
            } else if (cell != null && cell.number() > 0 && cell.number() < 0xFA) {
                others++;
            }
        }
        return types >= 2 && others * 8 <= types;
    }

    private List<Integer> commands(int column, int data) {
        List<Integer> commands = new ArrayList<>();
        for (Map<Integer, Expr> row : rows) {
            Expr value = row.get(column);
            List<Value> listed = RowReader.payload(elements(row, data).listed());
            if (value != null) {
                commands.add(table.cell(value).asByte());
            } else if (column < 0 && !listed.isEmpty()) {
                commands.add((int) listed.get(0).number());
            }
        }
        return commands;
    }
}
