package dev.panelcert.reports.internal.driver;

import dev.panelcert.model.Event;
import dev.panelcert.model.EventSink;
import dev.panelcert.model.Model;
import dev.panelcert.model.Setup;
import dev.panelcert.model.internal.Explainer;
import dev.panelcert.model.internal.Step;
import dev.panelcert.spec.Device;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** The start of an input, decoded in a second pass so that the pass that judges stays as fast as it is. */
public final class Replay {
    /** A page of more would be too long to read, and slow to open. */
    private static final int MOST_EVENTS = 4000;

    /** The events are kept, and one may hold a frame of pixels. */
    private static final int MOST_BYTES = 8 << 20;

    /** Stops a reader, which has no other way to be told. */
    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Enough() {
            super(null, null, false, false);
        }
    }

    final List<Step> steps = new ArrayList<>();
    final Setup setup;
    final boolean strict;
    final Function<Event, String> words;
    boolean cut;
    private long bytes;

    /**
     * Reads the events.
     *
     * @param lineOf the line of the file that an event's number stands for, or 0
     * @param words an event as a trace has it
     */
    public Replay(
            Device device,
            Setup setup,
            boolean strict,
            Consumer<EventSink> events,
            IntUnaryOperator lineOf,
            Function<Event, String> words) {
        this.setup = setup;
        this.strict = strict;
        this.words = words;
        Model model = new Explainer(device, setup, strict, steps::add);
        try {
            events.accept((event, line) -> {
                cut = steps.size() == MOST_EVENTS || bytes > MOST_BYTES;
                if (cut) {
                    throw new Enough();
                }
                bytes += event instanceof Event.Write write
                        ? write.data().size()
                        : event instanceof Event.Dsi dsi ? dsi.packets().size() : 0;
                if (!(event instanceof Event.Measure)) {
                    model.accept(event, lineOf.applyAsInt(line));
                }
            });
        } catch (Enough enough) {
            // The page says that it is cut.
        }
    }
}
