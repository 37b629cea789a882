package dev.panelcert.readers.internal.source.syntax;

import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Limit;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Declaration.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds scopes, declarations and statements by their punctuation, since most type names are in missing headers. */
final class OutlineParser {
    private static final Set<String> CONTROL = Set.of("if", "else", "for", "while", "do", "switch");
    private static final Set<String> AGGREGATES = Set.of("struct", "union", "class", "enum", "namespace");
    private static final Set<String> CHANGES =
            Set.of("+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", "++", "--");

    private final Scope file = new Scope(null, "", false);
    private final Outline outline = new Outline(file, new ArrayList<>(), new ArrayList<>(), new HashSet<>());
    private int depth;

    Outline parse(List<Token> tokens) {
        block(tokens, file);
        return outline;
    }

    private void block(List<Token> tokens, Scope scope) {
        Limit.NESTING.check(++depth, tokens.isEmpty() ? 0 : tokens.get(0).line());
        for (int at = 0; at < tokens.size(); ) {
            Token token = tokens.get(at);
            boolean more = at + 1 < tokens.size();
            if (CONTROL.contains(token.text())) {
                boolean condition = more && tokens.get(at + 1).is("(");
                int end = condition ? Brackets.close(tokens, at + 1) : at;
                if (end > at + 2) {
                    statement(scope, List.of(), tokens.subList(at + 2, end));
                }
                at = end + 1;
            } else if (token.is("case")
                    || (token.isName() && more && tokens.get(at + 1).is(":"))) {
                at = Brackets.find(tokens, at, ":") + 1;
            } else if (token.is("template") && more) {
                at = Brackets.find(tokens, at, ">") + 1;
            } else if (token.kind() == Token.Kind.DOUBT || token.is(",") || token.nesting() < 0) {
                at++;
            } else {
                at = construct(tokens, at, scope);
            }
        }
        depth--;
    }

    /** Takes one declaration, definition or statement, and gives the index after it. */
    private int construct(List<Token> tokens, int start, Scope scope) {
        int stop = Brackets.find(tokens, start, ";{=");
        if (stop > start && stop < tokens.size() && tokens.get(stop - 1).is("operator")) {
            stop = Brackets.find(tokens, stop, ";{");
        }
        List<Token> head = withoutAttributes(tokens.subList(start, stop));
        if (stop == tokens.size() || !tokens.get(stop).is("{")) {
            int end = Brackets.find(tokens, stop, ";");
            if (declares(head)) {
                declare(List.of(), tokens.subList(start, end), scope);
            } else if (stop + 1 < end) {
                statement(scope, head, tokens.subList(stop + 1, end));
            } else if (end > start) {
                statement(scope, List.of(), tokens.subList(start, end));
            }
            return end + 1;
        }
        int close = Brackets.close(tokens, stop);
        List<Token> body = tokens.subList(stop + 1, close);
        int parameters = Brackets.find(head, 0, "(");
        int keyword = aggregateKeyword(head);
        if (parameters < head.size() && parameters > 0 && keyword < parameters) {
            boolean function = scope.function().isEmpty();
            block(body, new Scope(scope, function ? nameBefore(head, parameters) : "", function));
        } else if (keyword >= 0 && !head.get(head.size() - 1).is("]")) {
            return aggregate(head.subList(keyword, head.size()), head, tokens, stop, scope);
        } else if (declares(head)) {
            declarator(head, tokens.subList(stop, Math.min(close + 1, tokens.size())), scope);
        } else {
            block(body, scope.function().isEmpty() ? scope : new Scope(scope, "", false));
        }
        return close + 1;
    }

    private static int aggregateKeyword(List<Token> head) {
        for (int i = 0; i < head.size(); i++) {
            if (head.get(i).nesting() > 0) {
                i = Brackets.close(head, i);
            } else if (AGGREGATES.contains(head.get(i).text())) {
                return i;
            }
        }
        return -1;
    }

    private int aggregate(List<Token> intro, List<Token> head, List<Token> tokens, int open, Scope scope) {
        int close = Brackets.close(tokens, open);
        List<Token> body = tokens.subList(open + 1, close);
        Token keyword = intro.get(0);
        Token last = intro.get(Brackets.find(intro, 0, ":") - 1);
        boolean named = !AGGREGATES.contains(last.text());
        if (keyword.is("namespace")) {
            // Namespaces are flattened: their names stay visible, as after `using namespace`.
            block(body, scope);
            return close + 1;
        }
        Token tag = named ? last : keyword.as(Token.Kind.NAME, "(unnamed " + keyword.line() + "." + open + ")");
        Scope inner = new Scope(scope, named ? tag.text() : "", false);
        Type type = Type.of(List.of(keyword.as(Token.Kind.NAME, keyword.is("enum") ? "int" : "struct")));
        scope.alias(tag.text(), new Declaration(Kind.TYPE, tag, type, scope, List.of(), inner, 0));
        if (keyword.is("enum")) {
            boolean scoped =
                    intro.size() > 1 && AGGREGATES.contains(intro.get(1).text());
            for (Declaration enumerator : enumerators(body, keyword.guard(), type, inner)) {
                inner.add(enumerator);
                if (!scoped) {
                    scope.alias(enumerator.name(), enumerator);
                }
            }
        } else {
            block(body, inner);
        }
        for (Declaration member : inner.members()) {
            scope.alias(tag.text() + "::" + member.name(), member);
        }
        int end = close < tokens.size() ? Brackets.find(tokens, close + 1, ";") : close;
        if (end > close + 1) {
            List<Token> specifiers = new ArrayList<>(head.subList(0, head.size() - intro.size()));
            specifiers.add(tag);
            declare(specifiers, tokens.subList(close + 1, end), scope);
        }
        return end + 1;
    }

