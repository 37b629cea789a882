package dev.panelcert.readers.internal.source.table;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.source.SourceSequence;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads flat lists of words wider than a byte: 9-bit words, and lists in which a negative word opens each entry. */
final class WordLists {
    private static final int DATA_BIT = 0x100;
    private static final int LARGEST = 0x1FF;

    private WordLists() {}

    static @Nullable SourceSequence read(Table table, List<Cell> cells) {
        int data = 0;
        int odd = 0;
        int rising = 0;
        for (int i = 0; i < cells.size(); i++) {
            double word = cells.get(i).number();
            data += word >= DATA_BIT && word <= LARGEST ? 1 : 0;
            odd += word >= 0 && word <= LARGEST ? 0 : 1;
            rising += i > 0 && word > cells.get(i - 1).number() ? 1 : 0;
        }
        if (data == 0) {
            return cells.get(0).is(-1) || cells.get(0).is(-2) ? separated(table, cells) : null;
        }
        boolean curve = cells.size() > 8 && rising * 10 >= cells.size() * 9;
        if (data * 5 < cells.size() || odd * 3 > cells.size() || curve) {
            return null;
        }
        // Half of any 9-bit numbers look like data. In a sequence most are.
        boolean endsOn = cells.get(cells.size() - 1).is(Table.DISPLAY_ON);
        return data * 5 >= cells.size() * 3
                        || endsOn
                        || table.named()
                        || table.code().found()
                ? nineBit(table, cells)
                : null;
    }

    private static @Nullable SourceSequence nineBit(Table table, List<Cell> cells) {
        Wire wire = new Wire(table, "nine-bit-words");
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            double word = cell.number();
            boolean last = i == cells.size() - 1;
            boolean plain = word > 0 && word <= LARGEST;
            // In `delay(list[i + 1])` the next word is the wait's length.
            double next = last ? Double.NaN : cells.get(i + 1).number();
            SendingCode.Handling handling = table.code().handle(read -> readsOn(read) ? next : word);
            Event pause = handling == null ? table.waitCall(cell.expr()) : handling.pause();
            if (handling != null ? !handling.sent() : pause != null) {
                if (handling != null && handling.last()) {
                    break;
                }
            } else if (!plain && (cell.words().meanEnd() || (last && cell.known()))) {
                break;
            } else if (plain && word >= DATA_BIT) {
                wire.data(cell, (long) word - DATA_BIT);
            } else if (plain || (word == 0 && (table.code().found() || next >= DATA_BIT))) {
                wire.command(cell);
            } else if (cell.known() || cell.words().meanWait()) {
                pause = new Event.UnknownDelay(
                        cell.quote() + " is taken as a wait, but no loop in the files read gives "
                                + "its length; put the sending loop in the file, or #include it");
            } else {
                wire.unread(cell, cell.unknown());
            }
            if (pause != null) {
                wire.pause(cell, pause);
            }
            if (handling != null && pause instanceof Event.Delay && takesNext(table, word)) {
                i++;
            }
        }
        List<Integer> commands = wire.commands();
        return !commands.isEmpty() && commands.get(0) >= 0 && table.plausible(commands) ? wire.finish() : null;
    }

    private static boolean takesNext(Table table, double word) {
        SendingCode.Handling handling = table.code().handle(read -> readsOn(read) ? Double.NaN : word);
        return handling != null && handling.pause() instanceof Event.UnknownDelay;
    }

    private static boolean readsOn(Expr read) {
        for (Token token : read.tokens()) {
            if (token.is("++") || token.is("+")) {
                return true;
            }
        }
        return false;
    }

    /** Linux's fbtft: -1 opens a write, -2 is a wait in ms, and -3 ends the list. */
    private static @Nullable SourceSequence separated(Table table, List<Cell> cells) {
        if (!cells.get(cells.size() - 1).is(-3)) {
            return null;
        }
        Wire wire = new Wire(table, "separated-words");
        for (int i = 0; !cells.get(i).is(-3); i++) {
            Cell cell = cells.get(i);
            if (cell.number() >= 0 || !cell.known()) {
                wire.data(cell);
            } else if (cells.get(i + 1).number() < 0 || cell.number() < -2) {
                return null;
            } else if (cell.is(-1)) {
                wire.command(cells.get(++i));
            } else {
                wire.pause(cell, Table.wait(cells.get(++i), Words.NONE));
            }
        }
        return table.plausible(wire.commands()) ? wire.finish() : null;
    }
}
