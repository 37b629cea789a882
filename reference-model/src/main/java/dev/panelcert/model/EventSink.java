package dev.panelcert.model;

/** Takes a stream of events. */
@FunctionalInterface
public interface EventSink {
    /**
     * Takes the next event.
     *
     * @param line where the event stands in its file, from 1; 0 for a capture, whose findings carry a time
     */
    void accept(Event event, int line);
}
