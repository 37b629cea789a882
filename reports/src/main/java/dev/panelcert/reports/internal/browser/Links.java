package dev.panelcert.reports.internal.browser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the names of a device's fields, quantities, rules and errata in its words, so that each becomes a link. */
public final class Links {
    private static final Pattern NAME = Pattern.compile("(?:(?:erratum|field practice) )?[A-Za-z](?:[\\w.-]*\\w)?");

    /** A name that cannot be taken for an English word or a unit. */
    private static final Pattern DISTINCT = Pattern.compile("[A-Z]\\w*[A-Z0-9]\\w*|\\w+_\\w+");

    /** A run of text, with the address that it leads to, or none. */
    public record Span(String text, String link) {}

    private final Map<String, String> targets = new HashMap<>();

    Links(List<Page> pages) {
        for (Page page : pages) {
            for (Card card : page.cards()) {
                String link = page.file() + "#" + card.anchor();
                if (card.parts().get("cited") instanceof String cited) {
                    targets.put(cited, link);
                }
                card.entry().names().stream()
                        .filter(name -> DISTINCT.matcher(name).matches())
                        .forEach(name -> targets.putIfAbsent(name, link));
            }
        }
    }

    /** The text in runs. Nothing links to {@code here}, the address of the card that holds it. */
    public List<Span> spans(String text, String here) {
        List<Span> spans = new ArrayList<>();
        int done = 0;
        Matcher name = NAME.matcher(text);
        while (name.find()) {
            String link = targets.get(name.group());
            if (link != null && !link.equals(here)) {
                spans.add(new Span(text.substring(done, name.start()), ""));
                spans.add(new Span(name.group(), link));
                done = name.end();
            }
        }
        spans.add(new Span(text.substring(done), ""));
        return spans;
    }
}
