package dev.panelcert.readers.internal;

import dev.panelcert.model.Event;
import dev.panelcert.model.EventSink;
import dev.panelcert.model.Finding;
import dev.panelcert.model.Setup;
import dev.panelcert.model.VideoMode;
import dev.panelcert.readers.internal.dsi.DsiFile;
import dev.panelcert.readers.internal.timing.Panel;
import dev.panelcert.readers.internal.trace.TraceReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A sequence with a mode from the command line, whose keys override those of the sequence's own modes. It says what the
 * signal is and not when it runs, so it must not give rise to a finding about order. Its values stand on line 0.
 */
public final class GivenMode implements Sequence {
    private final Sequence base;
    private final VideoMode given;
    private final Census census;
    private final @Nullable String name;

    private GivenMode(Sequence base, VideoMode given, Census census, @Nullable String name) {
        this.base = base;
        this.given = given;
        this.census = census;
        this.name = name;
    }

    /** The mode with no file. */
    public static Sequence alone(VideoMode given, @Nullable String name) {
        Sequence nothing = TraceReader.read("");
        return new GivenMode(nothing, given, Census.of(nothing), name);
    }

    /**
     * The sequence with the mode. If it never names video, the mode comes last and meets the state that it leaves. After
     * a power-down that would drive a dead chip, so the mode is then a second sequence.
     */
    public static List<Sequence> apply(Sequence base, VideoMode given) {
        if (base instanceof DsiFile packets) {
            return List.of(new DsiFile(packets.source(), given));
        }
        Sequence fromFile = Panel.override(base, given);
        if (fromFile != null) {
            return List.of(fromFile);
        }
        Census census = Census.of(base);
        return census.powersDown() && !census.placesVideo()
                ? List.of(base, alone(given, "--mode"))
                : List.of(new GivenMode(base, given, census, base.name()));
    }

    /** The sequence with the mode, as one sequence whatever it holds. */
    public static Sequence join(Sequence base, VideoMode given) {
        return new GivenMode(base, given, Census.of(base), base.name());
    }

    @Override
    public void replay(EventSink sink) {
        boolean[] started = {census.mode() != null};
        base.replay((event, line) -> {
            if (event instanceof Event.Video video && video.on() && !started[0]) {
                started[0] = true;
                sink.accept(over(new Event.Mode(VideoMode.EMPTY)), line);
            } else {
                sink.accept(event instanceof Event.Mode own ? over(own) : event, line);
            }
        });
        if (!started[0]) {
            sink.accept(new Event.Mode(given), 0);
        }
    }

    private Event.Mode over(Event.Mode own) {
        Map<VideoMode.Key, Double> values = new HashMap<>(own.mode().values());
        Map<VideoMode.Key, Integer> lines = new HashMap<>(own.lines());
        values.putAll(given.values());
        given.values().keySet().forEach(key -> lines.put(key, 0));
        return new Event.Mode(new VideoMode(values), lines);
    }

    @Override
    public Setup setup() {
        return census.placesVideo() ? Sequence.super.setup() : base.setup();
    }

    @Override
    public @Nullable String name() {
        return name;
    }

    @Override
    public String dialect() {
        return base.dialect();
    }

    @Override
    public List<Finding> findings() {
        return base.findings();
    }

    @Override
    public List<String> assumptions() {
        return base.assumptions();
    }

    @Override
    public Finding locate(Finding finding) {
        return base.locate(finding);
    }
}
