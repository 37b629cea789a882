package dev.panelcert.readers.internal.trace;

import dev.panelcert.readers.internal.Format;
import dev.panelcert.readers.internal.Input;
import dev.panelcert.readers.internal.Lines;
import dev.panelcert.readers.internal.ReadOptions;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.spec.internal.toml.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells a trace from other text. The first lines vote, each by its shape and not by whether it parses, so that a
 * mistyped trace is still a trace and gets a message about its line. The file's name only tips the balance.
 */
public final class TraceFormat implements Format {
    private static final int VOTERS = 200;
    private static final int LONGEST_LOOK = 400;
    private static final Set<String> SOURCE_NAMES =
            Set.of("c", "h", "cc", "cpp", "hpp", "ino", "py", "dts", "dtsi", "yaml", "yml", "json", "ini");

    /** A word and then an argument, unlike {@code delay(5)}, {@code mode = 1} or {@code pin: 4}. */
    private static final Pattern EVENT = Pattern.compile("@\\s*[0-9.].*|([A-Za-z]+)(\\s+[\\w.+-][^(){}]*)?");

    private static final Pattern VALUES = Pattern.compile("\\w+\\s+(\\d|\\w+=)");

    private static final Pattern DIRECTIVE =
            Pattern.compile("#\\s*(include\\s*[<\"]|define\\s+[A-Z_][A-Z0-9_]+\\b)|#(define|ifn?def|pragma|endif)\\b");

    @Override
    public boolean recognises(Input input) {
        if (input.isBinary()) {
            return false;
        }
        int events = 0;
        int code = 0;
        int settings = 0;
        boolean inComment = false;
        try (Lines lines = Lines.of(input.path())) {
            for (String whole = lines.next();
                    whole != null && events + code + settings < VOTERS;
                    whole = lines.next()) {
                String line = whole.substring(0, Math.min(whole.length(), LONGEST_LOOK))
                        .strip();
                String bare = line.split("#|//|/\\*", 2)[0].strip();
                if (inComment) {
                    inComment = !whole.contains("*/");
                } else if (isEvent(bare)) {
                    events++;
                } else if (DIRECTIVE.matcher(line).lookingAt() || holdsAny(bare, ";{}([")) {
                    code++;
                } else if (holdsAny(bare, "=:,")) {
                    settings++;
                }
                inComment |= !line.startsWith("#") && whole.lastIndexOf("/*") > whole.lastIndexOf("*/");
            }
        }
        if (input.extension().equals("trace")) {
            return 4 * events >= code;
        }
        return SOURCE_NAMES.contains(input.extension()) ? events > code + settings : events >= code + settings;
    }

    @Override
    public List<Sequence> read(Input input, ReadOptions options) {
        return List.of(TraceReader.read(input.path()));
    }

    /** Tells a trace from prose, which {@link #recognises} takes for a mistyped one. */
    public static boolean isMostlyEvents(Input input) {
        int balance = 0;
        boolean any = false;
        try (Lines lines = Lines.of(input.path())) {
            int voters = 0;
            for (String line = lines.next(); line != null && voters < VOTERS; line = lines.next()) {
                String[] words =
                        line.split("#", 2)[0].strip().toLowerCase(Locale.ROOT).split("\\s+", 2);
                if (!words[0].isEmpty()) {
                    boolean event = words.length == 2
                            && (EventParser.KEYWORDS.contains(words[0]) || words[0].matches("@[0-9.].*"));
                    any |= event;
                    balance += event ? 1 : -1;
                    voters++;
                }
            }
        }
        return any && balance >= 0;
    }

    private static boolean isEvent(String line) {
        Matcher shape = EVENT.matcher(line);
        if (!shape.matches()) {
            return false;
        }
        if (shape.group(1) == null) {
            return true;
        }
        String word = shape.group(1).toLowerCase(Locale.ROOT);
        // `int x;` is near `pin`, so another word counts only on a line that is not a statement.
        return EventParser.KEYWORDS.contains(word)
                || (!holdsAny(line, ";[")
                        && (VALUES.matcher(line).lookingAt()
                                || !Spelling.hint(word, EventParser.KEYWORDS).isEmpty()));
    }

    private static boolean holdsAny(String line, String characters) {
        return line.chars().anyMatch(c -> characters.indexOf(c) >= 0);
    }
}
