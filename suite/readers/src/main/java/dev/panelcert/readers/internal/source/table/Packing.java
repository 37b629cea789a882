package dev.panelcert.readers.internal.source.table;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.source.calls.WaitUnit;
import dev.panelcert.readers.internal.source.syntax.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way to pack writes and waits into one flat list of bytes. The order is that of preference. */
enum Packing {
    /** LovyanGFX, Adafruit, TFT_eSPI and CircuitPython. */
    FLAG_THEN_WAIT("command, count, data, then a wait in ms if bit 7 of the count is set"),
    /** ESPHome. */
    WAIT_THEN_FF("command, count, data; a count of FFh makes the byte before it a wait in ms"),
    FLAG_ALONE("command, count, data; bit 7 of the count asks for a wait"),
    FF_THEN_WAIT("command, count, data; a count of FFh is followed by a wait in ms"),
    MARKER_THEN_WAIT("command, count, data; a marker in place of a command is followed by a wait in ms"),
    ALWAYS_WAIT("command, count, data, wait in ms"),
    COUNT_WITH_COMMAND("count, command, data, where the count includes the command"),
    COUNT_FIRST("count, command, data"),
    /** Rockchip's packets, outside a device tree. */
    PACKETS("DSI data type, wait in ms, count, command, data"),
    /** JieLi's kits. */
    TAGGED_PACKETS("tag, wait in ms, DSI data type, count, command, data"),
    PAIRS("command, value");

    /**
     * One entry of a list.
     *
     * @param command its index, or -1 for a wait alone
     * @param count the index of its count
     * @param data the index of its first data byte
     * @param length how many data bytes it declares
     * @param end the index after it, which may lie past the list
     */
    record Entry(
            int start,
            int command,
            int count,
            int data,
            int length,
            @Nullable Event pause,
            int end) {}

    /** These libraries read a wait of 255 as half a second. */
    private static final int LONG_WAIT = 500;

    final String description;

    Packing(String description) {
        this.description = description;
    }

    /** The entry that starts here, or null if it cannot be one. */
    @Nullable
    Entry entry(Table table, List<Cell> cells, int at) {
        Cell first = cells.get(at);
        if (this == PACKETS || this == TAGGED_PACKETS) {
            return packet(table, cells, at);
        }
        Event call = table.waitCall(first.expr());
        if (call != null) {
            return waitAlone(at, call, 1);
        }
        if (at + 1 == cells.size()) {
            return null;
        }
        Cell second = cells.get(at + 1);
        if (this == MARKER_THEN_WAIT || this == COUNT_WITH_COMMAND || this == COUNT_FIRST || this == PAIRS) {
            Event marked = marked(table, first, second);
            if (marked != null) {
                return waitAlone(at, marked, 2);
            }
        }
        if (this == PAIRS) {
            return new Entry(at, at, at + 1, at + 1, 1, null, at + 2);
        }
        if (this == COUNT_WITH_COMMAND || this == COUNT_FIRST) {
            int length = first.asByte() - (this == COUNT_FIRST ? 0 : 1);
            return length < 0 ? null : new Entry(at, at + 1, at, at + 2, length, null, at + 2 + length);
        }
        boolean escape = second.is(0xFF) || (!second.known() && second.words().meanWait());
        if (escape && this == WAIT_THEN_FF) {
            return waitAlone(at, flagless(first, cells), 2);
        }
        if (escape && this == FF_THEN_WAIT) {
            return waitAlone(at, waitAt(cells, at + 2), 3);
        }
        int count = count(table, second);
        boolean flagged = count >= Table.WAIT_FLAG && this != MARKER_THEN_WAIT && this != ALWAYS_WAIT;
        if (count < 0
                || (flagged && this != FLAG_THEN_WAIT && this != FLAG_ALONE)
                || (first.words().meanWait() && !first.known())) {
            return null;
        }
        int length = flagged ? count - Table.WAIT_FLAG : count;
        int end = at + 2 + length;
        Event pause = null;
        if (flagged && this == FLAG_ALONE) {
            SendingCode.Handling handling = table.code().handle(read -> count);
            pause = handling != null && handling.pause() != null
                    ? handling.pause()
                    : new Event.UnknownDelay(
                            "bit 7 of the count asks for a wait, but no loop in the files read gives its length");
        } else if (flagged || this == ALWAYS_WAIT) {
            boolean longWait = flagged && end < cells.size() && cells.get(end).is(0xFF);
            pause = longWait ? Table.wait(LONG_WAIT, WaitUnit.MILLISECOND) : waitAt(cells, end);
            end++;
        }
        return new Entry(at, at, at + 1, at + 2, length, pause, end);
    }

