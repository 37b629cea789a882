package dev.panelcert.readers.internal.source.syntax;

import dev.panelcert.readers.internal.source.lex.Token;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;

/** The values of number, character and string literals. */
final class Literals {
    private Literals() {}

    static Value value(Token token) {
        try {
            if (token.kind() == Token.Kind.NUMBER) {
                return number(token.text().replace("'", "").toLowerCase(Locale.ROOT));
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            return append(token.text(), bytes) && bytes.size() == 1
                    ? Value.Whole.of(bytes.toByteArray()[0] & 0xFF)
                    : new Value.Unknown(Token.quote(List.of(token)) + " is not one byte");
        } catch (NumberFormatException malformed) {
            return new Value.Unknown(Token.quote(List.of(token)) + " is not a C number");
        }
    }

    private static Value number(String text) {
        boolean hex = text.startsWith("0x");
        int end = text.length();
        if (text.indexOf('.') >= 0 || text.indexOf(hex ? 'p' : 'e') >= 0) {
            return new Value.Real(Double.parseDouble(text.endsWith("l") ? text.substring(0, end - 1) : text));
        }
        while ("ulz".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        int radix = hex ? 16 : text.startsWith("0b") ? 2 : text.charAt(0) == '0' ? 8 : 10;
        long value = Long.parseUnsignedLong(text, radix == 16 || radix == 2 ? 2 : 0, end, radix);
        boolean unsigned = text.indexOf('u', end) >= 0;
        // The targets are 32-bit microcontrollers, where long is as wide as int.
        boolean narrow = !text.contains("ll") && value >>> (unsigned || radix != 10 ? 32 : 31) == 0;
        return new Value.Whole(value, narrow ? 32 : 64, unsigned || value < 0 || (narrow && value >>> 31 != 0));
    }

    /** Adds a quoted literal's bytes. False if they depend on the compiler, as wide and non-ASCII text does. */
    static boolean append(String literal, ByteArrayOutputStream bytes) {
        int at = literal.startsWith("u8") ? 2 : 0;
        int end = literal.length() - 1;
        boolean raw = literal.charAt(at) == 'R';
        if (raw) {
            at = literal.indexOf('(');
            end = literal.lastIndexOf(')');
        } else if (literal.charAt(at) != literal.charAt(end)) {
            return false;
        }
        if (at < 0 || end < 0) {
            return false;
        }
        at++;
        while (at < end) {
            int c = literal.charAt(at++);
            if (c > 127) {
                return false;
            }
            if (c == '\\' && !raw) {
                boolean hex = literal.charAt(at) == 'x';
                int radix = hex ? 16 : 8;
                int start = hex ? ++at : at;
                for (c = 0;
                        at < end && (hex || at < start + 3) && Character.digit(literal.charAt(at), radix) >= 0;
                        at++) {
                    c = Math.min(0x100, c * radix + Character.digit(literal.charAt(at), radix));
                }
                if (at == start) {
                    int named = hex ? -1 : "abfnrtve\\'\"?".indexOf(literal.charAt(at++));
                    c = named < 0 ? 0x100 : "\007\b\f\n\r\t\013\033\\'\"?".charAt(named);
                }
                if (c > 0xFF) {
                    return false;
                }
            }
            bytes.write(c);
        }
        return true;
    }
}
