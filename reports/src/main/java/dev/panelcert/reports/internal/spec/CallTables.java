package dev.panelcert.reports.internal.spec;

import dev.panelcert.reports.internal.spec.Chapter.Entry;
import dev.panelcert.spec.internal.Calls;
import dev.panelcert.spec.internal.Verb;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a live driver's calls must achieve on a chip. */
final class CallTables {
    private CallTables() {}

    static Chapter chapter(@Nullable Calls calls) {
        List<Entry> entries = new ArrayList<>();
        if (calls != null) {
            calls.duties().forEach((verb, duty) -> entries.add(entry(calls, verb, duty)));
        }
        return new Chapter("Calls of a live driver", entries);
    }

    private static Entry entry(Calls calls, Verb verb, Calls.Duty duty) {
        List<String> names = new ArrayList<>(List.of(duty.effect().id(), "call." + verb.word() + ".effect"));
        List<String> lines = new ArrayList<>(List.of(duty.effect().summary()));
        Set<Integer> others = new HashSet<>(duty.about());
        for (Calls.Goal goal : duty.goals()) {
            others.remove(goal.setting());
            lines.add("sets " + calls.settings().get(goal.setting()).label() + " to "
                    + (goal.argument() < 0
                            ? "" + goal.constant()
                            : verb.arguments().get(goal.argument())));
        }
        if (duty.sideEffect() != null) {
            names.addAll(List.of(duty.sideEffect().id(), "call." + verb.word() + ".side-effect"));
            List<String> free = others.stream()
                    .sorted()
                    .map(each -> calls.settings().get(each).label())
                    .toList();
            lines.add(free.isEmpty() ? "changes no other setting" : "may also change " + String.join(", ", free));
        }
        lines.add(duty.notJudged().isEmpty() ? "" : "not judged: " + duty.notJudged());
        lines.add("source: " + duty.effect().source());
        return new Entry(
                String.join(" ", "call", verb.word(), String.join(" ", verb.arguments()))
                        .strip(),
                names,
                lines,
                List.of());
    }
}
