package dev.panelcert.reports.internal.browser;

import java.util.List;

/**
 * One file of the site.
 *
 * @param file its name in its folder, which is permanent
 */
public record Page(String file, String title, List<Section> sections) {
    /** Drops the sections that hold nothing. */
    public Page {
        sections = sections.stream().filter(each -> !each.cards().isEmpty()).toList();
    }

    /** Cards under a heading, after some words on how to read them, or none. */
    public record Section(String title, String preface, List<Card> cards) {}

    List<Card> cards() {
        return sections.stream().flatMap(each -> each.cards().stream()).toList();
    }
}
