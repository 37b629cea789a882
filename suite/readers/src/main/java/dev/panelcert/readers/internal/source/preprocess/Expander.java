package dev.panelcert.readers.internal.source.preprocess;

import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Limit;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.lex.Token.Kind;
import dev.panelcert.readers.internal.source.lex.Tokenizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replaces macros by C's rules. A macro whose definition an undecided condition chooses becomes a DOUBT token. */
final class Expander {
    private static final int MOST_NAMES_KEPT = 100_000;

    final Set<Macro> used = Collections.newSetFromMap(new IdentityHashMap<>());
    final Set<String> assumptions = new LinkedHashSet<>();
    /** The macros that have their {@code #ifndef} default, each with the assumption that using it makes. */
    final Map<String, String> defaults = new HashMap<>();

    /** For the tokens of a short macro without parameters, the name that the user wrote. */
    final IdentityHashMap<Token, String> writtenAs = new IdentityHashMap<>();

    private final Macros macros;
    private final Map<String, Macro> framework;
    private final Set<String> active = new HashSet<>();
    private long produced;
    private int depth;

    Expander(Macros macros, Map<String, Macro> framework) {
        this.macros = macros;
        this.framework = framework;
    }

    /** Adds the expansion of {@code input} to {@code output}. */
    void expand(List<Token> input, List<Token> output) {
        Deque<Token> pending = new ArrayDeque<>(input);
        for (Token token = pending.poll(); token != null; token = pending.poll()) {
            if (token.kind() == Kind.END) {
                active.remove(token.text());
            } else if (token.kind() != Kind.NAME) {
                output.add(token);
            } else if (active.contains(token.text())) {
                output.add(token.as(Kind.SPENT_NAME, token.text()));
            } else {
                name(token, pending, output);
            }
        }
    }

    private void name(Token name, Deque<Token> pending, List<Token> output) {
        List<Macro> possible = macros.at(name.text(), name.guard());
        Macro macro = possible.isEmpty() ? framework.get(name.text()) : possible.get(0);
        if (macro == null) {
            output.add(name);
            return;
        }
        Guard guard = macro.guard();
        for (int i = 1; i < possible.size(); i++) {
            spend(macro.body().size(), name);
            if (guard != null && !possible.get(i).sameAs(macro)) {
                output.add(name.as(Kind.DOUBT, name.text() + " has several definitions: " + guard.reason()));
                return;
            }
        }
        List<String> parameters = macro.parameters();
        List<List<Token>> arguments =
                parameters == null ? List.of() : arguments(name, macro, parameters.size(), pending);
        if (arguments == null || macro.origin() == Macro.Origin.UNDEFINED) {
            output.add(name);
            return;
        }
        used.addAll(possible);
        if (guard != null && possible.size() == 1 && !Guard.holdsAt(guard, name.guard())) {
            assumptions.add(guard.assumption());
        }
        String byDefault = defaults.get(name.text());
        if (byDefault != null) {
            assumptions.add(byDefault);
        }
        List<Token> replacement = substitute(macro, macro.body(), name, arguments);
        if (parameters == null && replacement.size() <= 3 && writtenAs.size() < MOST_NAMES_KEPT) {
            for (Token token : replacement) {
                writtenAs.put(token, writtenAs.getOrDefault(name, name.text()));
            }
        }
        active.add(name.text());
        pending.push(name.as(Kind.END, name.text()));
        for (int i = replacement.size() - 1; i >= 0; i--) {
            pending.push(replacement.get(i));
        }
    }

