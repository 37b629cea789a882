package dev.panelcert.readers.internal.source.table;

import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Expr;
import org.jspecify.annotations.Nullable;

/**
 * One value in a table.
 *
 * @param number what it comes to, or NaN
 * @param words the names it is written with, macros included
 * @param unknown why the number is NaN, or empty
 * @param doubt why it may not be compiled at all, or null
 */
record Cell(
        Expr expr,
        int line,
        double number,
        Words words,
        String unknown,
        @Nullable String doubt) {
    boolean known() {
        return !Double.isNaN(number);
    }

    boolean is(int value) {
        return number == value;
    }

    /** Its value if that fits in a byte, or else -1. */
    int asByte() {
        return number >= 0 && number <= 0xFF ? (int) number : -1;
    }

    /** What a byte keeps of it. */
    Cell lowByte() {
        return new Cell(expr, line, (double) ((long) number & 0xFF), words, unknown, doubt);
    }

    /** It as it is written, for a message. */
    String quote() {
        return Token.quote(expr.tokens());
    }
}