    private @Nullable Entry packet(Table table, List<Cell> cells, int at) {
        int count = at + (this == PACKETS ? 2 : 3);
        if (count + 1 >= cells.size()) {
            return null;
        }
        Cell type = cells.get(this == PACKETS ? at : at + 2);
        Cell size = argument(table, cells.get(count));
        int length = size.asByte() - 1;
        return length < 0 || !(Table.isPacketType(type.number()) || type.words().has("dcs", "packet", "generic"))
                ? null
                : new Entry(
                        at,
                        count + 1,
                        count,
                        count + 2,
                        length,
                        Table.wait(argument(table, cells.get(at + 1)), Words.NONE),
                        count + 2 + length);
    }

    /** The 6 of {@code SIZE(6)}, where nothing defines the macro. */
    private static Cell argument(Table table, Cell cell) {
        return cell.expr() instanceof Expr.Call call && call.arguments().size() == 1
                ? table.cell(call.arguments().get(0))
                : cell;
    }

    private @Nullable Event marked(Table table, Cell marker, Cell amount) {
        boolean named = marker.words().meanWait();
        if (named || marker.is(0) || marker.number() >= 0xFE) {
            SendingCode.Handling handling = named ? null : table.code().handle(read -> marker.number());
            if (named
                    || (handling != null
                            ? handling.pause() != null
                            : this != PAIRS && marker.is(0xFF) && amount.number() >= 10)) {
                return Table.wait(amount, marker.words());
            }
        }
        return null;
    }

    /** The count, with an undefined name for the wait flag, as in {@code 1 + CMD_DELAY}, taken as bit 7. */
    private static int count(Table table, Cell cell) {
        if (cell.known() || !cell.words().meanWait()) {
            return cell.asByte();
        }
        if (cell.expr() instanceof Expr.Binary sum
                && (sum.operator().equals("+") || sum.operator().equals("|"))) {
            int rest = Math.max(
                    table.cell(sum.left()).asByte(), table.cell(sum.right()).asByte());
            return rest < 0 ? -1 : rest | Table.WAIT_FLAG;
        }
        return cell.expr() instanceof Expr.Name ? Table.WAIT_FLAG : -1;
    }

    /** A list that ends on 00h sets bit 7 of each wait, so that a wait of 0 does not end it. */
    private static Event flagless(Cell wait, List<Cell> cells) {
        boolean flagged = cells.get(cells.size() - 1).is(0)
                && cells.size() > 2
                && !cells.get(cells.size() - 2).is(0x29);
        flagged |=
                wait.expr().uncast() instanceof Expr.Binary or && or.operator().equals("|");
        return flagged && wait.known()
                ? Table.wait((int) wait.number() & ~Table.WAIT_FLAG, WaitUnit.MILLISECOND)
                : Table.wait(wait, Words.NONE);
    }

    private static Event waitAt(List<Cell> cells, int at) {
        return at < cells.size()
                ? Table.wait(cells.get(at), Words.NONE)
                : new Event.UnknownDelay("the list ends before the wait");
    }

    private static Entry waitAlone(int at, Event pause, int size) {
        return new Entry(at, -1, at, at, 0, pause, at + size);
    }
}
