package dev.panelcert.properties.internal.laws;

import dev.panelcert.model.Event;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A property does not hold for a stream. */
public final class Counterexample extends AssertionError {
    private static final long serialVersionUID = 1L;

    private final transient List<Event> events;

    Counterexample(List<Event> events, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.events = List.copyOf(events);
    }

    public List<Event> events() {
        return events;
    }
}
