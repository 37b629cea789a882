package dev.panelcert.readers.internal.timing;

import dev.panelcert.model.VideoMode;
import dev.panelcert.spec.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts named values into video modes. Porches that share a stem make a mode, which then looks for its other values. */
public final class Modes {
    static final int MOST_VALUES = 20_000;
    /** The most modes in one file. */
    public static final int MOST_MODES = 1_000;

    private static final int MOST_PAIRS = 500_000;

    /** A setting and what its name means. */
    record Term(Setting setting, Alias alias) {
        Family family() {
            return new Family(setting.owner(), setting.block(), alias.stem());
        }
    }

    /** What the values of one mode have in common. */
    record Family(String owner, int block, List<String> stem) {}

    private Modes() {}

    /** Every mode among the settings. */
    public static List<Timing> among(List<Setting> settings, String dialect) {
        List<Term> terms = terms(settings);
        Map<Family, List<Term>> families = new LinkedHashMap<>();
        for (Term term : terms) {
            if (term.alias.marksMode()) {
                families.computeIfAbsent(term.family(), family -> new ArrayList<>())
                        .add(term);
            }
        }
        families.values().removeIf(porches -> !twoKinds(porches));
        limit(families.size(), MOST_MODES, "video modes");
        Map<Family, List<Term>> own = new HashMap<>();
        List<Term> free = new ArrayList<>();
        for (Term term : terms) {
            (families.containsKey(term.family()) ? own.computeIfAbsent(term.family(), f -> new ArrayList<>()) : free)
                    .add(term);
        }
        limit(free.size() * families.size(), MOST_PAIRS, "pairs of a mode and a value that may belong to it");
        List<Timing> modes = new ArrayList<>();
        Set<String> names = new HashSet<>();
        families.forEach((family, porches) -> {
            List<Term> candidates = new ArrayList<>(own.getOrDefault(family, List.of()));
            candidates.addAll(free);
            Setting first = porches.get(0).setting;
            String name = name(porches.get(0));
            Timing timing = new Timing(names.add(name) ? name : name + ":" + first.line(), dialect, first.line());
            timing.owner = family.owner;
            porches.forEach(porch -> timing.otherNames.add(porch.setting.name()));
            new Figures(new Search(porches, candidates), timing).fill();
            modes.add(timing);
        });
        // Constants and the struct that is filled from them are one mode.
        for (Timing flat : List.copyOf(modes)) {
            for (Timing user : modes) {
                if (flat.owner.isEmpty() && !user.owner.isEmpty() && feeds(flat, user)) {
                    flat.values.forEach((key, value) -> {
                        if (!user.doubts.containsKey(key) && user.values.putIfAbsent(key, value) == null) {
                            user.lines.put(key, flat.lines.getOrDefault(key, flat.line));
                        }
                    });
                    flat.assumed().forEach(user::assume);
                    user.otherNames.add(flat.name);
                    user.otherNames.addAll(flat.otherNames);
                    modes.remove(flat);
                    break;
                }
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

    static boolean statesPorch(Timing mode) {
        return Stream.of(VideoMode.Key.HFP, VideoMode.Key.HBP, VideoMode.Key.VFP, VideoMode.Key.VBP)
                .anyMatch(key -> mode.values.getOrDefault(key, 0.0) != 0);
    }

    /** The mode of a node or an item that is known to describe one display, or null if it names no porch or clock. */
    public static @Nullable Timing of(List<Setting> settings, String name, String dialect) {
        return of(settings, name, dialect, false);
    }

    /** The same, where a size is enough if the display is known to take a video signal. */
    public static @Nullable Timing of(List<Setting> settings, String name, String dialect, boolean isVideo) {
        List<Term> terms = terms(settings);
        List<Term> anchors =
                terms.stream().filter(term -> term.alias.marksMode()).toList();
        if (anchors.isEmpty()) {
            anchors = terms.stream()
                    .filter(term -> term.alias.sure() && term.alias.term().equals("pclk"))
                    .toList();
        }
        if (anchors.isEmpty() && isVideo) {
            anchors = terms.stream()
                    .filter(term -> term.alias.term().endsWith("active"))
                    .toList();
        }
        if (anchors.isEmpty()) {
            return null;
        }
        Timing timing = new Timing(name, dialect, anchors.get(0).setting.line());
        new Figures(new Search(anchors, terms), timing).fill();
        return timing;
    }

    private static boolean twoKinds(List<Term> porches) {
        // A camera's sync generator has pulse widths too, but no porch.
        return porches.stream().map(term -> term.alias.term()).distinct().count() > 1
                && porches.stream().anyMatch(term -> !term.alias.term().endsWith("sync"));
    }

    static List<Term> terms(List<Setting> settings) {
        List<Term> terms = new ArrayList<>();
        for (Setting setting : settings) {
            Alias alias = Alias.of(setting.name());
            if (alias != null) {
                terms.add(new Term(setting, alias));
            }
        }
        limit(terms.size(), MOST_VALUES, "timing values");
        return terms;
    }

    /** Refuses a file that has too many of something. */
    public static void limit(int count, int most, String what) {
        if (count > most) {
            throw new BadInputException("more than " + most + " " + what + "; put the panel in a file of its own");
        }
    }

    private static String name(Term porch) {
        String stem = porch.setting.name().substring(0, porch.alias.start()).replaceAll("[-_.>]+$", "");
        String owner = porch.setting.owner();
        if (owner.isEmpty() || stem.isEmpty()) {
            return !owner.isEmpty() ? owner : stem.length() > 2 ? stem : "timing";
        }
        return stem.startsWith(owner) ? stem : owner + "::" + stem;
    }
}
