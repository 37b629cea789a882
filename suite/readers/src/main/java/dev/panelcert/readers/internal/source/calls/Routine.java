package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.readers.internal.source.Origin;
import dev.panelcert.readers.internal.source.SourceFile;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Brackets;
import dev.panelcert.readers.internal.source.syntax.Scope;
import dev.panelcert.readers.internal.source.syntax.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A function that the files define, or the calls that stand outside every function in a vendor's snippet.
 *
 * @param origin its qualified name and its place
 * @param scope where its constants are looked up
 */
record Routine(Origin origin, List<List<Token>> parameters, List<Token> body, Scope scope) {
    static final String TOP_LEVEL = "top-level";
    private static final Set<String> CONTROL = Set.of("if", "for", "while", "switch");
    private static final Set<String> CONTAINERS = Set.of("namespace", "class", "struct", "extern");
    private static final Set<String> QUALIFIERS = Set.of("const", "override", "noexcept", "final");

    static List<Routine> all(SourceFile file) {
        Map<String, Scope> scopes = new HashMap<>();
        for (Statement statement : file.outline().statements()) {
            scopes.putIfAbsent(statement.scope().function(), statement.scope());
        }
        scopes.put("", file.outline().file());
        List<Routine> found = new ArrayList<>();
        List<Token> loose = new ArrayList<>();
        search(file.source().tokens(), "", scopes, found, loose);
        if (!loose.isEmpty()) {
            Scope top = file.outline().file();
            found.add(new Routine(
                    new Origin(TOP_LEVEL, loose.get(0).at(loose.get(0).line(), null), top), List.of(), loose, top));
        }
        return found;
    }

    private static void search(
            List<Token> tokens, String around, Map<String, Scope> scopes, List<Routine> found, List<Token> loose) {
        Scope top = Objects.requireNonNull(scopes.get(""));
        int start = 0;
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            if (token.nesting() <= 0) {
                start = token.is(";") ? at + 1 : start;
                continue;
            }
            int close = Brackets.close(tokens, at);
            int next = close + 1;
            while (next < tokens.size() && QUALIFIERS.contains(tokens.get(next).text())) {
                next++;
            }
            if (token.is("(")
                    && at > start
                    && tokens.get(at - 1).isName()
                    && next < tokens.size()
                    && tokens.get(next).is("{")) {
                int end = Brackets.close(tokens, next);
                int first = at - 1;
                while (first >= 2 && tokens.get(first - 1).is("::")) {
                    first -= 2;
                }
                String name = around + Token.spell(tokens.subList(first, at)).replace(" ", "");
                if (CONTROL.contains(name)) {
                    loose.addAll(tokens.subList(at - 1, Math.min(end + 1, tokens.size())));
                } else {
                    found.add(new Routine(
                            new Origin(name, tokens.get(at - 1), top),
                            Brackets.split(tokens.subList(at + 1, close)),
                            byName(tokens.subList(next + 1, end)),
                            scopes.getOrDefault(name, top)));
                }
                close = end;
                start = end + 1;
            } else if (token.is("{")) {
                List<Token> head = tokens.subList(start, at);
                boolean value = Brackets.find(head, 0, "=") < head.size();
                int keyword = head.size() - 1;
                while (keyword >= 0 && !CONTAINERS.contains(head.get(keyword).text())) {
                    keyword--;
                }
                if (head.isEmpty()
                        || head.get(head.size() - 1).is("do")
                        || head.get(head.size() - 1).is("else")) {
                    loose.addAll(tokens.subList(start, Math.min(close + 1, tokens.size())));
                } else if (keyword >= 0 && !value) {
                    boolean named = keyword + 1 < head.size()
                            && (head.get(keyword).is("class")
                                    || head.get(keyword).is("struct"));
                    String inner = named ? around + head.get(keyword + 1).text() + "::" : around;
                    search(tokens.subList(at + 1, close), inner, scopes, found, new ArrayList<>());
                }
                start = value ? start : close + 1;
            } else if (token.is("(") && close < tokens.size() && standsAlone(tokens, start, at)) {
                loose.addAll(tokens.subList(callee(tokens, start, at), close + 1));
                loose.add(tokens.get(close).as(Token.Kind.SYMBOL, ";"));
                start = close + 1;
            }
            at = close;
        }
    }

    /** A macro that an undecided condition defines in several ways is read as a function of its name. */
    private static List<Token> byName(List<Token> body) {
        List<Token> named = body;
        for (int at = 0; at + 1 < body.size(); at++) {
            Token token = body.get(at);
            int end = token.kind() == Token.Kind.DOUBT ? token.text().indexOf(" has several definitions") : -1;
            if (end > 0 && body.get(at + 1).is("(")) {
                named = named instanceof ArrayList ? named : new ArrayList<>(body);
                named.set(at, token.as(Token.Kind.NAME, token.text().substring(0, end)));
            }
        }
        return named;
    }

    /** Whether the call that opens here begins a statement or a line. Snippets have prose, and lack semicolons. */
    private static boolean standsAlone(List<Token> tokens, int start, int open) {
        int first = callee(tokens, start, open);
        return first >= start
                && tokens.get(first).isName()
                && Brackets.find(tokens.subList(Math.max(start, first - 1), first), 0, "=")
                        == Math.min(1, first - start)
                && (first == start
                        || tokens.get(first - 1).line() != tokens.get(first).line());
    }

    private static int callee(List<Token> tokens, int start, int open) {
        int first = open - 1;
        while (first - 2 >= start
                && (tokens.get(first - 1).is(".") || tokens.get(first - 1).is("->"))) {
            first -= 2;
        }
        return first;
    }

    String name() {
        return origin.name();
    }

    /** What tells it from its overloads. */
    String key() {
        return name() + "/" + parameters.size();
    }

    /** The name of a parameter, or empty. */
    String parameter(int index) {
        List<Token> tokens = parameters.get(index);
        int name = Brackets.find(tokens, 0, "[=") - 1;
        return name > 0 && tokens.get(name).isName() ? tokens.get(name).text() : "";
    }

    boolean takes(int arguments) {
        int required = 0;
        for (List<Token> parameter : parameters) {
            if (parameter.get(parameter.size() - 1).is("...")) {
                return arguments >= required;
            }
            boolean none = parameter.size() == 1 && parameter.get(0).is("void");
            required += none || Brackets.find(parameter, 0, "=") < parameter.size() ? 0 : 1;
        }
        return arguments >= required && arguments <= parameters.size();
    }
}
