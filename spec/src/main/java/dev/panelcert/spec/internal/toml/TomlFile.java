package dev.panelcert.spec.internal.toml;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One TOML file. Jackson reads it as plain maps and lists, with no data binding, which is slow to start. */
public final class TomlFile {
    /** The most bytes in a file. */
    public static final int LARGEST = 4 << 20;

    private static final TomlFactory FACTORY = new TomlFactory();

    private final String name;
    private final String text;
    private final Collection<Problem> problems;
    private @Nullable Positions positions;

    private TomlFile(String name, String text, Collection<Problem> problems) {
        this.name = name;
        this.text = text;
        this.problems = problems;
    }

    /** The file's top table. What is wrong with it, now or while it is read, is added to {@code problems}. */
    public static Table read(String name, byte[] bytes, Collection<Problem> problems) {
        TomlFile file = new TomlFile(name, Text.decode(bytes), problems);
        Map<?, ?> top = Map.of();
        if (bytes.length > LARGEST || Text.looksBinary(bytes)) {
            String why = bytes.length > LARGEST ? "it is larger than " + (LARGEST >> 20) + " MB" : "it is binary";
            problems.add(new Problem(name, 0, "this is not read as TOML: " + why));
            return new Table(file, List.of(), top, Map.of());
        }
        try (JsonParser parser = FACTORY.createParser(file.text)) {
            parser.nextToken();
            top = (Map<?, ?>) value(parser);
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            // Jackson has often read on into the next line before it stumbles.
            int line = new Positions(file.text).firstError(place == null ? 0 : Math.max(0, place.getLineNr()));
            problems.add(new Problem(name, line, "this is not valid TOML: " + e.getOriginalMessage()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Table(file, List.of(), top, Map.of());
    }

    private static Object value(JsonParser parser) throws IOException {
        switch (parser.currentToken()) {
            case START_OBJECT -> {
                Map<String, Object> table = new LinkedHashMap<>();
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    String key = parser.currentName();
                    parser.nextToken();
                    table.put(key, value(parser));
                }
                return table;
            }
            case START_ARRAY -> {
                List<Object> array = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    array.add(value(parser));
                }
                return array;
            }
            case VALUE_NUMBER_INT -> {
                return parser.getLongValue();
            }
            case VALUE_NUMBER_FLOAT -> {
                return parser.getDoubleValue();
            }
            case VALUE_TRUE, VALUE_FALSE -> {
                return parser.getBooleanValue();
            }
            default -> {
                return parser.getText();
            }
        }
    }

    void problem(List<Object> path, String message) {
        problems.add(new Problem(name, line(path), message));
    }

    int line(List<Object> path) {
        if (positions == null) {
            positions = new Positions(text);
        }
        return positions.line(path);
    }
}
