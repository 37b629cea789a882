package dev.panelcert.readers.internal.config;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.ReadOptions;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.source.SourceSequence;
import dev.panelcert.readers.internal.source.lex.Limit;
import dev.panelcert.readers.internal.timing.Modes;
import dev.panelcert.readers.internal.timing.Setting;
import dev.panelcert.readers.internal.timing.Timing;
import dev.panelcert.spec.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** The items of {@code display:} in ESPHome YAML. It is composed into nodes and never built, so tags run nothing. */
final class EspHome {
    private static final String DIALECT = "esphome-yaml";
    private static final int MOST_STEPS = 2_000_000;
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{\\s*(\\w+)\\s*}|\\$(\\w+)");
    private static final Pattern DELAY = Pattern.compile("(?i)(?:delay\\s+)?(\\d{1,6}(?:\\.\\d+)?)\\s*(us|ms|s)");

    private final ReadOptions options;
    private final Map<String, String> substitutions = new HashMap<>();
    private final List<Sequence> found = new ArrayList<>();
    private int steps;

    private EspHome(ReadOptions options) {
        this.options = options;
    }

    static List<Sequence> read(String text, ReadOptions options) {
        LoaderOptions limits = new LoaderOptions();
        limits.setNestingDepthLimit(200);
        limits.setMaxAliasesForCollections(10_000);
        limits.setCodePointLimit(text.length() + 1);
        limits.setTagInspector(tag -> true);
        EspHome reader = new EspHome(options);
        // Comments in another encoding can decode to control characters, which YAML bars.
        String clean = text.replaceAll("[\\x{7f}-\\x{9f}\\x{2028}\\x{2029}]", " ");
        try {
            Composer composer = new Composer(new ParserImpl(new StreamReader(clean), limits), new Resolver(), limits);
            while (composer.checkNode()) {
                reader.document(composer.getNode(), 0);
            }
        } catch (MarkedYAMLException bad) {
            throw new BadInputException(
                    bad.getProblemMark() == null ? 0 : bad.getProblemMark().getLine() + 1,
                    "this YAML cannot be read: " + bad.getProblem());
        } catch (YAMLException bad) {
            throw new BadInputException("this YAML cannot be read: " + bad.getMessage());
        }
        return reader.found;
    }

    private void document(Node root, int depth) {
        Limit.NESTING.check(depth, line(root));
        Map<String, Node> keys = entries(root, 0);
        for (String block : List.of("substitutions", "defaults")) {
            entries(keys.get(block), 0).forEach((name, value) -> {
                if (value instanceof ScalarNode scalar && !isCustom(scalar)) {
                    substitutions.putIfAbsent(name, scalar.getValue());
                }
            });
        }
        substitutions.putAll(options.defines());
        for (Node inline : entries(keys.get("packages"), 0).values()) {
            document(inline, depth + 1);
        }
        // A file that is included under `display:` is the item, or the list of them.
        Node displays = keys.getOrDefault("display", root);
        for (Node item : displays instanceof SequenceNode list ? list.getValue() : List.of(displays)) {
            Modes.limit(found.size(), Modes.MOST_MODES, "displays");
            display(entries(item, 0));
        }
    }

    private void display(Map<String, Node> keys) {
        List<Setting> settings = new ArrayList<>();
        keys.forEach((key, value) -> {
            if (value instanceof ScalarNode && Setting.matters(key)) {
                settings.add(Setting.parse(key, text(value), line(value)));
            }
        });
        size(keys.get("dimensions"), settings);
        String name = keys.containsKey("id") ? text(keys.get("id")) : "display[" + found.size() + "]";
        Timing timing =
                Modes.of(settings, name, DIALECT, text(keys.get("platform")).matches("(.*_)?(rgb|dpi|dsi)(_.*)?"));
        if (timing != null) {
            timing.named(name, "display", text(keys.get("platform")), text(keys.get("model")));
            timing.claim();
            if (text(keys.get("platform")).contains("dsi")) {
                timing.overDsi();
            }
        }
        Node list = keys.get("init_sequence");
        if (list != null
                && !(list instanceof SequenceNode empty && empty.getValue().isEmpty())) {
            SourceSequence commands = Commands.start(name + "::init_sequence", line(list), DIALECT);
            commands.assume("the commands that ESPHome sends before and after init_sequence are not read");
            for (Node row : list instanceof SequenceNode rows ? rows.getValue() : List.of(list)) {
                row(row, commands);
            }
            found.add(Commands.finish(commands, timing, options));
        } else if (timing != null) {
            found.add(timing);
        }
    }

