package dev.panelcert.readers.internal.source.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a type's name through typedefs. */
public final class Types {
    /** Ends a cycle of typedefs. */
    private static final int MOST_HOPS = 16;

    private Types() {}

    /** The zero of the arithmetic type that is named, or null if it is something else or not declared. */
    public static @Nullable Value zero(Type type, Scope scope) {
        Type current = type;
        for (int hop = 0; hop < MOST_HOPS; hop++) {
            Value zero = current.builtIn();
            Declaration next = zero == null ? declaration(current, scope) : null;
            if (next == null || next.type().pointer() || next.type().array()) {
                return zero;
            }
            current = next.type();
        }
        return null;
    }

    /** The fields of the struct that is named, in order; none if it is not declared in the files read. */
    public static List<Declaration> fields(Type type, Scope scope) {
        Declaration declaration = declaration(type, scope);
        for (int hop = 0; hop < MOST_HOPS && declaration != null; hop++) {
            Scope body = declaration.body();
            if (body != null) {
                return body.members();
            }
            declaration = declaration(declaration.type(), scope);
        }
        return List.of();
    }

    private static @Nullable Declaration declaration(Type type, Scope scope) {
        for (String word : type.words()) {
            Declaration alias = null;
            for (Declaration declaration : scope.find(word)) {
                // In `typedef struct row {...} row` the tag and the typedef share a name.
                if (declaration.body() != null) {
                    return declaration;
                }
                alias = declaration.kind() == Declaration.Kind.TYPE ? declaration : alias;
            }
            if (alias != null) {
                return alias;
            }
        }
        return null;
    }
}
