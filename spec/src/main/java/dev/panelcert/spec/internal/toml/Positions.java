package dev.panelcert.spec.internal.toml;

import java.util.List;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Where a file's keys stand. Jackson keeps no positions, so tomlj reads the file again once a line is needed. */
final class Positions {
    private final TomlParseResult top;

    Positions(String text) {
        top = Toml.parse(text);
    }

    /** The line of the first syntax error. */
    int firstError(int fallback) {
        return top.hasErrors() ? top.errors().get(0).position().line() : fallback;
    }

    /** The line of the last step of a path of keys and array indices that the file has, or 0. */
    int line(List<Object> path) {
        Object node = top;
        int line = 0;
        for (Object step : path) {
            TomlPosition position = null;
            if (node instanceof TomlTable table && step instanceof String key) {
                position = table.inputPositionOf(List.of(key));
                node = table.get(List.of(key));
            } else if (node instanceof TomlArray array && step instanceof Integer index && index < array.size()) {
                position = array.inputPositionOf(index);
                node = array.get(index);
            }
            line = position == null ? line : position.line();
        }
        return line;
    }
}
