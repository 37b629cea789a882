package dev.panelcert.reports.internal.browser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the names of a device's registers, fields, quantities, rules and errata in its words. Each becomes a link, and
 * the card that it leads to lists the cards that speak of it.
 */
public final class Links {
    private static final Pattern NAME =
            Pattern.compile("(?<address>\\b(?:\\d+:)?[0-9A-F]{2}h\\b)(?: of page (?<page>\\d+))?"
                    + "|(?:(?:erratum|field practice) )?[A-Za-z](?:[\\w.-]*\\w)?");

    /** A name that cannot be taken for an English word or a unit. */
    private static final Pattern DISTINCT = Pattern.compile("[A-Z]\\w*[A-Z0-9]\\w*|\\w+_\\w+");

    /** What stands before a byte that is an address. Elsewhere it may be data, as in "write 55h" or "reset 10h". */
    private static final Pattern BEFORE_AN_ADDRESS = Pattern.compile(
            "(?:\\b(?:on|for|from|before) (?:write|read|command)(?: \\S+h)* |\\b(?:in|by|(?<!place )of) )$");

    /** The last word of a register's name, as in "Sleep Out (". */
    private static final Pattern LAST_WORD = Pattern.compile("([A-Za-z0-9]+) \\($");

    /** What follows a field that shares its name with a pin. */
    private static final Pattern AFTER_A_FIELD = Pattern.compile(" (bit|[=!]=)");

    /** A run of text, with the address that it leads to, or none. */
    public record Span(String text, String link) {}

    /** A link to a card, with a few of its words. */
    public record Mention(String link, String title, String words) {
        static Mention of(String file, Card card) {
            // What an erratum says is wrong, so it does not stand without the reading.
            List<String> lines = card.entry().lines();
            String words = lines.stream()
                    .limit(!lines.isEmpty() && lines.get(0).startsWith("says: ") ? 2 : 1)
                    .collect(Collectors.joining(" "))
                    .replace(" read as: ", " Read as: ");
            String title = String.valueOf(
                    card.parts().getOrDefault("cited", card.entry().title()));
            return new Mention(file + "#" + card.anchor(), title, words);
        }
    }

    private final Map<String, String> targets = new HashMap<>();
    private final Map<String, Set<Mention>> mentions = new HashMap<>();

    Links(List<Page> pages) {
        for (Page page : pages) {
            for (Card card : page.cards()) {
                String link = page.file() + "#" + card.anchor();
                if (card.parts().get("cited") instanceof String cited) {
                    targets.put(cited, link);
                }
                for (String name : card.entry().names()) {
                    if (card.parts().containsKey("address") && name.matches("(\\d+:)?[0-9A-F]{2}h")) {
                        // An address that several pages have leads nowhere without its page.
                        targets.merge(name, link, (one, other) -> "");
                        targets.put(byName(card.entry().names().get(0) + " (", name), link);
                    } else if (DISTINCT.matcher(name).matches()) {
                        targets.putIfAbsent(name, link);
                        if (card.parts().containsKey("address")) {
                            targets.putIfAbsent("field " + name, link);
                        }
                    }
                }
            }
        }
        targets.remove("");
        pages.forEach(page -> page.cards().forEach(card -> note(page, card)));
    }

    /** Rules, errata and levels are what a reader of a register or a pin may miss. Calls have a page of their own. */
    private void note(Page page, Card card) {
        if ((card.parts().containsKey("cited") && !card.anchor().contains(".call."))
                || card.anchor().startsWith("quantity-")) {
            Mention mention = Mention.of(page.file(), card);
            card.entry().lines().stream()
                    .filter(line -> !line.matches("(allowed|other rules): .*"))
                    .flatMap(line -> spans(line, mention.link()).stream())
                    .filter(span -> !span.link().isEmpty() && !span.link().matches("(rules|errata)\\.html.*"))
                    .forEach(span -> mentions.computeIfAbsent(span.link(), key -> new LinkedHashSet<>())
                            .add(mention));
        }
    }

    /** The levels, rules and errata that speak of the card at an address. */
    public List<Mention> mentions(String link) {
        return List.copyOf(mentions.getOrDefault(link, Set.of()));
    }

    /** The text in runs. Nothing links to {@code here}, the address of the card that holds it. */
    public List<Span> spans(String text, String here) {
        List<Span> spans = new ArrayList<>();
        int done = 0;
        Matcher name = NAME.matcher(text);
        while (name.find()) {
            String link = targets.getOrDefault(key(name, text), "");
            if (!link.isEmpty() && !link.equals(here)) {
                spans.add(new Span(text.substring(done, name.start()), ""));
                spans.add(new Span(name.group(), link));
                done = name.end();
            }
        }
        spans.add(new Span(text.substring(done), ""));
        return spans;
    }

    private String key(Matcher name, String text) {
        String address = name.group("address");
        if (address == null) {
            String field = "field " + name.group();
            return targets.containsKey(field)
                            && AFTER_A_FIELD.matcher(text.substring(name.end())).lookingAt()
                    ? field
                    : name.group();
        } else if (name.group("page") != null) {
            return name.group("page") + ":" + address;
        }
        String before = text.substring(0, name.start());
        return address.contains(":") || BEFORE_AN_ADDRESS.matcher(before).find() ? address : byName(before, address);
    }

    private static String byName(String before, String address) {
        Matcher word = LAST_WORD.matcher(before);
        return word.find() ? word.group(1).toLowerCase(Locale.ROOT) + " (" + address + ")" : "";
    }
}
