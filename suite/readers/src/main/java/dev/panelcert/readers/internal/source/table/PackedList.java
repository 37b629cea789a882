package dev.panelcert.readers.internal.source.table;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.source.SourceRule;
import dev.panelcert.readers.internal.source.SourceSequence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a flat list of bytes by the {@link Packing} that fits it best. Where the author starts a line with each entry,
 * the lines show which count is wrong, and the entries after it are read as they were meant.
 */
final class PackedList {
    /** An entry, or null if none can be made out, and the index at which the next one starts. */
    private record Step(int start, Packing.@Nullable Entry entry, int next) {
        boolean broken() {
            return entry == null || entry.end() != next;
        }
    }

    private final Table table;
    private final List<Cell> cells;
    private final Packing packing;
    /** 1 if the list starts with the number of its commands, else 0. */
    private final int first;

    private final boolean byLines;
    private final List<Step> steps = new ArrayList<>();
    private final List<Integer> commands = new ArrayList<>();
    private int broken;
    private int aligned;

    private PackedList(Table table, List<Cell> cells, Packing packing, int first, boolean byLines) {
        this.table = table;
        this.cells = cells;
        this.packing = packing;
        this.first = first;
        this.byLines = byLines;
        for (int at = first; !ends(at) && broken <= 2 + cells.size() / 50; ) {
            Packing.Entry entry = packing.entry(table, cells, at);
            int next = entry == null ? cells.size() : Math.min(entry.end(), cells.size());
            if (byLines && startsLine(at) && lineAfter(at) < 0) {
                next = resume(at);
            }
            Step step = new Step(at, entry, next);
            steps.add(step);
            broken += step.broken() ? 1 : 0;
            aligned += startsLine(at) && !step.broken() ? 1 : 0;
            if (entry != null && entry.command() >= 0 && !step.broken()) {
                commands.add(cells.get(entry.command()).asByte());
            }
            at = next;
        }
    }

    static @Nullable SourceSequence read(Table table, List<Cell> cells) {
        if (!table.named() && !promising(cells)) {
            return null;
        }
        PackedList best = null;
        double bestScore = 0;
        for (Packing packing : Packing.values()) {
            for (int variant = 0; variant < (packing == Packing.FLAG_THEN_WAIT ? 4 : 2); variant++) {
                PackedList list = new PackedList(table, cells, packing, variant / 2, variant % 2 == 0);
                double score = list.score();
                if (score > bestScore) {
                    best = list;
                    bestScore = score;
                }
            }
        }
        return best == null ? null : best.sequence();
    }

    /** Whether a list with no telling name can have the other kinds of evidence. This spares most pictures a reading. */
    private static boolean promising(List<Cell> cells) {
        Set<Integer> widths = new HashSet<>();
        boolean sleepOut = false;
        for (int i = 0, start = 0; i < cells.size(); i++) {
            sleepOut |= cells.get(i).is(0x11);
            if (cells.get(i).line() != cells.get(start).line()) {
                widths.add(i - start);
                start = i;
            }
            if (widths.size() >= 3 || (sleepOut && cells.get(i).is(0x29))) {
                return true;
            }
        }
        return false;
    }

    /** How well the packing fits; 0 if the list is no evidence of it. Any bytes can be cut into entries somehow. */
    private double score() {
        int size = steps.size();
        if (commands.size() < 2 || !ends(steps.get(size - 1).next())) {
            return 0;
        }
        int zeros = Collections.frequency(commands, 0) + Collections.frequency(commands, 0xFF);
        Set<Integer> distinct = new HashSet<>(commands);
        boolean wakes = Table.wakes(commands) && bare(0x11) && bare(0x29);
        boolean lined = aligned * 4 >= (size - broken) * 3 && !regular();
        boolean counted = first == 1 && cells.get(0).is(size);
        if (zeros * 2 > commands.size()
                || distinct.size() < 2
                // Every list of even length is a list of pairs, so only one that is laid out in pairs counts.
                || (packing == Packing.PAIRS && (aligned < size || !lined || !(wakes || table.named())))
                || (first == 1 && !counted && !(lined && startsLine(1)))
                || (broken > 0 && !(lined && broken <= 1 + size / 8) && !(wakes && broken == 1))) {
            return 0;
        }
        boolean standard = bare(0x11) || bare(0x29) || bare(0x10) || bare(0x28);
        boolean enough = (wakes && (zeros * 8 <= size || table.named()))
                || (lined && commands.size() >= 8 && ragged() && table.driver.drivesDisplay())
                || (table.named() && (standard || counted || (lined && commands.size() >= 3)));
        return !enough ? 0 : 4 + (wakes ? 1 : 0) + (counted ? 0.5 : 0) + (2.0 * aligned - 3.0 * broken - zeros) / size;
    }

    /** Whether the command is there with no data, or with the usual dummy byte. */
    private boolean bare(int command) {
        for (Step step : steps) {
            Packing.Entry entry = step.entry();
            if (entry != null
                    && entry.command() >= 0
                    && cells.get(entry.command()).is(command)
                    && (entry.length() == 0
                            || (entry.length() == 1
                                    && !step.broken()
                                    && cells.get(entry.data()).is(0)))) {
                return true;
            }
        }
        return false;
    }

