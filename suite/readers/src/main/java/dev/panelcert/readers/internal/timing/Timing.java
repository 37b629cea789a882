package dev.panelcert.readers.internal.timing;

import dev.panelcert.model.Event;
import dev.panelcert.model.EventSink;
import dev.panelcert.model.Finding;
import dev.panelcert.model.Setup;
import dev.panelcert.model.VideoMode;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.source.SourceRule;
import dev.panelcert.spec.BadInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A video mode that a file states, which its reader fills in. Alone it is a sequence of one event. */
public final class Timing implements Sequence {
    static final List<VideoMode.Key> KEYS = List.of(
            VideoMode.Key.PCLK,
            VideoMode.Key.HACTIVE,
            VideoMode.Key.HFP,
            VideoMode.Key.HSYNC,
            VideoMode.Key.HBP,
            VideoMode.Key.VACTIVE,
            VideoMode.Key.VFP,
            VideoMode.Key.VSYNC,
            VideoMode.Key.VBP);

    final Map<VideoMode.Key, Double> values = new EnumMap<>(VideoMode.Key.class);
    final Map<VideoMode.Key, Integer> lines = new EnumMap<>(VideoMode.Key.class);
    /** Why a value that the file names is not known. */
    final Map<VideoMode.Key, Finding> doubts = new EnumMap<>(VideoMode.Key.class);

    final Set<String> otherNames = new LinkedHashSet<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final List<Finding> remarks = new ArrayList<>();
    private final String dialect;
    final int line;
    String name;
    String owner = "";
    boolean dsi;
    double frameRate = Double.NaN;
    /** The lines of the call that holds it. An init sequence among them is its own. */
    int from;

    int to;

    Timing(String name, String dialect, int line) {
        this.name = name;
        this.dialect = dialect;
        this.line = line;
    }

    /** Puts it in a section or node, by which it is then selected. */
    public Timing named(String newName, String... others) {
        otherNames.add(name);
        Collections.addAll(otherNames, others);
        name = newName;
        return this;
    }

    /** Says that the panel is on DSI, where limits for an RGB signal do not apply. */
    public void overDsi() {
        dsi = true;
    }

    /** Takes the panel to be on DSI if the mode's name says so. */
    public void inferBus() {
        dsi |= name.toLowerCase(Locale.ROOT).matches("(.*[^a-z])?dsi([^a-z].*)?");
    }

    /** Keeps it from going with the commands of another panel in the file. */
    public void claim() {
        from = -1;
    }

    /** The modes of one section, named after it. */
    public static List<Timing> within(String section, List<Timing> modes) {
        modes.forEach(mode -> mode.named(modes.size() == 1 ? section : section + "::" + mode.name));
        return modes;
    }

    Set<String> assumed() {
        return assumptions;
    }

    /** Records something taken for granted. */
    public void assume(String assumption) {
        assumptions.add(assumption);
    }

    /** Reports each value that a second, lesser statement of this mode gives otherwise. */
    public void prevailOver(Timing other) {
        other.values.forEach((key, value) -> {
            Double own = values.get(key);
            if (own != null && !own.equals(value)) {
                remarks.add(SourceRule.TIMING_CONFLICT.at(
                        other.lines.getOrDefault(key, other.line),
                        key.label() + " is " + plain(value) + " here, but " + plain(own) + " in " + name + " on line "
                                + lines.get(key) + ", which is the one judged",
                        "make them agree, or judge this one with --mode '" + key.label() + "=" + plain(value)
                                + (key == VideoMode.Key.PCLK ? "Hz'" : "'")));
            }
        });
    }

    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** A copy in which the values of {@code --mode}, on line 0, stand for the file's. */
    Timing with(VideoMode given) {
        Timing copy = new Timing(name, dialect, line);
        copy.values.putAll(values);
        copy.values.keySet().removeAll(List.of(VideoMode.Key.HTOTAL, VideoMode.Key.VTOTAL));
        copy.values.putAll(given.values());
        copy.lines.putAll(lines);
        given.values().keySet().forEach(key -> copy.lines.put(key, 0));
        copy.doubts.putAll(doubts);
        copy.assumptions.addAll(assumptions);
        copy.remarks.addAll(remarks);
        copy.dsi = dsi;
        copy.frameRate = frameRate;
        return copy;
    }

    @Override
    public String name() {
        return name;
    }

    /** Its whole name, or any run of the parts of it. */
    @Override
    public boolean answersTo(String wanted) {
        String part = parts(wanted);
        return parts(name).contains(part)
                || otherNames.stream().anyMatch(other -> parts(other).contains(part));
    }

    private static String parts(String name) {
        return "/" + name.replaceAll("::|->|[.:]", "/").replace("[", "/[") + "/";
    }

    @Override
    public String dialect() {
        return dialect;
    }

    @Override
    public void replay(EventSink sink) {
        bus(sink);
        mode(sink);
    }

    void bus(EventSink sink) {
        if (dsi) {
            sink.accept(new Event.Bus("dsi", Map.of()), line);
        }
    }

    void mode(EventSink sink) {
        if (!values.isEmpty()) {
            sink.accept(new Event.Mode(new VideoMode(values), lines), line);
        }
    }

    /** It says what the signal is and not when it runs, so the signal is not taken as absent before it. */
    @Override
    public Setup setup() {
        if (values.isEmpty()) {
            Finding first = findings().get(0);
            throw new BadInputException(first.line(), "no value of " + name + " is known; " + first.message());
        }
        Setup setup = new Setup();
        bus(setup);
        return setup;
    }

    @Override
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(remarks);
        List<String> absent = new ArrayList<>();
        for (VideoMode.Key key : KEYS) {
            Finding doubt = doubts.get(key);
            if (!values.containsKey(key) && doubt != null) {
                findings.add(doubt);
            } else if (!values.containsKey(key)) {
                absent.add(key.label());
            }
        }
        if (!absent.isEmpty()) {
            findings.add(SourceRule.TIMING_INCOMPLETE.at(
                    line,
                    "the file gives no " + String.join(", ", absent) + " for " + name + ", so the limits that need "
                            + (absent.size() == 1 ? "it" : "them") + " are not judged" + rateHint(),
                    "settle it with --mode '" + String.join("=... ", absent) + "=...'"));
        } else if (!values.keySet().containsAll(KEYS)
                && findings.stream().noneMatch(each -> each.rule().equals(SourceRule.TIMING_INCOMPLETE.id()))) {
            findings.add(SourceRule.TIMING_INCOMPLETE.at(
                    line, "only the values of " + name + " that do not conflict are judged", ""));
        }
        return findings;
    }

    /** The host's dividers decide the clock that a frame rate leads to, so it is only offered. */
    private String rateHint() {
        VideoMode mode = new VideoMode(values);
        double clock = frameRate
                * (mode.get(VideoMode.Key.HACTIVE)
                        + mode.get(VideoMode.Key.HFP)
                        + mode.get(VideoMode.Key.HSYNC)
                        + mode.get(VideoMode.Key.HBP))
                * (mode.get(VideoMode.Key.VACTIVE)
                        + mode.get(VideoMode.Key.VFP)
                        + mode.get(VideoMode.Key.VSYNC)
                        + mode.get(VideoMode.Key.VBP));
        return values.containsKey(VideoMode.Key.PCLK) || !Double.isFinite(clock) || clock <= 0
                ? ""
                : "; its " + plain(frameRate) + " frames a second would need " + plain(Math.rint(clock / 1e3) / 1e3)
                        + " MHz";
    }

    @Override
    public List<String> assumptions() {
        return List.copyOf(assumptions);
    }
}
