package dev.panelcert.readers.internal.config;

import dev.panelcert.readers.internal.ReadOptions;
import dev.panelcert.readers.internal.source.SourceFile;
import dev.panelcert.readers.internal.source.lex.Limit;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.preprocess.Preprocessor;
import dev.panelcert.readers.internal.source.syntax.Constants;
import dev.panelcert.readers.internal.source.syntax.Outline;
import dev.panelcert.readers.internal.timing.Modes;
import dev.panelcert.readers.internal.timing.Setting;
import dev.panelcert.readers.internal.timing.SourceTiming;
import dev.panelcert.readers.internal.timing.Timing;
import dev.panelcert.spec.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The compiler options of one board, of which {@code -D} and {@code -U} matter. */
final class Flags {
    private static final int MOST = 20_000;

    private record Flag(String value, int line) {}

    private final Map<String, Flag> defined = new LinkedHashMap<>();
    private final Set<String> assumptions = new LinkedHashSet<>();

    /** The tokens that this board and those before it have expanded to. */
    private long expanded;

    /** Takes options as a shell would split them. */
    void add(String options, int line) {
        each(options, (name, value) -> {
            Flag earlier = value == null ? defined.remove(name) : defined.put(name, new Flag(value, line));
            if (earlier != null && value != null && !earlier.value.equals(value) && Setting.matters(name)) {
                assumptions.add("-D " + name + " on line " + line + " overrides the one on line " + earlier.line);
            }
        });
        if (defined.size() > MOST) {
            throw new BadInputException(line, "more than " + MOST + " flags; put the board in a file of its own");
        }
    }

    /** Takes options away, as {@code build_unflags} does. */
    void remove(String options) {
        each(options, (name, value) -> {
            Flag flag = defined.get(name);
            if (flag != null && (flag.value.equals(value) || "1".equals(value))) {
                defined.remove(name);
            }
        });
    }

    void assume(String assumption) {
        assumptions.add(assumption);
    }

    private static void each(String options, BiConsumer<String, @Nullable String> action) {
        List<String> words = words(options);
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (word.startsWith("-D") || word.startsWith("-U")) {
                String rest = word.length() == 2 && i + 1 < words.size() ? words.get(++i) : word.substring(2);
                String[] parts = rest.strip().split("=", 2);
                if (parts[0].matches("[A-Za-z_]\\w*")) {
                    action.accept(parts[0], word.startsWith("-U") ? null : parts.length == 1 ? "1" : parts[1]);
                }
            }
        }
    }

    private static List<String> words(String options) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        char quote = 0;
        int depth = 0;
        for (char c : (options + " ").toCharArray()) {
            if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
                quote = quote == 0 ? c : 0;
            } else if (quote != 0 || depth > 0 || !Character.isWhitespace(c)) {
                word.append(c);
                depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            } else if (!word.isEmpty()) {
                words.add(word.toString());
                word.setLength(0);
            }
        }
        words.add(word.toString());
        return words;
    }

    /** The modes of each board, with the user's own {@code -D} options over its flags. */
    static Map<String, List<Timing>> modes(Map<String, Flags> boards, ReadOptions options) {
        Modes.limit(boards.size(), Modes.MOST_MODES, "boards");
        Map<String, List<Timing>> modes = new LinkedHashMap<>();
        long expanded = 0;
        for (Map.Entry<String, Flags> board : boards.entrySet()) {
            board.getValue().expanded = expanded;
            modes.put(board.getKey(), board.getValue().modes(options));
            expanded = board.getValue().expanded;
        }
        return modes;
    }

    private List<Timing> modes(ReadOptions options) {
        Map<String, String> macros = new LinkedHashMap<>();
        // A path or a text is no number, and may hold what the tokenizer would refuse.
        defined.forEach((name, flag) -> macros.put(name, flag.value.replaceAll("/[*/]|[\\n\\\\]", "@")));
        macros.putAll(options.defines());
        Preprocessor source = Preprocessor.run(Path.of("flags.c"), "", macros, Map.of());
        Outline outline = Outline.of(List.of());
        SourceFile file = new SourceFile(source, outline, new Constants(outline), List.of(), null, false);
        List<Setting> settings = new ArrayList<>();
        for (String name : macros.keySet()) {
            boolean struct = macros.getOrDefault(name, "").contains("{");
            if (!name.startsWith("!") && (struct || Setting.matters(name))) {
                Flag flag = options.defines().containsKey(name) ? null : defined.get(name);
                int line = flag == null ? 0 : flag.line;
                List<Token> tokens = SourceTiming.expansion(name, source);
                expanded += tokens.size();
                Limit.EXPANSION.check(expanded, line);
                settings.addAll(
                        struct
                                ? SourceTiming.fields(name, tokens, file, line)
                                : List.of(new Setting(
                                        name, SourceTiming.value(tokens, file.constants(), outline.file()), line)));
            }
        }
        List<Timing> modes = Modes.among(settings, "build-flags");
        for (Timing mode : modes) {
            assumptions.forEach(mode::assume);
            mode.inferBus();
        }
        return modes;
    }
}
