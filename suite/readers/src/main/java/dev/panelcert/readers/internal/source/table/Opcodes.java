package dev.panelcert.readers.internal.source.table;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.source.SourceRule;
import dev.panelcert.readers.internal.source.SourceSequence;
import dev.panelcert.readers.internal.source.syntax.Expr;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a list of named opcodes, each followed by its operands, as Arduino_GFX has them. */
final class Opcodes {
    private Opcodes() {}

    static @Nullable SourceSequence read(Table table, List<Cell> cells) {
        if (operands(cells.get(0)) == null) {
            return null;
        }
        Wire wire = new Wire(table, "arduino-gfx");
        for (int at = 0; at < cells.size(); ) {
            int end = at + 1;
            while (end < cells.size() && operands(cells.get(end)) == null) {
                end++;
            }
            operation(wire, cells.get(at), cells.subList(at + 1, end));
            at = end;
        }
        return wire.commands().isEmpty() ? null : wire.finish();
    }

    private static @Nullable String operands(Cell cell) {
        return cell.expr() instanceof Expr.Name name ? FrameworkNames.operands(name.name()) : null;
    }

    /** The names show where each operation ends, so a wrong count spoils only its own. */
    private static void operation(Wire wire, Cell opcode, List<Cell> given) {
        String pattern = Objects.requireNonNull(operands(opcode)).replace("-", "");
        long wanted = pattern.length();
        int at = 0;
        for (; at < Math.min(pattern.length(), given.size()); at++) {
            Cell cell = given.get(at);
            switch (pattern.charAt(at)) {
                case 'c' -> wire.command(cell);
                case 'd' -> wire.data(cell);
                case 'w' -> wire.pause(cell, wait(wire, cell));
                case 'n' -> wanted += (long) cell.number();
                default -> {
                    wanted += pattern.charAt(at) == 'm' ? (long) cell.number() : 0;
                    if (at == 0) {
                        wire.command(cell, -1);
                    }
                }
            }
        }
        boolean counted = pattern.endsWith("n") && given.size() >= pattern.length();
        for (; counted && at < Math.min(wanted, given.size()); at++) {
            wire.data(given.get(at));
        }
        if (wanted == given.size()) {
            return;
        }
        for (Cell cell : given) {
            if (!cell.known() || cell.doubt() != null) {
                wire.unread(cell, Objects.requireNonNullElse(cell.doubt(), cell.unknown()));
                return;
            }
        }
        String effect = wanted > given.size() ? "the next opcode is taken as data" : "the rest is taken as opcodes";
        if (counted) {
            int head = pattern.length();
            Table.mismatch(wire.sequence(), opcode.line(), wire.address(), given.size() - head, wanted - head, effect);
        } else {
            wire.sequence()
                    .report(
                            SourceRule.LENGTH_MISMATCH,
                            opcode.line(),
                            opcode.quote() + " takes " + wanted + " bytes but has " + given.size() + ", so " + effect,
                            "use the opcode that fits the bytes, or correct them");
        }
        if (wanted > given.size()) {
            wire.spoil("its opcode lacks bytes");
        }
    }

    private static Event wait(Wire wire, Cell cell) {
        if (cell.number() <= 0xFF || !cell.known()) {
            return Table.wait(cell, Words.NONE);
        }
        Table.cutShort(wire.sequence(), cell);
        return Table.wait(cell.lowByte(), Words.NONE);
    }
}
