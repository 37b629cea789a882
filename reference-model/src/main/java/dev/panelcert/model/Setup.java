package dev.panelcert.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * What an input names, which decides how the chip starts. An input that names no rail is a fragment: the chip is
 * powered and was reset long ago. Otherwise the rails it names start off. Rails, pins and video that it never names
 * are taken as right. Show it every event once, then hand it to {@link Model#start}.
 */
public final class Setup implements EventSink {
    private final Set<String> rails = new LinkedHashSet<>();
    private final Map<String, Boolean> pins = new LinkedHashMap<>();
    private boolean video;
    private boolean busIsKnown;
    private boolean dsi;

    /** A fragment that names nothing yet. */
    public Setup() {}

    /** The setup of these events. */
    public static Setup of(Iterable<? extends Event> events) {
        Setup setup = new Setup();
        for (Event event : events) {
            setup.accept(event, 0);
        }
        return setup;
    }

    @Override
    public void accept(Event event, int line) {
        if (event instanceof Event.Power power) {
            rails.add(power.rail());
        } else if (event instanceof Event.Pin pin) {
            pins.putIfAbsent(pin.name(), pin.high());
        } else if (event instanceof Event.Mode) {
            video = true;
        } else if (!busIsKnown && (event instanceof Event.Bus || event instanceof Event.Dsi)) {
            busIsKnown = true;
            dsi = event instanceof Event.Dsi;
        }
    }

    /** The rails that are named. */
    public Set<String> rails() {
        return Collections.unmodifiableSet(rails);
    }

    /** The pins that are named, each with whether its first level is high. */
    public Map<String, Boolean> pins() {
        return Collections.unmodifiableMap(pins);
    }

    /** Whether DSI packets come before any bus is named, so that the bus is DSI from the start. */
    public boolean dsi() {
        return dsi;
    }

    /** Whether a video mode is named, so that there is no signal before it. */
    public boolean video() {
        return video;
    }
}