    private void size(@Nullable Node dimensions, List<Setting> settings) {
        Map<String, Node> keys = entries(dimensions, 0);
        List<String> names = List.of("width", "height");
        for (int axis = 0; axis < 2; axis++) {
            Node value =
                    dimensions instanceof SequenceNode pair && pair.getValue().size() == 2
                            ? pair.getValue().get(axis)
                            : dimensions instanceof ScalarNode ? dimensions : keys.get(names.get(axis));
            if (value != null) {
                String[] both = text(value).split("(?<=[1-9]|\\d0)\\s*[xX]\\s*", -1);
                boolean whole = dimensions instanceof ScalarNode && both.length == 2;
                settings.add(Setting.parse(names.get(axis), whole ? both[axis] : text(value), line(value)));
            }
        }
    }

    private void row(Node row, SourceSequence commands) {
        int line = line(row);
        if (!(row instanceof SequenceNode list) || list.getValue().isEmpty()) {
            String text = text(entries(row, 0).getOrDefault("delay", row));
            Matcher delay = DELAY.matcher(text);
            if (delay.matches()) {
                double unit = Map.of("us", 1e-3, "ms", 1.0)
                        .getOrDefault(delay.group(2).toLowerCase(Locale.ROOT), 1e3);
                Commands.pause(commands, Double.parseDouble(delay.group(1)) * unit, line);
            } else if (text.startsWith("delay")) {
                commands.add(new Event.UnknownDelay("`" + text + "` is not a time"), line);
            } else {
                String why = "`" + text + "` stands for commands in another file";
                commands.add(new Event.UnknownDelay(why), line);
                commands.add(new Event.UnknownWrite(-1, why), line);
            }
            return;
        }
        List<Integer> bytes = new ArrayList<>();
        for (Node item : list.getValue()) {
            String text = text(item);
            double value = Setting.parse("", text, line).value().number();
            if (!(value >= 0 && value <= 0xFF && value == Math.rint(value))) {
                String why = "`" + text + "` is not a byte";
                commands.add(new Event.UnknownWrite(bytes.isEmpty() ? -1 : bytes.get(0), why), line);
                return;
            }
            bytes.add((int) value);
        }
        Commands.write(commands, bytes, line);
    }

    /** A mapping's entries, with those that {@code <<} merges into it; none for any other node. */
    private Map<String, Node> entries(@Nullable Node node, int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        if (node instanceof MappingNode mapping) {
            Limit.NESTING.check(depth, line(node));
            spend(1, node);
            for (NodeTuple entry : mapping.getValue()) {
                String key = entry.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "";
                Node value = entry.getValueNode();
                spend(1, node);
                if (key.equals("<<")) {
                    for (Node base : value instanceof SequenceNode list ? list.getValue() : List.of(value)) {
                        spend(1, node);
                        entries(base, depth + 1).forEach(entries::putIfAbsent);
                    }
                } else {
                    entries.put(key, value);
                }
            }
        }
        return entries;
    }

    /** A scalar with its substitutions made. A custom tag stays in front, so that it is not taken for a number. */
    private String text(@Nullable Node node) {
        if (!(node instanceof ScalarNode scalar)) {
            return "";
        }
        String text = scalar.getValue();
        for (int pass = 0; pass < 10 && text.contains("$"); pass++) {
            text = VARIABLE.matcher(text).replaceAll(use -> {
                String value = substitutions.getOrDefault(use.group(use.group(1) != null ? 1 : 2), use.group());
                spend(value.length(), node);
                return Matcher.quoteReplacement(value);
            });
        }
        spend(1, node);
        boolean named = scalar.getTag().getValue().equals("!extend");
        return isCustom(scalar) && !named ? scalar.getTag().getValue() + " " + text : text;
    }

    private void spend(int amount, Node node) {
        steps += amount;
        if (steps > MOST_STEPS) {
            throw new BadInputException(
                    line(node),
                    "aliases and substitutions expand to more than " + MOST_STEPS + " values; write the display out");
        }
    }

    private static boolean isCustom(Node node) {
        return node.getTag().getValue().startsWith("!");
    }

    private static int line(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
