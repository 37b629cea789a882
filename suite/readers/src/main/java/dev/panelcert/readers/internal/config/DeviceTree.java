package dev.panelcert.readers.internal.config;

import dev.panelcert.readers.internal.source.SourceReader;
import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Limit;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.preprocess.Preprocessor;
import dev.panelcert.readers.internal.source.syntax.Constants;
import dev.panelcert.readers.internal.source.syntax.Value;
import dev.panelcert.spec.BadInputException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One node of a device tree's source, after the C preprocessor. A node that is opened again is the same node. */
final class DeviceTree {
    /** A property's value as tokens, and the undecided condition under which another value may stand for it. */
    record Property(
            String name,
            Token start,
            List<Token> value,
            @Nullable String doubt) {}

    final String name;
    final @Nullable DeviceTree parent;
    final Set<String> labels = new LinkedHashSet<>();
    final Map<String, Property> properties = new LinkedHashMap<>();
    final Map<String, DeviceTree> children = new LinkedHashMap<>();

    private DeviceTree(String name, @Nullable DeviceTree parent) {
        this.name = name;
        this.parent = parent;
    }

    /** The nameless node that holds the root, and the nodes that refer to labels of other files. */
    static DeviceTree parse(Path file, String text, Map<String, String> defines) {
        // `#address-cells` is no directive, and may share its line with a brace.
        String source = text.replaceAll("(?m)^([ \\t]*+)#(?=[\\w,]++-)", "$1");
        List<Token> tokens =
                Preprocessor.run(file, source, defines, SourceReader.FRAMEWORK).tokens();
        DeviceTree top = new DeviceTree("", null);
        Map<String, DeviceTree> labelled = new HashMap<>();
        Deque<DeviceTree> open = new ArrayDeque<>(List.of(top));
        int start = 0;
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            List<Token> head = tokens.subList(start, at);
            if (token.kind() == Token.Kind.DOUBT && at == start) {
                at++; // A missing #include, and the comma that is put after it.
            } else if (token.is("{") && at > 0 && tokens.get(at - 1).is("&")) {
                at = close(tokens, at);
                continue;
            } else if (token.is("{")) {
                open.push(open.getFirst().child(head, labelled));
                Limit.NESTING.check(open.size(), token.line());
            } else if (token.is("}") && open.size() > 1) {
                open.pop();
            } else if (token.is(";")) {
                open.getFirst().set(head);
            } else {
                continue;
            }
            start = Math.min(at + 1, tokens.size());
        }
        if (open.size() > 1 || tokens.subList(start, tokens.size()).stream().anyMatch(token -> token.is("="))) {
            throw new BadInputException(
                    tokens.get(tokens.size() - 1).line(), "a node or property is never closed; is the file cut short?");
        }
        return top;
    }

    private DeviceTree child(List<Token> head, Map<String, DeviceTree> labelled) {
        String[] parts = Token.spell(head).split("\\s*:\\s*", -1);
        String last = parts[parts.length - 1];
        String childName = last.substring(last.lastIndexOf(' ') + 1);
        DeviceTree child = labelled.get(childName);
        if (child == null) {
            child = children.computeIfAbsent(childName, key -> new DeviceTree(key.replace("&", ""), this));
        }
        for (int i = 0; i < parts.length - 1; i++) {
            child.labels.add(parts[i]);
            labelled.put("&" + parts[i], child);
        }
        return child;
    }

    private void set(List<Token> statement) {
        int sign = 0;
        while (sign < statement.size() && !statement.get(sign).is("=")) {
            sign++;
        }
        String key = Token.spell(statement.subList(0, sign));
        if (key.startsWith("/delete-property/")) {
            properties.remove(key.substring("/delete-property/".length()).strip());
        } else if (key.startsWith("/delete-node/")) {
            children.remove(key.substring("/delete-node/".length()).strip());
        } else if (sign > 0) {
            Token start = statement.get(0);
            List<Token> value = statement.subList(Math.min(sign + 1, statement.size()), statement.size());
            Property earlier = properties.get(key);
            String doubt = earlier == null ? null : Guard.doubt(start, earlier.start.guard());
            properties.put(
                    key, new Property(key, start, value, doubt != null ? doubt : Guard.doubt(value, start.guard())));
        }
    }

    /** The names from the root to here, with {@code ::} between them. */
    String path() {
        String above = parent == null ? "" : parent.path();
        return name.equals("/") ? above : above.isEmpty() ? name : above + "::" + name;
    }

    /** A property's value as it is written, or empty. */
    String text(String property) {
        Property found = properties.get(property);
        return found == null ? "" : Token.spell(found.value);
    }

    /** The values between a property's angle brackets. */
    static List<Value> cells(List<Token> value) {
        List<Value> cells = new ArrayList<>();
        for (int at = 0; at < value.size(); at++) {
            Token token = value.get(at);
            int end = token.is("(") ? close(value, at) : at;
            if (token.is("/") && at + 3 < value.size() && value.get(at + 1).is("bits")) {
                end = at + 3;
            } else if (!token.is("<") && !token.is(">") && !token.is(",")) {
                cells.add(Constants.condition(value.subList(at, end + 1)));
            }
            at = end;
        }
        return cells;
    }

    /** Where the bracket that opens here is closed, or else the last token. */
    private static int close(List<Token> tokens, int open) {
        int at = open;
        for (int depth = 1; depth > 0 && at + 1 < tokens.size(); ) {
            depth += tokens.get(++at).nesting();
        }
        return at;
    }
}
