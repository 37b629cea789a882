package dev.panelcert.spec.internal.toml;

import dev.panelcert.spec.internal.formula.Codes;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The {@code for} key: the values that a table is repeated with, and their place in its strings. */
final class Repeat {
    private static final int MOST = 10_000;

    private Repeat() {}

    /** One set of variables for each repeat. Throws IllegalArgumentException for a {@code for} that is malformed. */
    static List<Map<String, Object>> rows(Object loops, Map<String, Object> outer) {
        List<Map<String, Object>> rows = List.of(outer);
        for (Object loop : loops instanceof List<?> list ? list : List.of(loops)) {
            if (!(loop instanceof Map<?, ?> columns) || columns.isEmpty()) {
                throw new IllegalArgumentException("write it as { name = [values] } or { name = \"0..7\" }");
            }
            List<Map<String, Object>> longer = new ArrayList<>();
            for (Map<String, Object> row : rows) {
                longer.addAll(sideBySide(columns, row));
                if (longer.size() > MOST) {
                    throw new IllegalArgumentException("it repeats more than " + MOST + " times");
                }
            }
            rows = longer;
        }
        return rows;
    }

    private static List<Map<String, Object>> sideBySide(Map<?, ?> columns, Map<String, Object> outer) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Map.Entry<?, ?> column : columns.entrySet()) {
            Object given = fill(column.getValue(), outer);
            List<?> values = given instanceof List<?> list
                    ? list
                    : Codes.parse(given.toString()).list();
            if (values.isEmpty() || (!rows.isEmpty() && rows.size() != values.size())) {
                throw new IllegalArgumentException("its columns must be of one length, and not empty");
            }
            for (int i = 0; i < values.size(); i++) {
                if (i == rows.size()) {
                    rows.add(new HashMap<>(outer));
                }
                Object value = values.get(i);
                rows.get(i)
                        .put(
                                column.getKey().toString(),
                                value instanceof Integer n ? Long.valueOf(n) : fill(value, outer));
            }
        }
        return rows;
    }

    /** The columns of a table's {@code for} that none of its placeholders names. */
    static List<String> idle(Map<?, ?> table) {
        Object loops = table.get("for");
        List<String> idle = new ArrayList<>();
        for (Object loop : loops == null ? List.of() : loops instanceof List<?> list ? list : List.of(loops)) {
            if (loop instanceof Map<?, ?> columns) {
                for (Object column : columns.keySet()) {
                    if (!holds(table, Pattern.compile("\\{[^{}]*\\b" + Pattern.quote(column.toString()) + "\\b"))) {
                        idle.add(column.toString());
                    }
                }
            }
        }
        return idle;
    }

    private static boolean holds(Object value, Pattern placeholder) {
        if (value instanceof Map<?, ?> table) {
            return holds(table.keySet(), placeholder) || holds(table.values(), placeholder);
        }
        return value instanceof Collection<?> items
                ? items.stream().anyMatch(item -> holds(item, placeholder))
                : placeholder.matcher(value.toString()).find();
    }

    /** A value with its placeholders filled in. */
    static Object fill(Object value, Map<String, Object> variables) {
        if (variables.isEmpty() || !(value instanceof String text) || text.indexOf('{') < 0) {
            return value;
        }
        StringBuilder filled = new StringBuilder();
        int from = 0;
        for (int open = text.indexOf('{'); open >= 0; open = text.indexOf('{', from)) {
            int close = text.indexOf('}', open);
            if (close < 0) {
                throw new IllegalArgumentException("a { is not closed");
            }
            Object part = placeholder(text.substring(open + 1, close), variables);
            if (open == 0 && close == text.length() - 1) {
                return part;
            }
            filled.append(text, from, open).append(part);
            from = close + 1;
        }
        return filled.append(text, from, text.length()).toString();
    }

    private static Object placeholder(String text, Map<String, Object> variables) {
        Object plain = variables.get(text);
        if (plain != null) {
            return plain;
        }
        int colon = text.indexOf(':');
        long number = Math.round(Formula.parse(colon < 0 ? text : text.substring(0, colon), name -> {
                    if (variables.get(name) instanceof Long value) {
                        return Formula.constant(name, value.doubleValue(), Unit.NONE);
                    }
                    throw new IllegalArgumentException("{" + text + "}: no `for` gives a number named " + name);
                })
                .eval(new double[0]));
        return colon < 0 ? (Object) number : format(number, text.substring(colon + 1));
    }

    private static String format(long number, String format) {
        int radix = format.endsWith("X") ? 16 : format.endsWith("b") ? 2 : format.endsWith("d") ? 10 : 0;
        if (radix == 0 || format.length() > 3) {
            throw new IllegalArgumentException("'" + format + "' is not a format such as 02X, 04b or 02d");
        }
        String digits = Long.toString(number, radix).toUpperCase(Locale.ROOT);
        int width = format.length() == 1 ? 0 : Codes.number(format.substring(0, format.length() - 1));
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
