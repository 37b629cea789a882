package dev.panelcert.readers.internal.timing;

import dev.panelcert.model.VideoMode;
import dev.panelcert.readers.internal.source.Initialiser;
import dev.panelcert.readers.internal.source.SourceFile;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.preprocess.Macro;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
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
        List<Timing> modes = new ArrayList<>(Modes.among(settings, "timing-defines"));
        // Macros and the struct that is filled from them are one mode.
        for (Timing flat : List.copyOf(modes)) {
            for (Timing user : modes) {
                if (flat.owner.isEmpty() && !user.owner.isEmpty() && feeds(flat, user)) {
                    user.otherNames.add(flat.name);
                    user.otherNames.addAll(flat.otherNames);
                    modes.remove(flat);
                    break;
                }
            }
        }
        // Code that only copies a mode from one struct to another states none.
        modes.removeIf(mode -> !statesPorch(mode) && !mode.owner.isEmpty() && !hasSettableDoubt(mode));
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

    private static boolean feeds(Timing flat, Timing user) {
        for (VideoMode.Key key : List.of(
                VideoMode.Key.HFP,
                VideoMode.Key.HSYNC,
                VideoMode.Key.HBP,
                VideoMode.Key.VFP,
                VideoMode.Key.VSYNC,
                VideoMode.Key.VBP)) {
            if (flat.values.containsKey(key) && !Objects.equals(flat.values.get(key), user.values.get(key))) {
                return false;
            }
        }
        return statesPorch(flat) == statesPorch(user);
    }

    private static boolean statesPorch(Timing mode) {
        return Stream.of(VideoMode.Key.HFP, VideoMode.Key.HBP, VideoMode.Key.VFP, VideoMode.Key.VBP)
                .anyMatch(key -> mode.values.getOrDefault(key, 0.0) != 0);
    }

    private static boolean hasSettableDoubt(Timing mode) {
        return Stream.of(VideoMode.Key.HFP, VideoMode.Key.HBP, VideoMode.Key.VFP, VideoMode.Key.VBP)
                .map(mode.doubts::get)
                .anyMatch(doubt -> doubt != null
                        && (doubt.message().matches(".*-D '?!?[A-Z].*")
                                || doubt.rule().equals(TimingRule.CONFLICT.id())));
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
