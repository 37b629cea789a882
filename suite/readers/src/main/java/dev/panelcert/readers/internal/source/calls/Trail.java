package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.readers.internal.source.lex.Limit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The steps of one walk, and where it stands. */
final class Trail {
    final List<Step> steps = new ArrayList<>();

    @Nullable
    Branch branch;

    int line;
    /** The functions that have been entered and not left. */
    final Set<String> active = new HashSet<>();
    /** The level of the D/C pin, where the code has set it. */
    Cell.@Nullable Slot dc;
    /** How many more turns of loops are followed one by one. */
    int turns = 5_000;

    void add(Step.Kind kind, long value) {
        add(kind, value, "");
    }

    void note(Step.Kind kind, String text) {
        add(kind, -1, text);
    }

    private void add(Step.Kind kind, long value, String text) {
        Limit.STEPS.check(steps.size(), line);
        steps.add(new Step(kind, value, text, line, branch, ""));
    }

    /** The steps from a mark on, which may be changed. */
    List<Step> since(int mark) {
        return steps.subList(mark, steps.size());
    }

    int count(int mark, Step.Kind kind) {
        int count = 0;
        for (Step step : since(mark)) {
            count += step.kind() == kind ? 1 : 0;
        }
        return count;
    }
}
