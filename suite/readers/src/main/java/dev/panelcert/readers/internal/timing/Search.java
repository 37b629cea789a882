package dev.panelcert.readers.internal.timing;

import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.timing.Modes.Family;
import dev.panelcert.readers.internal.timing.Modes.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the settings that give one value of a mode, among pins, touch panels and other clocks of like names. */
final class Search {
    private static final int OWN = 3000;
    private static final int SAME_OWNER = 2000;
    private static final int FILE = 1000;
    private static final int SURE = 500;

    private final List<Term> porches;
    private final List<Term> candidates;
    private final Set<Family> verticals = new HashSet<>();
    private final Map<String, List<Term>> found = new HashMap<>();
    private final boolean syncsArePins;
    private final Family family;
    private final @Nullable Guard guard;

    Search(List<Term> porches, List<Term> candidates) {
        this.porches = porches;
        this.candidates = candidates;
        this.family = porches.get(0).family();
        Guard first = porches.get(0).setting().guard();
        boolean shared =
                porches.stream().allMatch(term -> Objects.equals(term.setting().guard(), first));
        this.guard = shared ? first : null;
        this.syncsArePins = syncsArePins();
        for (Term term : candidates) {
            if (term.alias().spelling().equals("v")) {
                verticals.add(term.family());
            }
        }
    }

    /** The settings that have the best claim to the term, all equally. */
    List<Term> find(String term) {
        return found.computeIfAbsent(term, this::search);
    }

    private List<Term> search(String term) {
        List<Term> best = new ArrayList<>();
        int highest = 1;
        for (Term candidate : candidates) {
            int claim = term(candidate).equals(term) ? claim(candidate) : 0;
            if (claim > highest) {
                best.clear();
                highest = claim;
            }
            if (claim == highest) {
                best.add(candidate);
            }
        }
        return best;
    }

    /** {@code LCD_H} is the height beside {@code LCD_W}, and the width beside {@code LCD_V}. */
    private String term(Term candidate) {
        return candidate.alias().spelling().equals("h") && verticals.contains(candidate.family())
                ? "hactive"
                : candidate.alias().term();
    }

    /** Whether only the likeness of its name ties it to this mode. */
    boolean borrowed(Term term) {
        return !sharesStem(term.alias())
                && (family.owner().isEmpty() || !term.setting().owner().equals(family.owner()));
    }

    /** An alias such as {@code lcd_x} takes in a part of the stem. */
    private boolean sharesStem(Alias alias) {
        return alias.stem().equals(family.stem())
                || (alias.stem().size() < family.stem().size()
                        && alias.sure()
                        && String.join("", alias.stem())
                                .concat(alias.spelling())
                                .startsWith(String.join("", family.stem())));
    }

    private int claim(Term term) {
        Setting setting = term.setting();
        Alias alias = term.alias();
        boolean sameOwner = setting.owner().equals(family.owner());
        boolean own = sameOwner && sharesStem(alias);
        if ((!sameOwner && !setting.owner().isEmpty())
                || Guard.exclusive(setting.guard(), guard)
                || !plausible(term, own)) {
            return 0;
        }
        int claim =
                (own ? OWN : sameOwner && !family.owner().isEmpty() ? SAME_OWNER : FILE) + (alias.sure() ? SURE : 0);
        for (String word : alias.stem()) {
            if (family.stem().contains(word)) {
                claim += 1;
            } else if (Vocabulary.words("foreign").contains(word) || isRival(word)) {
                return 0;
            } else if (!Vocabulary.words("neutral").contains(word)) {
                if (!alias.sure() && !(isPartNumber(word) && alias.term().endsWith("active"))) {
                    return 0;
                }
                claim -= 20;
            }
        }
        return claim;
    }

    /** Another element of the same array, or another variant of the same names. */
    private boolean isRival(String word) {
        return Character.isDigit(word.charAt(0))
                && family.stem().stream().anyMatch(own -> Character.isDigit(own.charAt(0)));
    }

    private static boolean isPartNumber(String word) {
        return word.chars().filter(Character::isDigit).count() >= 4;
    }

    private boolean plausible(Term term, boolean own) {
        Alias alias = term.alias();
        double value = term.setting().value().number();
        boolean here = own && term.setting().block() == family.block();
        return switch (alias.term()) {
            case "hsync", "vsync" -> alias.sure() || (here && !syncsArePins);
            case "hspan", "vspan" -> here;
            case "hactive", "vactive" ->
                own || alias.spelling().length() > 1 || !alias.stem().isEmpty();
            case "pclk" -> {
                if (!alias.sure()) {
                    boolean near = here
                            || term.setting().owner().isEmpty()
                            || term.setting().block() == family.block();
                    boolean fast = value * Math.max(1, alias.hertz()) >= 1e6;
                    yield near && (fast || (here && (Double.isNaN(value) || isKilohertz(term))));
                }
                // A small number under a bare `pclk` is a pin, or one of an enum.
                yield alias.hertz() > 0
                        || value >= 1000
                        || alias.spelling().contains("freq")
                        || (Double.isNaN(value) && alias.spelling().length() > "pclk".length());
            }
            default -> true;
        };
    }

    private static boolean isKilohertz(Term term) {
        return term.alias().spelling().equals("clock") && term.setting().value().number() >= 1000;
    }

    /** Where porches are named after the sync signal, or other signals have numbers, a bare `hsync` is a pin. */
    private boolean syncsArePins() {
        for (Term term : candidates) {
            Alias alias = term.alias();
            boolean clockPin = alias.spelling().equals("pclk")
                    && alias.hertz() == 0
                    && term.setting().value().number() < 1000;
            if (term.family().equals(family) && (clockPin || alias.term().equals("pin"))) {
                return true;
            }
        }
        return porches.get(0).alias().spelling().startsWith("sync", 1);
    }
}