    /** Takes a call's arguments, or nothing and gives null if no call with that many follows. */
    private @Nullable List<List<Token>> arguments(Token name, Macro macro, int count, Deque<Token> pending) {
        List<List<Token>> arguments = new ArrayList<>();
        List<Token> argument = new ArrayList<>();
        int seen = 0;
        int open = 0;
        boolean closed = false;
        for (Token token : pending) {
            seen++;
            if (token.kind() == Kind.END) {
                continue;
            }
            if (open == 0 && !token.is("(")) {
                break;
            }
            open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            closed = open == 0;
            if (closed || (open == 1 && token.is(",") && !(macro.variadic() && arguments.size() == count - 1))) {
                arguments.add(argument);
                argument = new ArrayList<>();
                if (closed) {
                    break;
                }
            } else if (open > 1 || !token.is("(")) {
                argument.add(token);
            }
        }
        spend(seen, name);
        if (closed && macro.variadic() && arguments.size() == count - 1) {
            arguments.add(List.of());
        }
        if (!closed
                || (arguments.size() != count
                        && !(count == 0
                                && arguments.size() == 1
                                && arguments.get(0).isEmpty()))) {
            return null;
        }
        for (; seen > 0; seen--) {
            Token token = pending.pop();
            if (token.kind() == Kind.END) {
                active.remove(token.text());
            }
        }
        return arguments;
    }

    private List<Token> substitute(Macro macro, List<Token> body, Token use, List<List<Token>> arguments) {
        Limit.NESTING.check(++depth, use.line());
        List<String> declared = macro.parameters();
        List<String> parameters = declared == null ? List.of() : declared;
        boolean ownLines = macro.keepsItsLines();
        List<Token> result = new ArrayList<>();
        boolean pasting = false;
        boolean leftIsEmpty = true;
        for (int i = 0; i < body.size(); i++) {
            Token token = body.get(i).at(ownLines ? body.get(i).line() : use.line(), use.guard());
            String next = i + 1 < body.size() ? body.get(i + 1).text() : "";
            int parameter = parameters.indexOf(token.text());
            if (token.is("##")) {
                pasting = true;
                continue;
            }
            List<Token> piece;
            if (token.is("#") && parameters.contains(next)) {
                String text = Token.spell(arguments.get(parameters.indexOf(next)));
                spend(text.length(), use);
                piece = List.of(
                        token.as(Kind.STRING, '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"'));
                i++;
            } else if (token.is("__VA_OPT__") && macro.variadic() && next.equals("(")) {
                int close = i + 2;
                for (int open = 1;
                        close < body.size() && (open += body.get(close).nesting()) > 0; ) {
                    close++;
                }
                boolean wanted = !arguments.get(parameters.size() - 1).isEmpty();
                piece = wanted ? substitute(macro, body.subList(i + 2, close), use, arguments) : List.of();
                i = close;
            } else if (parameter < 0) {
                piece = List.of(token);
            } else if (pasting || next.equals("##")) {
                piece = arguments.get(parameter);
            } else {
                piece = new ArrayList<>();
                spend(arguments.get(parameter).size(), use);
                expand(arguments.get(parameter), piece);
            }
            spend(piece.size(), use);
            if (pasting && !leftIsEmpty) {
                paste(result, piece, macro.variadic() && parameter == parameters.size() - 1, use);
            } else {
                result.addAll(piece);
                leftIsEmpty = piece.isEmpty();
            }
            pasting = false;
        }
        depth--;
        return result;
    }

    private void paste(List<Token> result, List<Token> right, boolean rightIsVariadic, Token use) {
        if (result.isEmpty()) {
            result.addAll(right);
            return;
        }
        Token left = result.remove(result.size() - 1);
        if (left.is(",") && rightIsVariadic) {
            // GNU C: `, ## __VA_ARGS__` drops the comma when there are no arguments.
            result.addAll(right.isEmpty() ? List.of() : List.of(left));
            result.addAll(right);
        } else if (right.isEmpty()) {
            result.add(left);
        } else {
            Token first = right.get(0);
            String text = left.text() + first.text();
            spend(text.length(), use);
            List<Token> joined = text.startsWith("/*") ? List.of() : Tokenizer.tokenize(text);
            if (joined.size() == 1 && left.kind() != Kind.DOUBT && first.kind() != Kind.DOUBT) {
                result.add(left.as(joined.get(0).kind(), text));
            } else {
                result.add(left);
                result.add(first);
            }
            result.addAll(right.subList(1, right.size()));
        }
    }

    private void spend(int tokens, Token use) {
        produced += tokens + 1;
        Limit.EXPANSION.check(produced, use.line());
    }
}
