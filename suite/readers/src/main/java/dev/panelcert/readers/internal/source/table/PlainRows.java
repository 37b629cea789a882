package dev.panelcert.readers.internal.source.table;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.source.SourceSequence;
import dev.panelcert.readers.internal.source.syntax.Declaration;
import dev.panelcert.readers.internal.source.syntax.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads rows that hold only numbers: {@code {kind, value}}, {@code {command, value}} and a command with its data. */
final class PlainRows {
    private final Table table;
    private final List<Expr.Item> items;
    private final List<List<Cell>> rows = new ArrayList<>();
    private final List<String> fields = new ArrayList<>();

    private PlainRows(Table table, List<Expr.Item> items) {
        this.table = table;
        this.items = items;
    }

    static @Nullable SourceSequence read(Table table, List<Declaration> declared, Expr.Braces list) {
        PlainRows plain = new PlainRows(table, list.items());
        for (Declaration field : declared) {
            plain.fields.add(field.name());
        }
        for (Expr.Item item : list.items()) {
            Expr.Braces row = RowTables.row(item);
            if (row != null && !plain.add(row)) {
                return null;
            }
        }
        return plain.rows.size() < 2 ? null : plain.read();
    }

    private boolean add(Expr.Braces row) {
        List<Cell> cells = new ArrayList<>();
        for (Expr.Item item : row.items()) {
            String field = item.field();
            if (field != null && fields.size() == cells.size()) {
                fields.add(field);
            }
            if (Columns.isList(item.value()) || (field != null && fields.indexOf(field) != cells.size())) {
                return false;
            }
            cells.add(table.cell(item.value()));
        }
        rows.add(cells);
        return true;
    }

    private @Nullable SourceSequence read() {
        int widest = 0;
        int narrowest = Integer.MAX_VALUE;
        int[] counted = new int[3];
        for (List<Cell> row : rows) {
            widest = Math.max(widest, row.size());
            narrowest = Math.min(narrowest, row.size());
            if (row.size() >= 2) {
                counted[0] += row.get(1).is(row.size() - 2) ? 1 : 0;
                counted[1] += row.get(0).is(row.size() - 1) ? 1 : 0;
                counted[2] += row.get(0).is(row.size() - 2) ? 1 : 0;
            }
        }
        List<Role> order = null;
        int extra = 0;
        int kinds = widest == 2 ? kindColumn() : -1;
        if (kinds >= 0) {
            order = kinds == 0 ? List.of(Role.KIND, Role.DATA) : List.of(Role.DATA, Role.KIND);
        } else if (counted[0] * 4 >= rows.size() * 3 && widest > 2) {
            order = List.of(Role.COMMAND, Role.LENGTH);
        } else if (Math.max(counted[1], counted[2]) * 4 >= rows.size() * 3 && widest > 2) {
            order = List.of(Role.LENGTH, Role.COMMAND);
            extra = counted[1] > counted[2] ? 1 : 0;
        } else if (!fields.isEmpty()) {
            order = declaredOrder();
        } else if (widest == 2 || (table.driver.file.python() && narrowest < widest)) {
            // In C the rows of an array are padded with zeros, so their widths say nothing of what is sent.
            order = List.of(Role.COMMAND);
        }
        return order == null ? null : read(order, extra);
    }

    private @Nullable List<Role> declaredOrder() {
        List<Role> order = new ArrayList<>();
        for (String field : fields) {
            order.add(Objects.requireNonNullElse(Role.of(field), Role.OTHER));
        }
        return Collections.frequency(order, Role.COMMAND) == 1
                        && order.contains(Role.DATA)
                        && !order.contains(Role.OTHER)
                        && !order.contains(Role.KIND)
                ? order
                : null;
    }

    /** The column that says what the other one is, or -1. */
    private int kindColumn() {
        for (int column = 0; column < 2; column++) {
            int named = 0;
            int bits = 0;
            for (List<Cell> row : rows) {
                if (row.size() == 2) {
                    named += kind(row.get(column).words()) == Role.DATA
                                    && row.get(column).words().all().size() < 6
                            ? 1
                            : 0;
                    bits += row.get(column).is(0) || row.get(column).is(1) ? 1 : 0;
                }
            }
            if (named * 4 >= rows.size() || (column == 0 && bits * 4 >= rows.size() * 3)) {
                return column;
            }
        }
        return -1;
    }

    private static Role kind(Words words) {
        if (words.meanWait() || words.has("sleep")) {
            return Role.WAIT;
        }
        return words.mentions("dat", "para") || words.has("arg", "val")
                ? Role.DATA
                : words.mentions("cmd", "comm") || words.has("reg", "index", "addr") ? Role.COMMAND : Role.OTHER;
    }

