package dev.panelcert.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page as text, for the tests that need no browser. */
record Html(String text) {
    static Html of(Path file) {
        try {
            return new Html(Files.readString(file));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The first group of each match. */
    List<String> all(String regex) {
        return Pattern.compile(regex, Pattern.DOTALL)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    Html card(String id) {
        int start = text.indexOf(" id=\"" + id + "\"");
        return new Html(start < 0 ? "" : text.substring(start, text.indexOf("</section>", start)));
    }

    /** What a reader sees. */
    String words() {
        return plain(text.substring(Math.max(0, text.indexOf("<main"))));
    }

    static String plain(String html) {
        return html.replaceAll("<[^>]*>", "")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&#39;", "'")
                .replace("&amp;", "&");
    }

    /** The links and scripts of the pages in a folder that lead to no file or no id, and the ids that stand twice. */
    static List<String> deadEnds(Path folder) throws IOException {
        Map<Path, Set<String>> ids = new HashMap<>();
        List<String> dead = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            files.filter(Files::isRegularFile).forEach(file -> ids.put(file, new HashSet<>()));
        }
        List<Path> pages = ids.keySet().stream()
                .filter(file -> file.toString().endsWith(".html"))
                .toList();
        for (Path page : pages) {
            of(page).all(" id=\"([^\"]*)\"").stream()
                    .filter(id -> !ids.get(page).add(id))
                    .forEach(id -> dead.add(page + " repeats " + id));
        }
        for (Path page : pages) {
            for (String link : of(page).all(" (?:href|src)=\"(?!data:)([^\"]*)\"")) {
                String[] parts = link.split("#", 2);
                Set<String> there = ids.get(
                        parts[0].isEmpty()
                                ? page
                                : page.resolveSibling(parts[0]).normalize());
                if (there == null || (parts.length > 1 && !there.contains(parts[1]))) {
                    dead.add(page + " links to " + link);
                }
            }
        }
        return dead;
    }
}
