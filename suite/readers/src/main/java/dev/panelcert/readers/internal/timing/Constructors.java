package dev.panelcert.readers.internal.timing;

import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Constants;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.ExprParser;
import dev.panelcert.readers.internal.source.syntax.Scope;
import dev.panelcert.readers.internal.source.syntax.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Names the arguments of the calls whose layouts are in the vocabulary. */
final class Constructors {
    private final Constants constants;
    private final List<Setting> settings;
    private final Map<String, List<String>> calls = new HashMap<>();
    private final Map<String, Token> firsts = new HashMap<>();
    private String lastCall = "";

    Constructors(Constants constants, List<Setting> settings) {
        this.constants = constants;
        this.settings = settings;
        for (String heading : Vocabulary.headings()) {
            if (heading.startsWith("call ")) {
                calls.put(heading.substring("call ".length()), Vocabulary.layout(heading));
            }
        }
    }

    /** A constructor that takes porches starts a mode. Other calls add to the last one. */
    void read(String variable, List<Token> tokens, Scope scope) {
        for (int at = 0; at + 2 < tokens.size(); at++) {
            List<String> layout =
                    tokens.get(at).isName() ? calls.get(tokens.get(at).text()) : null;
            int open = tokens.get(at + 1).isName() ? at + 2 : at + 1;
            if (layout == null || !tokens.get(open).is("(")) {
                continue;
            }
            int close = open;
            for (int depth = 1; depth > 0 && close + 1 < tokens.size(); ) {
                depth += tokens.get(++close).nesting();
            }
            Token callee = tokens.get(at);
            if (!(ExprParser.parse(tokens.subList(open - 1, close + 1)) instanceof Expr.Call call)) {
                continue;
            }
            List<Expr> arguments = call.arguments();
            int lastPorch = Math.max(layout.indexOf("vbp"), layout.indexOf("vtotal"));
            if (arguments.size() <= lastPorch && !layout.contains("hres")) {
                continue; // An older form of the constructor, which takes only pins.
            }
            if (lastPorch >= 0 && Character.isUpperCase(callee.text().charAt(0))) {
                String name = open > at + 1 ? tokens.get(at + 1).text() : variable.isEmpty() ? callee.text() : variable;
                // Namesakes in the branches of one #if are rival statements of one mode.
                Token first = firsts.putIfAbsent(name, callee);
                lastCall = first == null || Guard.exclusive(first.guard(), callee.guard())
                        ? name
                        : name + ":" + callee.line();
            } else if (lastCall.isEmpty()) {
                lastCall = scope.function().isEmpty() ? callee.text() : scope.function();
            }
            String doubt = Guard.doubt(call.tokens(), callee.guard());
            for (int i = 0; i < Math.min(arguments.size(), layout.size()); i++) {
                Expr argument = arguments.get(i);
                if (!layout.get(i).equals("-")) {
                    Value value = doubt != null ? new Value.Unknown(doubt) : constants.value(argument, scope);
                    settings.add(new Setting(layout.get(i), value, argument.line(), lastCall, 0, callee.guard()));
                }
            }
            at = close;
        }
    }
}
