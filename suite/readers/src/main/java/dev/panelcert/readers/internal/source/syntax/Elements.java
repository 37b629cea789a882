package dev.panelcert.readers.internal.source.syntax;

import dev.panelcert.model.Bytes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a constant array.
 *
 * @param type the zero of the element type
 * @param listed the values that are written out, before conversion to that type
 * @param capacity how many elements exist; those after the listed ones are zero
 * @param bounded whether the declaration states the capacity
 * @param doubt why the contents are not known, or null if they are
 */
public record Elements(
        Value type,
        List<Value> listed,
        long capacity,
        boolean bounded,
        @Nullable String doubt) {
    /** What a null pointer points at. */
    public static final Elements NONE = new Elements(new Value.Whole(0, 8, true), List.of(), 0, false, null);

    /** An array whose contents are not known. */
    public static Elements unknown(String reason) {
        return new Elements(NONE.type, List.of(), 0, false, reason);
    }

    static Elements of(Bytes string) {
        List<Value> listed = new ArrayList<>();
        for (int i = 0; i < string.size(); i++) {
            listed.add(Value.Whole.of(string.get(i)));
        }
        return new Elements(NONE.type, listed, listed.size() + 1L, false, null);
    }
}
