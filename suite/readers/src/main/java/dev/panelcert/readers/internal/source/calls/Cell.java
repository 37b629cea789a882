package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.readers.internal.source.syntax.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A variable: a scalar, which has one slot, or an array. */
final class Cell {
    /** Elements past this many are not tracked. */
    static final int LONGEST = 4096;

    /** A value, which holds in the branch where it was stored. */
    record Slot(Value value, @Nullable Branch branch) {
        Value at(@Nullable Branch place) {
            return branch == null || Branch.holdsAt(branch, place) ? value : new Value.Unknown(branch.reason());
        }
    }

    final List<Slot> slots = new ArrayList<>();
    boolean array;
    boolean bytes;
    boolean constant;
    /** How many elements its initialiser lists, or -1 if it is a buffer, of which any part may be sent. */
    int listed = -1;
    /** Why even its size is not known, or null. */
    @Nullable
    String doubt;

    static Cell unknown(String reason) {
        Cell cell = new Cell();
        cell.doubt = reason;
        return cell;
    }

    Value get(long index, @Nullable Branch place) {
        return index >= 0 && index < slots.size()
                ? slots.get((int) index).at(place)
                : new Value.Unknown(doubt != null ? doubt : "it lies past the end of its array");
    }

    void set(int index, Value value, @Nullable Branch place) {
        while (slots.size() <= index) {
            slots.add(new Slot(get(-1, place), null));
        }
        slots.set(
                index,
                new Slot(
                        bytes && value instanceof Value.Whole whole ? Value.Whole.of(whole.value() & 0xFF) : value,
                        place));
    }

    void forget(String reason) {
        if (!constant) {
            Collections.fill(slots, new Slot(new Value.Unknown(reason), null));
            listed = -1;
        }
    }

    void pad(long capacity, Value filler) {
        while (slots.size() < Math.min(capacity, LONGEST)) {
            slots.add(new Slot(filler, null));
        }
    }

    /** A copy of the elements from an index on. */
    Cell from(long start) {
        if (doubt != null || start < 0 || start > slots.size()) {
            return Cell.unknown(doubt != null ? doubt : "it lies outside its array");
        }
        Cell part = new Cell();
        part.array = true;
        part.bytes = bytes;
        part.slots.addAll(slots.subList((int) start, slots.size()));
        return part;
    }
}
