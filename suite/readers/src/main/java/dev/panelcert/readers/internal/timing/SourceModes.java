package dev.panelcert.readers.internal.timing;

import dev.panelcert.model.VideoMode;
import dev.panelcert.readers.internal.source.Initialiser;
import dev.panelcert.readers.internal.source.SourceFile;
import dev.panelcert.readers.internal.source.SourceRule;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.preprocess.Macro;
import dev.panelcert.readers.internal.timing.Modes.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settles which modes a C file states, on which bus and on which lines.
 *
 * @param definitions the macros and constants that the code uses
 */
record SourceModes(SourceFile file, List<Setting> definitions) {
    List<Timing> among(List<Setting> settings) {
        List<Timing> modes = Modes.among(withOuterStructs(settings), "timing-defines");
        // Code that only copies a mode from one struct to another states none.
        modes.removeIf(mode -> !Modes.statesPorch(mode) && !mode.owner.isEmpty() && !hasSettableDoubt(mode));
        String dsi = firstOf("bus dsi");
        boolean overDsi = dsi != null && firstOf("bus rgb") == null;
        if (dsi != null && !overDsi) {
            markDsi(modes);
        }
        Map<String, List<Setting>> byTerm = definitions.stream()
                .collect(Collectors.groupingBy(
                        each -> Objects.requireNonNull(Alias.of(each.name())).term()));
        for (Timing mode : modes) {
            place(mode, byTerm);
            file.source().assumptions().forEach(mode::assume);
            mode.inferBus();

            if (overDsi && !mode.dsi) {
                mode.overDsi();
                mode.assume("the panel is on DSI, as the file names " + dsi);
            }
        }
        return modes;
    }

    /** A struct of porches takes a size or a clock that it lacks from the struct that points at it, at most two up. */
    private List<Setting> withOuterStructs(List<Setting> settings) {
        Map<String, List<Term>> byOwner = Modes.terms(settings).stream()
                .collect(Collectors.groupingBy(term -> term.setting().owner()));
        Map<String, Set<String>> pointers = new HashMap<>();
        for (Initialiser place : file.initialisers()) {
            List<Token> tokens = place.tokens();
            for (int at = 1; at < tokens.size() && place.scope().name().isEmpty(); at++) {
                if (tokens.get(at - 1).is("&")) {
                    pointers.computeIfAbsent(tokens.get(at).text(), name -> new LinkedHashSet<>())
                            .add(place.name());
                }
            }
        }
        List<Setting> all = new ArrayList<>(settings);
        byOwner.forEach((owner, own) -> {
            if (own.stream().noneMatch(term -> term.alias().marksMode())) {
                return;
            }
            Set<String> lacking = new HashSet<>(Set.of("pclk", "hactive", "vactive"));
            own.forEach(term -> lacking.remove(term.alias().term()));
            Set<String> outer = new LinkedHashSet<>(pointers.getOrDefault(owner, Set.of()));
            List.copyOf(outer).forEach(name -> outer.addAll(pointers.getOrDefault(name, Set.of())));
            for (String name : outer) {
                for (Term term : byOwner.getOrDefault(name, List.of())) {
                    Setting field = term.setting();
                    Modes.limit(all.size() - settings.size(), Modes.MOST_VALUES, "timing values");
                    // Only its own fields: a nested `size` is in millimetres.
                    if (lacking.contains(term.alias().term()) && term.alias().start() == name.length() + 1) {
                        all.add(new Setting(
                                owner + field.name().substring(name.length()),
                                field.value(),
                                field.line(),
                                owner,
                                own.get(0).setting().block(),
                                field.guard()));
                    }
                }
            }
        });
        return all;
    }

    private static boolean hasSettableDoubt(Timing mode) {
        return Stream.of(VideoMode.Key.HFP, VideoMode.Key.HBP, VideoMode.Key.VFP, VideoMode.Key.VBP)
                .map(mode.doubts::get)
                .anyMatch(doubt -> doubt != null
                        && (doubt.message().matches(".*-D '?!?[A-Z].*")
                                || doubt.rule().equals(SourceRule.TIMING_CONFLICT.id())));
    }

    /** Moves each value to the one definition that it comes from, and names the mode after a macro that holds it. */
    private void place(Timing mode, Map<String, List<Setting>> byTerm) {
        mode.values.forEach((key, value) -> {
            List<Setting> sources = byTerm.getOrDefault(key.label(), List.of()).stream()
                    .filter(each -> each.value().number() == value)
                    .toList();
            if (sources.size() == 1 && !mode.owner.isEmpty()) {
                mode.lines.put(key, sources.get(0).line());
            }
        });
        for (Macro macro : file.source().macros()) {
            List<Token> body = macro.body();
            if (!body.isEmpty()
                    && macro.token().line() <= mode.line
                    && mode.line <= body.get(body.size() - 1).line()) {
                mode.otherNames.add(macro.name());
            }
        }
    }

    /** In a file for both buses, a mode is on DSI if an initialiser that holds it or points at it names DSI. */
    private void markDsi(List<Timing> modes) {
        Set<String> marks = Set.copyOf(Vocabulary.words("bus dsi"));
        for (Initialiser place : file.initialisers()) {
            Set<String> words = new HashSet<>(
                    place.type() == null ? List.of() : place.type().words());
            place.tokens().forEach(token -> words.add(token.text()));
            int last = place.tokens().get(place.tokens().size() - 1).line();
            if (!Collections.disjoint(words, marks)) {
                modes.forEach(mode -> mode.dsi |=
                        words.contains(mode.owner) || (place.token().line() <= mode.line && mode.line <= last));
            }
        }
    }

    private @Nullable String firstOf(String heading) {
        Set<String> names = Set.copyOf(Vocabulary.words(heading));
        for (Macro macro : file.source().macros()) {
            for (Token token : macro.body()) {
                if (names.contains(token.text())) {
                    return token.text();
                }
            }
        }
        for (Token token : file.source().tokens()) {
            if (names.contains(token.text())) {
                return token.text();
            }
        }
        return null;
    }
}