    private static List<Declaration> enumerators(List<Token> body, @Nullable Guard place, Type type, Scope scope) {
        List<Declaration> enumerators = new ArrayList<>();
        List<Token> base = List.of();
        int offset = 0;
        for (List<Token> item : Brackets.split(body)) {
            Token name = item.get(0);
            int sign = Brackets.find(item, 0, "=");
            if (sign + 1 < item.size()) {
                base = item.subList(sign + 1, item.size());
                offset = 0;
            }
            enumerators.add(new Declaration(Kind.ENUMERATOR, name, type, scope, base, null, offset++));
            // An enumerator that may be missing, or a macro that may hold several, shifts all that count on from it.
            String doubt = Guard.doubt(item, place);
            if (doubt != null || (sign > 1 && item.get(1).is("("))) {
                base = List.of(
                        name.as(Token.Kind.DOUBT, doubt != null ? doubt : "the enumerators before it are not known"));
            }
        }
        return enumerators;
    }

    private void statement(Scope scope, List<Token> target, List<Token> tokens) {
        outline.statements().add(new Statement(scope, target, tokens));
        boolean changes =
                !target.isEmpty() || tokens.get(0).is("memcpy") || tokens.get(0).is("memset");
        for (int i = 0; i < tokens.size() && !changes; i++) {
            changes = CHANGES.contains(tokens.get(i).text());
        }
        for (Token token : !changes ? List.<Token>of() : target.isEmpty() ? tokens : target) {
            if (token.isName()
                    && !token.is("memcpy")
                    && !token.is("memset")
                    && Type.of(List.of(token)).builtIn() == null) {
                outline.assigned().add(token.text());
                return;
            }
        }
    }

    /** Whether the tokens before an initialiser hold a type and then a name. */
    private static boolean declares(List<Token> head) {
        int names = 0;
        for (Token token : head.subList(0, Brackets.find(head, 0, "[,:"))) {
            if (token.is("(")
                    || token.is(".")
                    || token.is("->")
                    || token.is("return")
                    || CHANGES.contains(token.text())) {
                return false;
            }
            names += token.isName() ? 1 : token.is("::") ? -1 : 0;
        }
        return names >= 2;
    }

    private void declare(List<Token> specifiers, List<Token> declarators, Scope scope) {
        List<Token> shared = specifiers;
        for (int from = 0; from < declarators.size(); ) {
            int sign = Brackets.find(declarators, from, ",={");
            // A comma between a template's arguments parts no declarators.
            if (from == 0 && Brackets.find(declarators.subList(0, sign), 0, "<") < sign) {
                sign = Brackets.find(declarators, from, "={");
            }
            int end = Brackets.find(declarators, sign, ",");
            List<Token> head = new ArrayList<>(shared);
            head.addAll(withoutAttributes(declarators.subList(from, sign)));
            int value = sign < end && declarators.get(sign).is("=") ? sign + 1 : sign;
            int name = declarator(head, declarators.subList(value, end), scope);
            if (shared.isEmpty() && name > 0) {
                shared = head.subList(0, Math.min(name, Brackets.find(head, 0, "*")));
            }
            from = end + 1;
        }
    }

    /** Declares the name in {@code head}, and gives its index there, or -1. */
    private int declarator(List<Token> head, List<Token> initialiser, Scope scope) {
        int name = Brackets.find(head, 0, "[:") - 1;
        if (name < 0 || !head.get(name).isName()) {
            return -1;
        }
        List<Token> typeTokens = new ArrayList<>(head);
        Token token = typeTokens.remove(name);
        boolean typedef = false;
        for (Token word : typeTokens) {
            typedef |= word.is("typedef");
        }
        if (head.get(0).is("using") || typedef) {
            Type type = Type.of(typedef ? typeTokens : initialiser);
            scope.alias(token.text(), new Declaration(Kind.TYPE, token, type, scope, List.of(), null, 0));
            return name;
        }
        Declaration variable = new Declaration(Kind.VARIABLE, token, Type.of(typeTokens), scope, initialiser, null, 0);
        scope.add(variable);
        if (!initialiser.isEmpty()) {
            outline.variables().add(variable);
        }
        return name;
    }

    private static String nameBefore(List<Token> head, int end) {
        int start = end - 1;
        while (start >= 2 && head.get(start - 1).is("::")) {
            start -= 2;
        }
        return Token.spell(head.subList(start, end)).replace(" ", "");
    }

    private static List<Token> withoutAttributes(List<Token> head) {
        List<Token> kept = new ArrayList<>();
        for (int i = 0; i < head.size(); i++) {
            Token token = head.get(i);
            boolean more = i + 1 < head.size();
            if (more && head.get(i + 1).is("(") && (token.text().startsWith("__") || token.is("alignas"))) {
                i = Brackets.close(head, i + 1);
            } else if (more && token.is("[") && head.get(i + 1).is("[")) {
                i = Brackets.close(head, i);
            } else if (token.kind() != Token.Kind.DOUBT
                    || (more && head.get(i + 1).is("]"))) {
                kept.add(token);
            }
        }
        return kept;
    }
}
