package dev.panelcert.readers.internal.source.syntax;

import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.syntax.Declaration.Kind;
import java.util.ArrayList;
import java.util.List;

/** Finds what a name in an expression stands for. */
final class Definitions {
    private Definitions() {}

    /** The declarations that give the name a value and can be compiled together with its use; two at most. */
    static List<Declaration> of(Expr.Name name, Scope scope) {
        List<Declaration> found = new ArrayList<>();
        for (Declaration declaration : scope.find(name.name())) {
            if ((declaration.kind() == Kind.ENUMERATOR
                            || !declaration.initialiser().isEmpty())
                    && !Guard.exclusive(
                            declaration.token().guard(), name.tokens().get(0).guard())) {
                found.add(declaration);
            }
            if (found.size() > 1) {
                break;
            }
        }
        return found;
    }

    /** Why a name has no one value, given what {@link #of} found. */
    static String whyNot(Expr.Name name, List<Declaration> found, Scope scope) {
        for (Declaration declaration : found) {
            Guard guard = declaration.token().guard();
            if (guard != null) {
                return name.name() + " has several definitions: " + guard.reason();
            }
        }
        if (!found.isEmpty()) {
            return name.name() + " has several definitions";
        }
        return scope.find(name.name()).isEmpty()
                ? name.name() + " is not defined in the files read; if it is a macro, pass -D " + name.name() + "=VALUE"
                : name.name() + " is known only at run time";
    }
}
