package dev.panelcert.readers.internal.source.preprocess;

import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Limit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The macros defined so far. Under undecided conditions one name can have several definitions at once. */
final class Macros {
    private final Map<String, List<Macro>> byName = new HashMap<>();

    void define(Macro macro) {
        List<Macro> kept = new ArrayList<>();
        kept.add(macro);
        for (Macro earlier : byName.getOrDefault(macro.name(), List.of())) {
            if (!Guard.holdsAt(macro.guard(), earlier.guard())) {
                kept.add(earlier);
            }
        }
        Limit.DEFINITIONS.check(kept.size(), macro.token().line());
        byName.put(macro.name(), kept);
    }

    /** The definitions that may be in force for code under {@code place}, newest first. */
    List<Macro> at(String name, @Nullable Guard place) {
        List<Macro> all = byName.get(name);
        if (all == null) {
            return List.of();
        }
        List<Macro> possible = new ArrayList<>();
        for (Macro macro : all) {
            if (!Guard.exclusive(macro.guard(), place)) {
                possible.add(macro);
                if (Guard.holdsAt(macro.guard(), place)) {
                    break;
                }
            }
        }
        return possible;
    }

    /** Whether the name is a macro for code under {@code place}, or null if the files read do not settle that. */
    @Nullable
    Boolean defined(String name, @Nullable Guard place) {
        List<Macro> possible = at(name, place);
        if (possible.isEmpty()
                || !Guard.holdsAt(possible.get(possible.size() - 1).guard(), place)) {
            return null;
        }
        boolean defined = possible.get(0).origin() != Macro.Origin.UNDEFINED;
        for (Macro macro : possible) {
            if (defined == (macro.origin() == Macro.Origin.UNDEFINED)) {
                return null;
            }
        }
        return defined;
    }
}