    private @Nullable SourceSequence read(List<Role> order, int extra) {
        boolean tagged = order.contains(Role.KIND);
        Wire wire = new Wire(table, tagged ? "tagged-rows" : "command-rows");
        int index = 0;
        for (Expr.Item item : items) {
            if (RowTables.row(item) == null) {
                Cell other = table.cell(item.value());
                Event pause = table.waitCall(item.value());
                wire.close();
                if (pause != null) {
                    wire.pause(other, pause);
                } else {
                    wire.unread(other, other.unknown());
                }
                continue;
            }
            List<Cell> row = rows.get(index++);
            if (!row.isEmpty() && !row(wire, order, extra, row, index == rows.size())) {
                break;
            }
        }
        List<Integer> commands = wire.commands();
        return Collections.frequency(commands, -1) * 2 < commands.size() && table.plausible(commands)
                ? wire.finish()
                : null;
    }

    /** Sends one row. False if it ends the table. */
    private boolean row(Wire wire, List<Role> order, int extra, List<Cell> row, boolean last) {
        int keyAt = Math.max(order.indexOf(Role.KIND), order.indexOf(Role.COMMAND));
        Cell key = row.get(Math.min(keyAt, row.size() - 1));
        Cell value = row.get(keyAt == 0 ? row.size() - 1 : order.get(0) == Role.LENGTH ? row.size() - 1 : 0);
        SendingCode.Handling handling = table.code().handle(read -> {
            int column = column(read, order);
            return column >= 0 && column < row.size() ? row.get(column).number() : Double.NaN;
        });
        Event pause = handling == null ? null : handling.pause();
        if (handling != null && !handling.sent()) {
            if (pause != null) {
                wire.pause(key, pause);
            }
            return !handling.last();
        }
        if (key.words().meanEnd()
                || (last
                        && (key.is(0xFF) || key.number() > 0xFF || (key.is(0) && value.is(0)))
                        && (value.is(0) || value.is(0xFF) || key.number() > 0xFF))) {
            return false;
        }
        if (key.words().meanWait() && row.size() >= 2 && row.size() <= 3) {
            wire.pause(key, Table.wait(value.is(0) ? row.get(1) : value, key.words()));
        } else if (order.contains(Role.KIND)) {
            tagged(wire, key, value);
        } else {
            write(wire, order, extra, row, key);
        }
        if (pause != null && !order.contains(Role.WAIT)) {
            wire.pause(key, pause);
        }
        return true;
    }

    /** The column that an expression in the sending loop reads, or -1. */
    private int column(Expr read, List<Role> order) {
        if (read instanceof Expr.Binary index && index.operator().equals("[")) {
            Cell at = table.cell(index.right());
            return at.asByte();
        }
        String name = read.tokens().get(read.tokens().size() - 1).text();
        Role role = Role.of(name);
        return fields.contains(name)
                ? fields.indexOf(name)
                : role == Role.DATA && !order.contains(role) ? order.size() : role == null ? -1 : order.indexOf(role);
    }

    private void tagged(Wire wire, Cell tag, Cell value) {
        Role kind = kind(tag.words());
        if (kind == Role.OTHER && (tag.is(0) || tag.is(1))) {
            // A table starts with a command, whichever level of the D/C line that is.
            double command = rows.get(0).isEmpty() ? 0 : rows.get(0).get(0).number();
            kind = tag.number() == (command == 1 ? 1 : 0) ? Role.COMMAND : Role.DATA;
            wire.sequence().assume("a row that starts with " + (command == 1 ? 1 : 0) + " is taken as a command");
        }
        switch (kind) {
            case COMMAND -> wire.command(value);
            case DATA -> wire.data(value);
            case WAIT -> wire.pause(tag, Table.wait(value, tag.words()));
            default -> wire.unread(tag, "nothing in the files read says what a row of kind " + tag.quote() + " does");
        }
    }

    private void write(Wire wire, List<Role> order, int extra, List<Cell> row, Cell command) {
        List<Cell> data = new ArrayList<>();
        Cell length = null;
        Cell pause = null;
        for (int i = 0; i < row.size(); i++) {
            switch (i < order.size() ? order.get(i) : Role.DATA) {
                case DATA -> data.add(row.get(i));
                case LENGTH -> length = row.get(i);
                case WAIT -> pause = row.get(i);
                default -> {}
            }
        }
        if (command.asByte() < 0) {
            wire.pause(command, new Event.UnknownDelay(command.quote() + " may mark a wait"));
        }
        wire.command(command);
        long count = length == null ? data.size() : (long) length.number() - extra;
        if (length != null && !length.known()) {
            wire.spoil(length.unknown());
        } else if (count != data.size()
                && (count > data.size() || (fields.isEmpty() && (count > 0 || data.size() > 1)))) {
            Table.mismatch(
                    wire.sequence(),
                    command.line(),
                    wire.address(),
                    data.size() + extra,
                    count + extra,
                    count > data.size() ? "bytes are sent that the row does not list" : "the rest is never sent");
        }
        if (count > data.size() || count < 0) {
            wire.spoil("its length runs past its data");
        }
        for (int i = 0; i < Math.min(count, data.size()); i++) {
            wire.data(data.get(i));
        }
        wire.close();
        if (command.asByte() >= 0 && pause != null && !pause.is(0)) {
            wire.pause(pause, Table.wait(pause, Words.of(fields.get(order.indexOf(Role.WAIT)))));
        }
    }
}
