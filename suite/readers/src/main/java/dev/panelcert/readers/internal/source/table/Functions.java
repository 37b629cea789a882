package dev.panelcert.readers.internal.source.table;

import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Brackets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A file's functions, indexed to find those that may walk a table. */
final class Functions {
    private record Use(List<Token> body, int index) {}

    /** How far before a table's name the function that it is passed to may stand. */
    private static final int REACH = 20;

    private final Map<String, List<Use>> uses = new HashMap<>();
    private final Map<String, List<List<Token>>> loops = new HashMap<>();
    private final Set<List<Token>> looping = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<List<Token>> senders = new ArrayList<>();

    /** What lies outside all functions counts as one, since a script runs it. */
    Functions(List<Token> tokens) {
        List<Token> outside = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.isName() && is(tokens, i + 1, "(") && !isControl(token)) {
                int open = Brackets.close(tokens, i + 1) + 1;
                while (is(tokens, open, "const") || is(tokens, open, "override")) {
                    open++;
                }
                if (is(tokens, open, "{")) {
                    i = Brackets.close(tokens, open);
                    add(token.text(), tokens.subList(open + 1, i));
                    continue;
                }
            }
            if (token.is("=") && is(tokens, i + 1, "{")) {
                i = Brackets.close(tokens, i + 1);
            } else {
                outside.add(token);
            }
        }
        add("", outside);
    }

    static boolean is(List<Token> tokens, int at, String text) {
        return at >= 0 && at < tokens.size() && tokens.get(at).is(text);
    }

    static boolean isLoop(Token token) {
        return token.is("for") || token.is("while") || token.is("do");
    }

    static boolean isControl(Token token) {
        return isLoop(token) || token.is("if") || token.is("switch");
    }

    /**
     * The bodies with a loop that name the table or are passed it. No function names a table that is reached through a
     * pointer, so then it is those that are named for sending.
     */
    List<List<Token>> walking(String table) {
        Set<List<Token>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<List<Token>> bodies = new ArrayList<>();
        boolean passed = false;
        for (Use use : uses.getOrDefault(table, List.of())) {
            if (seen.add(use.body()) && looping.contains(use.body())) {
                bodies.add(use.body());
            }
            for (int at = use.index() - 1; at > Math.max(0, use.index() - REACH) && !is(use.body(), at, ";"); at--) {
                Token callee = use.body().get(at - 1);
                if (is(use.body(), at, "(") && callee.isName()) {
                    passed |= !callee.is("sizeof");
                    for (List<Token> body : loops.getOrDefault(callee.text(), List.of())) {
                        if (seen.add(body)) {
                            bodies.add(body);
                        }
                    }
                }
            }
        }
        return passed || !bodies.isEmpty() ? bodies : senders;
    }

    private void add(String name, List<Token> body) {
        for (int i = 0; i < body.size(); i++) {
            Token token = body.get(i);
            if (isLoop(token) && looping.add(body)) {
                loops.computeIfAbsent(name, unused -> new ArrayList<>()).add(body);
                if (Words.of(name).mentions("init", "table", "cmd", "command", "seq", "prepare")) {
                    senders.add(body);
                }
            } else if (token.isName() && !is(body, i + 2, "]") && !is(body, i + 1, "=")) {
                uses.computeIfAbsent(token.text(), unused -> new ArrayList<>()).add(new Use(body, i));
            }
        }
    }
}
