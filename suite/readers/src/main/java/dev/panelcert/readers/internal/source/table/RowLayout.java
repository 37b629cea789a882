package dev.panelcert.readers.internal.source.table;

import dev.panelcert.readers.internal.source.syntax.Constants;
import dev.panelcert.readers.internal.source.syntax.Declaration;
import dev.panelcert.readers.internal.source.syntax.Elements;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.Scope;
import dev.panelcert.readers.internal.source.syntax.Value;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which field of a table's rows is which. {@link #of} finds the four fields of ESP-IDF's rows, and {@link Columns} all others.
 *
 * @param names the fields' names, as far as they are known
 * @param fields the struct's fields, or none if it is not declared in the files read
 * @param inferred whether the order comes from the rows' values
 */
record RowLayout(List<Role> order, List<String> names, List<Declaration> fields, boolean inferred) {
    private static final int FIELDS = 4;
    private static final List<Role> USUAL = List.of(Role.COMMAND, Role.DATA, Role.LENGTH, Role.WAIT);
    /** With the data last, undeclared rows may as well start with a packet type, so those orders are not inferred. */
    private static final List<List<Role>> ORDERS = List.of(
            USUAL,
            List.of(Role.COMMAND, Role.DATA, Role.WAIT, Role.LENGTH),
            List.of(Role.COMMAND, Role.LENGTH, Role.DATA, Role.WAIT));

    /** The layout of these rows, or null if they are not rows of command, data, length and wait. */
    static @Nullable RowLayout of(List<Declaration> fields, List<Expr.Braces> rows, Constants constants, Scope scope) {
        if (rows.isEmpty() || (!fields.isEmpty() && fields.size() != FIELDS)) {
            return null;
        }
        List<Role> declared = new ArrayList<>();
        for (Declaration field : fields) {
            Role role = field.type().pointer() || field.type().array() ? Role.DATA : Role.of(field.name());
            if (role != null && role != Role.KIND) {
                declared.add(role);
            }
        }
        if (declared.size() == FIELDS && EnumSet.copyOf(declared).size() == FIELDS) {
            return new RowLayout(declared, List.of(), fields, false);
        }
        if (!fields.isEmpty()
                && (!declared.contains(Role.WAIT) || Role.of(fields.get(0).name()) == Role.KIND)) {
            return null;
        }
        boolean positional = false;
        for (Expr.Braces row : rows) {
            positional |= !row.items().isEmpty() && row.items().get(0).field() == null;
        }
        RowLayout best = null;
        int bestScore = 0;
        for (List<Role> order : ORDERS) {
            RowLayout layout = new RowLayout(order, List.of(), fields, positional);
            int score = layout.score(rows, constants, scope);
            if (score > bestScore) {
                best = layout;
                bestScore = score;
            }
        }
        return best;
    }

    /** How well the rows bear this layout out; 0 if they do not. */
    private int score(List<Expr.Braces> rows, Constants constants, Scope scope) {
        int agreeing = 0;
        int literals = 0;
        boolean waits = false;
        boolean marked = false;
        for (Expr.Braces row : rows) {
            Map<Role, Expr> values = assign(row);
            Expr command = values == null ? null : values.get(Role.COMMAND);
            if (values == null || command == null || command instanceof Expr.Braces || command instanceof Expr.Text) {
                continue;
            }
            waits |= values.containsKey(Role.WAIT);
            Expr data = values.get(Role.DATA);
            Expr length = values.get(Role.LENGTH);
            marked |= length != null
                    && constants.value(length, scope).number() > 1
                    && (data == null || RowReader.isEmpty(constants.elements(data, scope)));
            if (data == null || data instanceof Expr.Literal) {
                // Rows of plain numbers fit any layout, so only their designators can speak for them.
                agreeing += row.items().get(0).field() != null && values.containsKey(Role.WAIT) ? 1 : 0;
            } else if (length != null) {
                literals += data.uncast() instanceof Expr.Cast literal
                                && literal.type().array()
                        ? 1
                        : 0;
                Elements bytes = constants.elements(data, scope);
                Value count = constants.value(length, scope);
                boolean agrees = bytes.doubt() == null
                        ? count.number() == bytes.listed().size()
                                || (count.isFalse() && bytes.listed().size() == 1)
                        : length.tokens().get(0).is("sizeof");
                agreeing += agrees ? 1 : 0;
            }
        }
        boolean usual = order.equals(USUAL);
        // Without a wait in any row, a length that its data lacks marks a wait, which is another shape.
        boolean shaped = usual && literals > 0 && literals * 2 + agreeing >= rows.size() && (waits || !marked);
        boolean borneOut = waits && agreeing * 2 >= rows.size() + (usual ? 0 : 1);
        // The usual order gets the benefit of the doubt: one wrong length must not turn it into another.
        return shaped || borneOut ? 1 + agreeing + (usual ? rows.size() / 4 + 1 : 0) : 0;
    }

    /** The row's values by role, or null if they do not fit the fields. */
    @Nullable
    Map<Role, Expr> assign(Expr.Braces row) {
        Map<Role, Expr> values = new EnumMap<>(Role.class);
        int next = 0;
        for (Expr.Item item : row.items()) {
            String field = item.field();
            int position = field == null ? next : position(field, item.value());
            if (position < 0
                    || position >= order.size()
                    || (values.put(order.get(position), item.value()) != null && order.get(position) != Role.OTHER)) {
                return null;
            }
            next = position + 1;
        }
        return values;
    }

    private int position(String field, Expr value) {
        if (names.contains(field)) {
            return names.indexOf(field);
        }
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).name().equals(field)) {
                return i;
            }
        }
        Expr bare = value.uncast();
        Role role = bare instanceof Expr.Cast || bare instanceof Expr.Braces ? Role.DATA : Role.of(field);
        return role == null || !fields.isEmpty() ? -1 : order.indexOf(role);
    }

    boolean has(Role role) {
        return order.contains(role);
    }

    /** The role of the field or variable with this name in the sending loop, or null. */
    @Nullable
    Role roleOf(String name) {
        int position = names.indexOf(name);
        return position >= 0 ? order.get(position) : Role.of(name);
    }

    /** The declaration of the field with this role, or null. */
    @Nullable
    Declaration field(Role role) {
        int position = order.indexOf(role);
        return position < 0 || position >= fields.size() ? null : fields.get(position);
    }

    /** The name of the wait field, from the struct or from the row's designator; empty if neither gives it. */
    String waitName(Expr.Braces row) {
        Declaration declared = field(Role.WAIT);
        for (Expr.Item item : row.items()) {
            String field = item.field();
            if (field != null && Role.of(field) == Role.WAIT) {
                return field;
            }
        }
        return declared == null ? "" : declared.name();
    }
}
