package dev.panelcert.readers.internal.source.preprocess;

import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.lex.Token.Kind;
import dev.panelcert.readers.internal.source.lex.Tokenizer;
import dev.panelcert.readers.internal.source.preprocess.Macro.Origin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The names whose {@code #define} is commented out. Where a condition picks one of several branches by such a name, it
 * is the file's own switch and not the build's.
 */
final class Switches {
    /** Past this many tokens a switch is left undecided, so that deep nesting stays quick. */
    private static final long MOST_LOOKED_AHEAD = 10_000_000;

    private static final Pattern SWITCHED_OFF =
            Pattern.compile("//[ \\t]*+#define[ \\t]++(\\w++)[ \\t]*+(?:\\n|/[/*])");

    private final Macros macros;
    private final Set<String> switchedOff = new HashSet<>();
    private final List<String> takenAsOff = new ArrayList<>();
    private long lookedAhead;

    Switches(String text, Macros macros) {
        this.macros = macros;
        SWITCHED_OFF.matcher(text).results().forEach(line -> switchedOff.add(line.group(1)));
    }

    /** Undefines the switches in a condition, whose first branch starts at {@code next}. */
    void read(List<Token> directive, @Nullable Guard guard, List<Token> tokens, int next) {
        for (Token token : directive) {
            String name = token.text();
            if (switchedOff.contains(name)
                    && macros.at(name, guard).isEmpty()
                    && (directive.get(0).text().startsWith("el") || hasAlternative(tokens, next))) {
                macros.define(Macro.parse(Tokenizer.tokenize(name), Origin.UNDEFINED));
                takenAsOff.add(name);
            }
        }
    }

    private boolean hasAlternative(List<Token> tokens, int from) {
        int depth = 0;
        for (int at = from; at + 1 < tokens.size() && depth >= 0 && ++lookedAhead < MOST_LOOKED_AHEAD; at++) {
            String keyword =
                    tokens.get(at).kind() == Kind.DIRECTIVE ? tokens.get(at + 1).text() : "";
            if (depth == 0 && keyword.startsWith("el")) {
                return true;
            }
            depth += keyword.startsWith("if") ? 1 : keyword.equals("endif") ? -1 : 0;
        }
        return false;
    }

    /** What was taken for granted, if any switch was read. */
    Optional<String> assumption() {
        int count = takenAsOff.size();
        return count == 0
                ? Optional.empty()
                : Optional.of("a switch whose #define is commented out is off unless -D sets it: "
                        + String.join(", ", takenAsOff.subList(0, Math.min(3, count)))
                        + (count > 3 ? " and " + (count - 3) + " more" : ""));
    }
}
