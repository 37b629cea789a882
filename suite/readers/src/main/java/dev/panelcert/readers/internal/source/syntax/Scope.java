package dev.panelcert.readers.internal.source.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The file, or a namespace, struct, enum, function or block in it, with the names it declares. */
public final class Scope {
    private final @Nullable Scope outer;
    private final String name;
    private final String function;
    private final Map<String, List<Declaration>> byName = new HashMap<>();
    private final List<Declaration> members = new ArrayList<>();

    Scope(@Nullable Scope outer, String name, boolean isFunction) {
        this.outer = outer;
        String around = outer == null ? "" : outer.name;
        this.name = around.isEmpty() || name.isEmpty() ? around + name : around + "::" + name;
        this.function = isFunction ? this.name : outer == null ? "" : outer.function;
    }

    /** Its qualified name, such as {@code Panel::init}; empty for the file. */
    public String name() {
        return name;
    }

    /** The qualified name of the function or method that it lies in, or empty. */
    public String function() {
        return function;
    }

    /** What it declares, in order. For a struct, these are the fields. */
    public List<Declaration> members() {
        return members;
    }

    void add(Declaration declaration) {
        members.add(declaration);
        alias(declaration.name(), declaration);
    }

    void alias(String alias, Declaration declaration) {
        List<Declaration> same = byName.get(alias);
        if (same == null) {
            same = new ArrayList<>();
            byName.put(alias, same);
        }
        same.add(declaration);
    }

    /** The declarations of a name in the nearest scope that has any. */
    List<Declaration> find(String wanted) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            List<Declaration> found = scope.byName.get(wanted);
            if (found != null) {
                return found;
            }
        }
        return List.of();
    }
}
