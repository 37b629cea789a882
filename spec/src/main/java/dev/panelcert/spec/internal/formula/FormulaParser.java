package dev.panelcert.spec.internal.formula;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recursive descent over a formula's text. */
final class FormulaParser {
    private static final int DEEPEST = 100;
    private static final int NOT_LEVEL = 2;
    private static final Operator[][] LEVELS = {
        {Operator.OR},
        {Operator.AND},
        {Operator.EQUAL, Operator.UNEQUAL, Operator.AT_MOST, Operator.AT_LEAST, Operator.LESS, Operator.GREATER},
        {Operator.ADD, Operator.SUBTRACT},
        {Operator.MULTIPLY, Operator.DIVIDE},
    };

    private final String text;
    private final Formula.Names names;
    private int at;
    private int depth;

    FormulaParser(String text, Formula.Names names) {
        this.text = text;
        this.names = names;
    }

    Term parse() {
        Term term = level(0);
        if (skipSpace() < text.length()) {
            throw unexpected("an operator");
        }
        return term;
    }

    private Term level(int level) {
        if (level == LEVELS.length) {
            return operand();
        }
        if (level == NOT_LEVEL && take("not")) {
            return new Term.Apply(Operator.NOT, nested(level));
        }
        Term left = level(level + 1);
        for (Operator next = operator(level); next != null; next = operator(level)) {
            left = new Term.Apply(next, left, level(level + 1));
            if (level == NOT_LEVEL && operator(level) != null) {
                throw new IllegalArgumentException("comparisons do not chain; join them with 'and'");
            }
        }
        return left;
    }

    private Term nested(int level) {
        if (++depth > DEEPEST) {
            throw new IllegalArgumentException("it is nested more than " + DEEPEST + " deep");
        }
        Term term = level(level);
        depth--;
        return term;
    }

    private @Nullable Operator operator(int level) {
        for (Operator operator : LEVELS[level]) {
            if (take(operator.spelling)) {
                return operator;
            }
        }
        return null;
    }

    private Term operand() {
        if (take("-")) {
            return new Term.Apply(Operator.MULTIPLY, nested(LEVELS.length), new Term.Constant(-1, Unit.NONE));
        }
        if (take("+")) {
            return nested(LEVELS.length);
        }
        if (take("(")) {
            Term inner = nested(0);
            expect(")");
            return inner;
        }
        if (at < text.length() && Character.isDigit(text.charAt(at))) {
            return number();
        }
        String name = word();
        if (name.isEmpty()) {
            throw unexpected("a number or a name");
        }
        if (take("(")) {
            return call(name);
        }
        return name.equals("unknown") ? Formula.UNKNOWN.term : names.resolve(name).term;
    }

    private Term call(String name) {
        List<Term> operands = new ArrayList<>();
        do {
            operands.add(nested(0));
        } while (take(","));
        expect(")");
        for (Operator function : Operator.values()) {
            if (function.spelling.equals(name)) {
                if (operands.size() < function.fewest || operands.size() > function.most) {
                    throw new IllegalArgumentException(name + "() takes "
                            + (function.most > function.fewest ? "at least " : "") + function.fewest + " values");
                }
                return new Term.Apply(function, operands.toArray(new Term[0]));
            }
        }
        throw new IllegalArgumentException("there is no function " + name + "()");
    }

    private Term number() {
        if (text.startsWith("0x", at) || text.startsWith("0b", at)) {
            return new Term.Constant(Codes.number(word()), Unit.NONE);
        }
        int start = at;
        while (at < text.length() && (Character.isDigit(text.charAt(at)) || text.charAt(at) == '.')) {
            at++;
        }
        BigDecimal number = Amount.parse(text.substring(start, at)).exact();
        int end = at;
        String symbol = take("%") ? "%" : word();
        if (symbol.equals("and") || symbol.equals("or")) {
            at = end;
            symbol = "";
        }
        Amount scale = Amount.scale(symbol);
        if (scale == null) {
            throw new IllegalArgumentException("'" + symbol + "' is not a unit; to multiply, write *");
        }
        return new Term.Constant(scale.times(number).value(), symbol.endsWith("bps") ? Unit.BIT_RATE : scale.unit());
    }

    private String word() {
        int start = skipSpace();
        while (inWord(at)) {
            at++;
        }
        return text.substring(start, at);
    }

    private boolean inWord(int index) {
        char c = index < text.length() ? text.charAt(index) : ' ';
        return Character.isLetterOrDigit(c) || c == '_' || c == '.';
    }

    private boolean take(String token) {
        boolean found = text.startsWith(token, skipSpace()) && !(inWord(at) && inWord(at + token.length()));
        at += found ? token.length() : 0;
        return found;
    }

    private void expect(String token) {
        if (!take(token)) {
            throw unexpected("'" + token + "'");
        }
    }

    private int skipSpace() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private IllegalArgumentException unexpected(String wanted) {
        return new IllegalArgumentException(
                "expected " + wanted + (at < text.length() ? " at '" + text.substring(at) + "'" : " at the end"));
    }
}
