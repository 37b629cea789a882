package dev.panelcert.readers.internal.timing;

import dev.panelcert.model.Event;
import dev.panelcert.model.EventSink;
import dev.panelcert.model.Finding;
import dev.panelcert.model.Setup;
import dev.panelcert.model.VideoMode;
import dev.panelcert.readers.internal.Census;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.source.SourceSequence;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An init sequence and the video mode that goes with it. The mode comes last, and meets the state that is left. */
public record Panel(Sequence commands, Timing timing) implements Sequence {
    /**
     * The selected sequences, with a mode joined to the longest one that it belongs to: the one written inside its
     * call or, if the file has only one mode, any.
     */
    public static List<Sequence> pair(List<Sequence> selected, List<Sequence> all) {
        List<Timing> modes = new ArrayList<>();
        Set<Map<VideoMode.Key, Double>> distinct = new HashSet<>();
        for (Sequence sequence : all) {
            if (sequence instanceof Timing timing) {
                modes.add(timing);
                distinct.add(timing.values);
            }
        }
        if (distinct.size() > 1) {
            distinct.remove(Map.<VideoMode.Key, Double>of());
            modes.removeIf(timing -> timing.values.isEmpty());
        }
        List<Sequence> paired = new ArrayList<>(selected);
        for (Timing timing : modes) {
            int best = -1;
            long most = 0;
            for (int i = 0; i < paired.size(); i++) {
                Sequence commands = paired.get(i);
                if (commands instanceof SourceSequence source
                        && !source.events().isEmpty()) {
                    int line = source.events().get(0).line();
                    boolean inside = line >= timing.from && line <= timing.to;
                    boolean only = distinct.size() == 1 && timing.from == 0 && timing.equals(modes.get(0));
                    long size = inside || only ? Census.of(commands).transfers() : 0;
                    if (size > most) {
                        best = i;
                        most = size;
                    }
                }
            }
            if (best >= 0) {
                paired.set(best, new Panel(paired.get(best), timing));
                paired.remove(timing);
            }
        }
        return paired;
    }

    /** A file's mode, alone or with its commands, with the values of {@code --mode}; null for any other sequence. */
    public static @Nullable Sequence override(Sequence base, VideoMode given) {
        if (base instanceof Panel panel) {
            return new Panel(panel.commands, panel.timing.with(given));
        }
        return base instanceof Timing timing ? timing.with(given) : null;
    }

    @Override
    public @Nullable String name() {
        return commands.name();
    }

    @Override
    public boolean answersTo(String wanted) {
        return commands.answersTo(wanted) || timing.answersTo(wanted);
    }

    @Override
    public String dialect() {
        return commands.dialect();
    }

    @Override
    public void replay(EventSink sink) {
        beforeVideo(sink);
        timing.mode(sink);
    }

    private void beforeVideo(EventSink sink) {
        boolean[] namesBus = {false};
        commands.replay((event, line) -> namesBus[0] |= event instanceof Event.Bus);
        if (!namesBus[0]) {
            timing.bus(sink);
        }
        commands.replay(sink);
    }

    @Override
    public Setup setup() {
        Setup setup = new Setup();
        beforeVideo(setup);
        return setup;
    }

    @Override
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(commands.findings());
        findings.addAll(timing.findings());
        return findings;
    }

    @Override
    public List<String> assumptions() {
        Set<String> assumptions = new LinkedHashSet<>(commands.assumptions());
        if (!timing.name().equals(name())) {
            assumptions.add(
                    "the video mode is " + timing.name() + " (line " + timing.line + "), read as " + timing.dialect());
        }
        assumptions.addAll(timing.assumptions());
        return List.copyOf(assumptions);
    }
}
