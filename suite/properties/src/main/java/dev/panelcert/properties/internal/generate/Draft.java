package dev.panelcert.properties.internal.generate;

import dev.panelcert.model.Event;
import dev.panelcert.model.Setup;
import dev.panelcert.model.internal.Chip;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.Signal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stream that is being written, and the values that it has led to so far. */
public final class Draft {
    private final DeviceSpec device;
    private final List<Event> events = new ArrayList<>();
    private final Setup setup = new Setup();
    private @Nullable Chip chip;

    public Draft(DeviceSpec device, List<Event> start) {
        this.device = device;
        start.forEach(this::add);
    }

    public void add(Event event) {
        int named = named();
        setup.accept(event, 0);
        events.add(event);
        if (named != named()) {
            // Naming a rail, a pin or a mode changes how the stream started.
            chip = null;
        } else if (chip != null) {
            chip.accept(event, events.size());
        }
    }

    private int named() {
        return setup.rails().size() + setup.pins().size() + (setup.video() ? 1 : 0) + (setup.dsi() ? 1 : 0);
    }

    public List<Event> events() {
        return List.copyOf(events);
    }

    /** How many events there are, which is also the line of the last. */
    public int size() {
        return events.size();
    }

    public double[] slots() {
        if (chip == null) {
            chip = replay(events.size());
        }
        return chip.slots();
    }

    /** The values after the first {@code count} events, given all that the stream names. */
    public double[] slotsAfter(int count) {
        return replay(count).slots();
    }

    /** Whether the chip has power and is out of reset. */
    public boolean listens() {
        double[] slots = slots();
        Pin reset = device.resetPin();
        return slots[Signal.POWERED.slot()] == 1
                && (reset == null || slots[reset.symbol().slot()] != reset.resetsAt());
    }

    private Chip replay(int count) {
        Chip replayed = new Chip(device, setup, true);
        for (int i = 0; i < count; i++) {
            replayed.accept(events.get(i), i + 1);
        }
        return replayed;
    }
}
