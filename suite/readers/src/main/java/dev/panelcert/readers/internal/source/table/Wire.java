package dev.panelcert.readers.internal.source.table;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.source.SourceRule;
import dev.panelcert.readers.internal.source.SourceSequence;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers commands and data bytes that come one by one into writes. Data joins the last command, even across a wait. */
final class Wire {
    private final Table table;
    private final SourceSequence sequence;
    private final ByteArrayOutputStream data = new ByteArrayOutputStream();
    private final List<Integer> commands = new ArrayList<>();
    /** Where the open write stands among the events, or -1. */
    private int slot = -1;

    private int address = -1;
    private int line;
    private @Nullable String doubt;

    Wire(Table table, String dialect) {
        this.table = table;
        this.sequence = table.sequence(dialect);
    }

    /** The sequence so far, for findings and assumptions. */
    SourceSequence sequence() {
        return sequence;
    }

    /** Each command so far, or -1 for one that is not known. */
    List<Integer> commands() {
        return commands;
    }

    int address() {
        return address;
    }

    void command(Cell cell) {
        command(cell, cell.asByte());
    }

    void command(Cell cell, int value) {
        close();
        open(value, cell.line());
        undecided(cell);
        if (value < 0) {
            spoil(
                    cell.known()
                            ? cell.quote()
                                    + (cell.asByte() < 0
                                            ? " is not a one-byte command"
                                            : " is part of a command of several bytes")
                            : cell.unknown());
        }
    }

    void data(Cell cell) {
        data(cell, (long) cell.number());
    }

    void data(Cell cell, long value) {
        if (slot < 0) {
            open(-1, cell.line());
            spoil("these data bytes follow no command");
        }
        undecided(cell);
        if (!cell.known()) {
            spoil(cell.unknown());
        }
        table.driver.spend(1, cell.line());
        data.write(Table.narrow(sequence, value, data.size(), address, cell.line()));
    }

    void pause(Cell marker, Event wait) {
        String optional = marker.doubt();
        sequence.add(optional == null ? wait : new Event.UnknownDelay(optional), marker.line());
    }

    /** The open write is not judged. */
    void spoil(String reason) {
        doubt = doubt == null ? reason : doubt;
    }

    /** Something that may be data for the open write, other writes or a wait. */
    void unread(Cell cell, String reason) {
        spoil(reason);
        Table.unread(sequence, cell.line(), reason);
    }

    SourceSequence finish() {
        close();
        return sequence;
    }

    private void undecided(Cell cell) {
        String optional = cell.doubt();
        if (optional != null && doubt == null) {
            spoil(optional);
            sequence.report(SourceRule.UNDECIDED, cell.line(), "this write is not judged: " + optional, "");
        }
    }

    private void open(int command, int at) {
        slot = sequence.events().size();
        address = command;
        line = at;
        doubt = null;
        data.reset();
        commands.add(command);
    }

    /** Ends the open write, so that nothing more joins it. */
    void close() {
        if (slot >= 0) {
            Event write = doubt != null
                    ? new Event.UnknownWrite(address, doubt)
                    : new Event.Write(address, Bytes.copyOf(data.toByteArray(), 0, data.size()));
            sequence.events().add(slot, new SourceSequence.Placed(write, line));
        }
        slot = -1;
    }
}
