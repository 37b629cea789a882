package dev.panelcert.readers.internal.source;

import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.preprocess.Macro;
import dev.panelcert.readers.internal.source.preprocess.Preprocessor;
import dev.panelcert.readers.internal.source.syntax.Declaration;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.ExprParser;
import dev.panelcert.readers.internal.source.syntax.Outline;
import dev.panelcert.readers.internal.source.syntax.Scope;
import dev.panelcert.readers.internal.source.syntax.Statement;
import dev.panelcert.readers.internal.source.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named value that may hold a sequence: a variable's initialiser, an assigned value, or an unused macro's body.
 *
 * @param token where the name stands
 * @param type the declared type, if there is one
 * @param tokens the value; never empty
 */
public record Initialiser(
        String name, Token token, Scope scope, @Nullable Type type, List<Token> tokens) {
    /** The fewest tokens in a macro that can hold a row. */
    private static final int SHORTEST_TABLE = 7;

    static List<Initialiser> all(Preprocessor source, Outline outline) {
        List<Initialiser> all = new ArrayList<>();
        for (Declaration variable : outline.variables()) {
            all.add(new Initialiser(
                    variable.name(), variable.token(), variable.scope(), variable.type(), variable.initialiser()));
        }
        for (Statement statement : outline.statements()) {
            List<Token> target = statement.target();
            if (!target.isEmpty()) {
                all.add(new Initialiser(
                        Token.spell(target), target.get(0), statement.scope(), null, statement.tokens()));
            }
        }
        List<Macro> unused = new ArrayList<>();
        List<List<Token>> bodies = new ArrayList<>();
        for (Macro macro : source.macros()) {
            if (macro.takesNoArguments() && macro.body().size() >= SHORTEST_TABLE && !source.used(macro)) {
                unused.add(macro);
                bodies.add(source.expand(macro));
            }
        }
        for (int i = 0; i < unused.size(); i++) {
            Macro macro = unused.get(i);
            // Expanding the others may have shown it to be only a part of one of them.
            if (!source.used(macro) && balanced(bodies.get(i))) {
                all.add(new Initialiser(macro.name(), macro.token(), outline.file(), null, bodies.get(i)));
            }
        }
        return all;
    }

    private static boolean balanced(List<Token> tokens) {
        int depth = 0;
        for (Token token : tokens) {
            depth += token.nesting();
        }
        return depth == 0 && !tokens.isEmpty();
    }

    /** Where it is defined. */
    public Origin origin() {
        return new Origin(name, token, scope);
    }

    /** Whether a list lies inside a list, which is far cheaper to learn than to parse a long flat one. */
    public boolean nested() {
        int lists = 0;
        for (int i = 0; i < tokens.size() && lists < 2; i++) {
            lists += tokens.get(i).is("{") ? 1 : 0;
        }
        return lists == 2;
    }

    /** The value. Items with no braces around them, as a macro may hold, come as a list. */
    public Expr parse() {
        Expr.Braces items = ExprParser.parseItems(tokens);
        return items.items().size() == 1 ? items.items().get(0).value() : items;
    }

    /** A value inside this one, such as a compound literal for one of a struct's fields. */
    public Initialiser part(String suffix, @Nullable Type partType, Expr value) {
        return new Initialiser(name + suffix, value.tokens().get(0), scope, partType, value.tokens());
    }
}
