package dev.panelcert.readers.internal.source.syntax;

import dev.panelcert.readers.internal.source.lex.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A type, as far as reading constants needs it.
 *
 * @param words its names without qualifiers, such as {@code unsigned char}; attribute macros may be among them
 * @param bounds for each array dimension, the tokens between its brackets
 */
public record Type(List<String> words, boolean constant, boolean pointer, List<List<Token>> bounds) {
    private static final Set<String> QUALIFIERS = Set.of(
            "const",
            "constexpr",
            "static",
            "volatile",
            "extern",
            "inline",
            "register",
            "typedef",
            "struct",
            "union",
            "class",
            "enum",
            "std");

    /** The type that the tokens spell, which hold no declared name. */
    static Type of(List<Token> tokens) {
        List<String> words = new ArrayList<>();
        List<List<Token>> bounds = new ArrayList<>();
        boolean constant = false;
        boolean pointer = false;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.nesting() > 0) {
                int close = Brackets.close(tokens, i);
                if (token.is("[")) {
                    bounds.add(tokens.subList(i + 1, close));
                }
                i = close;
            } else if (token.isName() && !QUALIFIERS.contains(token.text())) {
                words.add(token.text());
            }
            constant |= token.is("const") || token.is("constexpr");
            pointer |= token.is("*");
        }
        return new Type(words, constant, pointer, bounds);
    }

    /** Whether it is an array. */
    public boolean array() {
        return !bounds.isEmpty();
    }

    /** The zero of the arithmetic type that the words name, or null if they name none that is built in or usual. */
    @Nullable
    Value builtIn() {
        boolean unsigned = words.contains("unsigned");
        int bits = 0;
        for (String word : words) {
            switch (word) {
                case "float", "double" -> {
                    return new Value.Real(0);
                }
                case "bool", "_Bool" -> {
                    return new Value.Whole(0, 1, true);
                }
                case "char" -> {
                    return new Value.Whole(0, 8, !words.contains("signed"));
                }
                case "short" -> bits = 16;
                case "long" -> bits = words.indexOf(word) == words.lastIndexOf(word) ? 32 : 64;
                case "int", "signed", "unsigned" -> bits = bits == 0 ? 32 : bits;
                default -> {
                    Value sized = sized(word);
                    if (sized != null) {
                        return sized;
                    }
                }
            }
        }
        return bits == 0 ? null : new Value.Whole(0, bits, unsigned);
    }

    /** The fixed-width names of stdint.h, Linux, Arduino and vendors' kits. */
    private static @Nullable Value sized(String word) {
        String name = word.toLowerCase(Locale.ROOT);
        name = name.endsWith("_t") ? name.substring(0, name.length() - 2) : name;
        int bits = switch (name) {
            case "uint8", "int8", "u8", "s8", "__u8", "byte", "uchar" -> 8;
            case "uint16", "int16", "u16", "s16", "__u16" -> 16;
            case "uint32", "int32", "u32", "s32", "__u32", "uint" -> 32;
            case "uint64", "int64", "u64", "s64", "__u64" -> 64;
            default -> word.equals("size_t") ? 32 : 0;
        };
        boolean signed = name.startsWith("int") || (name.startsWith("s") && !name.equals("size"));
        return bits == 0 ? null : new Value.Whole(0, bits, !signed);
    }
}
