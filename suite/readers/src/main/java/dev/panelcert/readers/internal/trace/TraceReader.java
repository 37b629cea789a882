package dev.panelcert.readers.internal.trace;

import dev.panelcert.model.Event;
import dev.panelcert.model.EventSink;
import dev.panelcert.readers.internal.Lines;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.spec.internal.toml.Text;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A trace as a sequence. Every replay reads the text again, so memory does not grow with it. */
public final class TraceReader implements Sequence {
    private final Supplier<Lines> text;

    private TraceReader(Supplier<Lines> text) {
        this.text = text;
    }

    /** The trace in a file. A mistyped line is reported by the first replay. */
    public static Sequence read(Path file) {
        return new TraceReader(() -> Lines.of(file));
    }

    /** The trace in a string. A mistyped line is reported by the first replay. */
    public static Sequence read(String text) {
        String clean = Text.decode(text.getBytes(StandardCharsets.UTF_8));
        return new TraceReader(() -> new Lines(new StringReader(clean)));
    }

    /** The events of a trace that is small enough to hold. */
    public static List<Event> events(String text) {
        List<Event> events = new ArrayList<>();
        read(text).replay((event, line) -> events.add(event));
        return events;
    }

    @Override
    public @Nullable String name() {
        return null;
    }

    @Override
    public String dialect() {
        return "trace";
    }

    @Override
    public void replay(EventSink sink) {
        try (Lines lines = text.get()) {
            long now = 0;
            for (String line = lines.next(); line != null; line = lines.next()) {
                Words words = new Words(line, lines.number());
                if (words.take("@")) {
                    now = stamp(words, now);
                    sink.accept(new Event.At(now), lines.number());
                }
                if (words.hasNext()) {
                    Event event = EventParser.parse(words);
                    now += event instanceof Event.Delay delay ? delay.picoseconds() : 0;
                    if (now < 0) {
                        throw words.problem(Values.TOO_LATE);
                    }
                    sink.accept(event, lines.number());
                }
            }
        }
    }

    private static long stamp(Words words, long now) {
        long time = Values.picoseconds(words);
        if (time < now) {
            throw words.problem("time runs backwards: @" + TraceWriter.time(time) + " comes when the trace is at "
                    + TraceWriter.time(now) + "; @ counts from the start of the trace");
        }
        return time;
    }
}
