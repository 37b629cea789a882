package dev.panelcert.model;

import dev.panelcert.model.internal.Chip;
import dev.panelcert.spec.Device;
import java.util.List;

/**
 * One run of the reference model. It is not thread-safe. {@link #accept} throws
 * {@link dev.panelcert.spec.BadInputException} for an event that makes no sense, such as an unknown rail. Do not
 * implement it: later releases may add methods.
 */
public interface Model extends EventSink {
    /**
     * Starts a run.
     *
     * @param strict whether errors stay errors where field practice would soften them
     */
    static Model start(Device device, Setup setup, boolean strict) {
        return new Chip(device, setup, strict);
    }

    /** Judges a whole list. An event's line is its position, from 1. */
    static Outcome judge(Device device, List<? extends Event> events, boolean strict) {
        Model model = start(device, Setup.of(events), strict);
        int line = 0;
        for (Event event : events) {
            model.accept(event, ++line);
        }
        return model.finish();
    }

    /** Ends the input, judges the state that it leaves, and gives the outcome. */
    Outcome finish();
}