    /** Whether every entry has a line of its own and they differ in length, unlike the rows of a picture. */
    private boolean ragged() {
        Set<Integer> widths = new HashSet<>();
        for (Step step : steps) {
            if (!step.broken()
                    && cells.get(step.start()).line()
                            == cells.get(step.next() - 1).line()) {
                widths.add(step.next() - step.start());
            }
        }
        return aligned + broken == steps.size() && widths.size() >= 3;
    }

    /** Whether lines are so short that any cut would fall on the start of one. */
    private boolean regular() {
        int lines = 0;
        for (int i = 0; i < cells.size(); i++) {
            lines += startsLine(i) ? 1 : 0;
        }
        return lines * 3 > cells.size() * 2;
    }

    private boolean ends(int at) {
        int left = cells.size() - at;
        if (left <= 0) {
            return true;
        }
        Cell cell = cells.get(at);
        boolean filler = cell.is(0) || cell.is(0xFF);
        return (cell.words().meanEnd() && left <= 2)
                || (filler && left == 1)
                || (filler
                        && left == 2
                        && (cells.get(at + 1).is(0) || cells.get(at + 1).is(0xFF)))
                || (packing == Packing.FLAG_THEN_WAIT
                        && cell.is(0xFF)
                        && cells.get(at + 1).is(0xFF)
                        && startsLine(at)
                        && startsLine(at + 2));
    }

    private boolean startsLine(int at) {
        return at <= 0
                || at == cells.size()
                || (at < cells.size()
                        && cells.get(at).line() != cells.get(at - 1).line());
    }

    /** Where the entries from here first end with a line, or -1 if one of them is cut by a line before its count. */
    private int lineAfter(int from) {
        int at = from;
        do {
            if (ends(at)) {
                return cells.size();
            }
            Packing.Entry entry = packing.entry(table, cells, at);
            if (entry == null
                    || entry.end() > cells.size()
                    || cells.get(entry.count()).line() != cells.get(at).line()) {
                return -1;
            }
            boolean spills = cells.get(entry.end() - 1).line() != cells.get(at).line();
            if (spills && at > from && cells.get(at).line() != cells.get(from).line()) {
                return -1;
            }
            at = entry.end();
        } while (!startsLine(at));
        return at;
    }

    /** The next line from which entries and lines agree again. */
    private int resume(int from) {
        for (int at = from + 1; at < cells.size(); at++) {
            if (startsLine(at) && (ends(at) || !cells.get(at).is(0))) {
                int next = lineAfter(at);
                if (next >= 0 && (ends(next) || (!cells.get(next).is(0) && lineAfter(next) >= 0))) {
                    return at;
                }
            }
        }
        return cells.size();
    }

    private SourceSequence sequence() {
        Wire wire = new Wire(table, "packed-array");
        wire.sequence()
                .assume("the list is taken as " + (first == 1 ? "the number of commands, then " : "")
                        + packing.description);
        int sent = steps.size();
        Cell head = cells.get(0);
        if (first == 1 && head.known() && !head.is(sent) && doubt(0, cells.size()) == null) {
            wire.sequence()
                    .report(
                            SourceRule.LENGTH_MISMATCH,
                            head.line(),
                            "the list holds " + sent + " commands but declares " + (long) head.number() + ", so "
                                    + (head.number() > sent
                                            ? "the driver reads past its end"
                                            : "the rest is never sent"),
                            "set the number to " + sent);
            sent = Math.min(sent, Math.max(0, head.asByte()));
        }
        for (Step step : steps.subList(0, sent)) {
            send(wire, step);
            wire.close();
        }
        return wire.finish();
    }

    private void send(Wire wire, Step step) {
        Packing.Entry entry = step.entry();
        Cell start = cells.get(step.start());
        if (entry == null || (step.broken() && entry.command() < 0)) {
            wire.unread(
                    start,
                    Objects.requireNonNullElse(
                            doubt(step.start(), step.next()),
                            "the entry that starts with " + start.quote() + " cannot be made out"));
            return;
        }
        if (entry.command() >= 0) {
            wire.command(cells.get(entry.command()));
        }
        if (step.broken()) {
            String doubt = doubt(entry.data(), step.next());
            if (doubt == null) {
                int listed = Math.max(0, entry.length() + step.next() - entry.end());
                Table.mismatch(
                        wire.sequence(),
                        start.line(),
                        wire.address(),
                        listed,
                        entry.length(),
                        entry.end() > cells.size()
                                ? "the driver reads past the end of the list"
                                : "the driver misreads all that follows"
                                        + (byLines ? " (judged here as it was meant)" : ""));
            }
            wire.spoil(doubt == null ? "its count differs from its bytes" : doubt);
            if (entry.pause() != null) {
                wire.pause(start, new Event.UnknownDelay("the count before it is in doubt"));
            }
            return;
        }
        for (Cell cell : cells.subList(entry.data(), entry.data() + entry.length())) {
            wire.data(cell);
        }
        Event pause = entry.pause();
        if (pause != null && !pause.equals(new Event.Delay(0))) {
            wire.pause(start, pause);
        }
    }

    /** Why the number of bytes in a stretch is not certain, or null. */
    private @Nullable String doubt(int from, int to) {
        for (int i = from; i < to; i++) {
            Cell cell = cells.get(i);
            if (cell.doubt() != null || (!cell.known() && !cell.words().meanWait())) {
                return Objects.requireNonNullElse(cell.doubt(), cell.unknown());
            }
        }
        return null;
    }
}
