package dev.panelcert.model.internal;

import dev.panelcert.model.Event;
import java.util.List;

/**
 * One event, decoded for a person.
 *
 * @param title what the event is, such as "Sleep Out (11h)"
 * @param details one line for each field that it set, with its meaning, and for each level that it moved
 */
public record Step(Event event, int line, long picoseconds, String title, List<String> details) {}
