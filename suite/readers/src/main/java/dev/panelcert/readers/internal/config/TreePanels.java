package dev.panelcert.readers.internal.config;

import dev.panelcert.readers.internal.ReadOptions;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.config.DeviceTree.Property;
import dev.panelcert.readers.internal.source.SourceSequence;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Value;
import dev.panelcert.readers.internal.timing.Modes;
import dev.panelcert.readers.internal.timing.Setting;
import dev.panelcert.readers.internal.timing.Timing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the panels in a device tree: their timing nodes, vendors' timing properties and command bytes. */
final class TreePanels {
    private static final String DIALECT = "devicetree-timing";
    private static final Pattern DSI = Pattern.compile("(?<![a-z])dsi(?![a-z])");

    private final ReadOptions options;
    private final List<Sequence> found = new ArrayList<>();

    private TreePanels(ReadOptions options) {
        this.options = options;
    }

    static List<Sequence> read(DeviceTree tree, ReadOptions options) {
        TreePanels panels = new TreePanels(options);
        panels.visit(tree, false);
        return panels.found;
    }

    private void visit(DeviceTree node, boolean underDsi) {
        Modes.limit(found.size(), Modes.MOST_MODES, "sequences");
        List<SourceSequence> lists = PacketLists.read(node);
        boolean dsi = underDsi || namesDsi(node);
        Map<DeviceTree, Timing> modes = new LinkedHashMap<>();
        Timing chosen = null;
        for (DeviceTree child : node.children.values()) {
            if (child.name.equals("__overrides__")) {
                continue; // An overlay's parameters are named after values, but only point at them.
            }
            if (!child.name.matches("(display|panel)[-_]timings?(@.*)?")) {
                visit(child, dsi);
                continue;
            }
            List<DeviceTree> holders = new ArrayList<>(List.of(child));
            holders.addAll(child.children.values());
            for (DeviceTree holder : holders) {
                Timing mode = mode(holder, node);
                if (mode != null) {
                    modes.put(holder, mode);
                    Modes.limit(modes.size(), Modes.MOST_MODES, "video modes");
                    String nativeMode = child.text("native-mode").replaceAll("[<>&\\s]", "");
                    chosen = chosen == null || holder.labels.contains(nativeMode) ? mode : chosen;
                }
            }
        }
        Timing vendor = mode(node, node.parent == null || node.parent.parent == null ? node : node.parent.parent);
        if (vendor != null && chosen != null) {
            chosen.prevailOver(vendor);
        } else if (vendor != null) {
            modes.put(node, vendor);
            chosen = vendor;
        }
        if (dsi || lists.stream().anyMatch(PacketLists::isDsi)) {
            modes.values().forEach(Timing::overDsi);
        }
        SourceSequence longest = lists.stream()
                .max(Comparator.comparingInt(list -> list.events().size()))
                .orElse(null);
        String wanted = options.sequence();
        // A mode that is asked for by its own name is judged alone.
        boolean apart = longest == null
                || (wanted != null
                        && !longest.answersTo(wanted)
                        && !labels(node).contains(wanted));
        for (SourceSequence list : lists) {
            found.add(Commands.finish(list, !apart && list.equals(longest) ? chosen : null, options));
        }
        if (apart && chosen != null) {
            found.add(chosen);
        }
        for (Timing mode : modes.values()) {
            if (!mode.equals(chosen)) {
                found.add(mode);
            }
        }
    }

    private static boolean namesDsi(DeviceTree node) {
        String own = node.name + " " + node.labels + " " + node.text("compatible");
        boolean panel = node.parent != null && !node.name.equals("/");
        return DSI.matcher(own).find()
                || (panel && node.properties.keySet().stream().anyMatch(key -> key.matches("(.*mdss-)?dsi[-,].*")));
    }

    /** The node's mode. Zephyr keeps the size in the panel, around the timing node. */
    private static @Nullable Timing mode(DeviceTree node, DeviceTree panel) {
        List<Setting> settings = new ArrayList<>();
        for (Property property : node.properties.values()) {
            if (Setting.matters(property.name()) && !property.value().isEmpty()) {
                settings.add(setting(property));
            }
        }
        for (String key : List.of("width", "height")) {
            Property size = panel.properties.get(key);
            if (size != null && !node.properties.containsKey(key)) {
                settings.add(setting(size));
            }
        }
        Timing mode = Modes.among(settings, DIALECT).isEmpty() ? null : Modes.of(settings, node.path(), DIALECT);
        if (mode != null) {
            mode.named(
                    node.path().isEmpty() ? "timing" : node.path(), labels(node).toArray(String[]::new));
            mode.claim();
        }
        return mode;
    }

    /** The labels of the node and of those around it. */
    private static List<String> labels(DeviceTree node) {
        List<String> labels = new ArrayList<>();
        for (DeviceTree each = node; each != null; each = each.parent) {
            labels.addAll(each.labels);
        }
        return labels;
    }

    private static Setting setting(Property property) {
        List<Value> cells = DeviceTree.cells(property.value());
        String doubt = property.doubt();
        // Three cells are the minimum, the typical value and the maximum.
        Value value = doubt == null && (cells.size() == 1 || cells.size() == 3)
                ? cells.get(cells.size() / 2)
                : new Value.Unknown(doubt != null ? doubt : Token.quote(property.value()) + " is not one number");
        return new Setting(
                property.name(),
                value,
                property.start().line(),
                "",
                0,
                property.start().guard());
    }
}
