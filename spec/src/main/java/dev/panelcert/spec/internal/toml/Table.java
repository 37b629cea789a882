package dev.panelcert.spec.internal.toml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A TOML table, read strictly. A getter never throws: it records the problem and gives a stand-in, so that one pass
 * finds every problem. Keys that nothing asked for are problems too, once {@link #rejectUnknownKeys} is called.
 */
public final class Table {
    private final TomlFile file;
    private final List<Object> path;
    private final Map<?, ?> values;
    private final Map<String, Object> variables;
    private final Set<String> asked = new LinkedHashSet<>();
    private final Map<String, List<Table>> children = new HashMap<>();

    Table(TomlFile file, List<Object> path, Map<?, ?> values, Map<String, Object> variables) {
        this.file = file;
        this.path = path;
        this.values = values;
        this.variables = variables;
    }

    public boolean has(String key) {
        asked.add(key);
        return values.containsKey(key);
    }

    /** The keys, for a table whose keys are data. */
    public List<String> keys() {
        List<String> keys = new ArrayList<>();
        for (Object key : values.keySet()) {
            keys.add(key.toString());
        }
        return keys;
    }

    /** A key with its placeholders filled in. */
    public String spelled(String key) {
        return fill(key, key).toString();
    }

    /** A string, Long, Double, Boolean, List or Map, or null if the key is missing. */
    public @Nullable Object value(String key) {
        asked.add(key);
        Object value = values.get(key);
        return value == null ? null : fill(key, value);
    }

    /** Text that must be there, and not be empty. */
    public String text(String key) {
        String text = text(key, "");
        if (!has(key) || (text.isBlank() && value(key) instanceof String)) {
            problem(key, "`" + key + "` is missing");
        }
        return text;
    }

    public String text(String key, String fallback) {
        Object value = value(key);
        if (value instanceof String || (value instanceof Long && values.get(key) instanceof String)) {
            return value.toString();
        }
        return mistyped(key, value, "text in quotes", fallback);
    }

    /** Text, or a number as text, put through a parser that throws IllegalArgumentException. */
    public <T> T parsed(String key, Function<String, T> parser, T fallback) {
        Object value = value(key);
        if (!(value instanceof String || value instanceof Number)) {
            return mistyped(key, value, "text in quotes", fallback);
        }
        try {
            return parser.apply(value.toString());
        } catch (IllegalArgumentException e) {
            problem(key, "`" + key + "`: " + e.getMessage());
            return fallback;
        }
    }

    /** A whole number that must be there. */
    public int integer(String key, int min, int max) {
        require(key);
        return integer(key, min, max, min);
    }

    public int integer(String key, int min, int max, int fallback) {
        Object value = value(key);
        if (value instanceof Long number && number >= min && number <= max) {
            return number.intValue();
        }
        return mistyped(key, value, "a whole number from " + min + " to " + max, fallback);
    }

    public boolean flag(String key, boolean fallback) {
        Object value = value(key);
        return value instanceof Boolean flag ? flag : mistyped(key, value, "true or false", fallback);
    }

    /** One constant of an enum, spelled in lower case with dashes. */
    public <E extends Enum<E>> E choice(String key, E fallback) {
        String word = text(key, word(fallback));
        List<String> words = new ArrayList<>();
        for (E constant : fallback.getDeclaringClass().getEnumConstants()) {
            if (word(constant).equals(word)) {
                return constant;
            }
            words.add(word(constant));
        }
        return mistyped(key, word, "one of " + String.join(", ", words), fallback);
    }

    /** A constant as TOML spells it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** An array of strings or numbers, as text. */
    public List<String> texts(String key) {
        List<String> texts = new ArrayList<>();
        Object value = value(key);
        for (Object item : value instanceof List<?> list ? list : mistyped(key, value, "an array", List.of())) {
            if (item instanceof String || item instanceof Number) {
                texts.add(fill(key, item).toString());
            } else {
                problem(key, "`" + key + "` must hold only text or numbers");
            }
        }
        return texts;
    }

    /** An array of whole numbers below {@code size}, as the bits with those positions. */
    public long bitSet(String key, int size) {
        long bits = 0;
        Object value = value(key);
        for (Object item : value instanceof List<?> list ? list : mistyped(key, value, "an array", List.of())) {
            if (item instanceof Long number && number >= 0 && number < size) {
                bits |= 1L << number;
            } else {
                problem(key, "`" + key + "` must hold only whole numbers from 0 to " + (size - 1));
            }
        }
        return bits;
    }

    /** A nested table, which is empty if the key is missing. */
    public Table table(String key) {
        List<Table> known = children.get(key);
        if (known == null) {
            Object value = value(key);
            Map<?, ?> map = value instanceof Map<?, ?> given ? given : mistyped(key, value, "a table", Map.of());
            known = List.of(new Table(file, below(path, key), map, variables));
            children.put(key, known);
        }
        return known.get(0);
    }

    /** An array of tables, each as often as its {@code for} says. */
    public List<Table> tables(String key) {
        List<Table> tables = children.get(key);
        if (tables != null) {
            return tables;
        }
        tables = new ArrayList<>();
        children.put(key, tables);
        Object value = value(key);
        List<?> items = value instanceof List<?> list
                ? list
                : mistyped(key, value, "an array of tables, such as [[" + key + "]]", List.of());
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof Map<?, ?> map) {
                new Table(file, below(below(path, key), i), map, variables).repeatInto(tables);
            } else {
                problem(key, "`" + key + "` must hold only tables");
            }
        }
        return tables;
    }

    private void repeatInto(List<Table> tables) {
        Object loops = values.get("for");
        try {
            for (Map<String, Object> row : loops == null ? List.of(variables) : Repeat.rows(loops, variables)) {
                Table table = new Table(file, path, values, row);
                table.asked.add("for");
                tables.add(table);
            }
        } catch (IllegalArgumentException e) {
            problem("for", "`for`: " + e.getMessage());
        }
    }

    /** Records a problem if the key is missing. */
    public void require(String key) {
        if (!has(key)) {
            problem(key, "`" + key + "` is missing");
        }
    }

    /** Records a problem at a key, or at the table if it has no such key. */
    public void problem(String key, String message) {
        file.problem(below(path, key), message);
    }

    /** The line of a key, or of the table if it has no such key. This reads the file again. */
    public int line(String key) {
        return file.line(below(path, key));
    }

    /** Records a problem for each key that nothing asked for, here and below. */
    public void rejectUnknownKeys() {
        for (Object key : values.keySet()) {
            if (!asked.contains(key.toString())) {
                problem(key.toString(), "unknown key `" + key + "`" + Spelling.hint(key.toString(), asked));
            }
        }
        for (List<Table> tables : children.values()) {
            for (Table table : tables) {
                table.rejectUnknownKeys();
            }
        }
    }

    /** Records a problem for each column of a {@code for} that no placeholder uses, here and below. */
    public void rejectIdleRepeats() {
        for (String column : Repeat.idle(values)) {
            problem("for", "`for` gives " + column + ", but no {" + column + "} uses it");
        }
        for (List<Table> tables : children.values()) {
            tables.forEach(Table::rejectIdleRepeats);
        }
    }

    private Object fill(String key, Object value) {
        try {
            return Repeat.fill(value, variables);
        } catch (IllegalArgumentException e) {
            problem(key, "`" + key + "`: " + e.getMessage());
            return value;
        }
    }

    private <T> T mistyped(String key, @Nullable Object value, String wanted, T fallback) {
        if (value != null) {
            String found =
                    value instanceof String ? "\"" + value + "\"" : value instanceof Map ? "a table" : value.toString();
            problem(key, "`" + key + "` must be " + wanted + ", not " + found);
        }
        return fallback;
    }

    private static List<Object> below(List<Object> path, Object step) {
        List<Object> longer = new ArrayList<>(path);
        longer.add(step);
        return longer;
    }
}
