package dev.panelcert.properties.internal.generate;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.capture.Recording;
import dev.panelcert.spec.internal.Dphy;

/** Drives D0P and D0N. It spells the line states out, so as not to share the decoder's tables. */
public final class LowPower {
    private final Recording recording;
    private final long period;

    /** Both times are in picoseconds: between samples, or 0, and of each state. */
    public LowPower(double samplePeriod, long period) {
        recording = new Recording(samplePeriod, "D0N", "D0P");
        this.period = period;
        states("11 11 11");
    }

    public Recording recording() {
        return recording;
    }

    /** States such as {@code "10 00"}, with D0P first. */
    public LowPower states(String states) {
        for (String state : states.split(" ", -1)) {
            recording.set(Integer.parseInt(state, 2)).pass(period);
        }
        return this;
    }

    /** A transmission, an escape command, a burst or a turnaround, from Stop to Stop. */
    public LowPower send(Event event) {
        if (event instanceof Event.Dsi dsi) {
            return escape("11100001", dsi.packets());
        } else if (event instanceof Event.Escape escape) {
            return escape(Dphy.pattern(escape.command()), Bytes.NONE);
        }
        return states(
                ((Event.Lane) event).action() == Event.Lane.Action.BURST
                        ? "01 00 00 00 00 00 00 00 11 11 11"
                        : "10 00 10 00 00 00 00 00 00 10 11 11 11");
    }

    private LowPower escape(String command, Bytes data) {
        states("10 00 01 00");
        command.chars().forEach(digit -> bit(digit == '1'));
        for (int i = 0; i < data.size() * Byte.SIZE; i++) {
            bit((data.get(i / Byte.SIZE) >> (i % Byte.SIZE) & 1) == 1);
        }
        return states("10 11 11 11");
    }

    private void bit(boolean one) {
        states(one ? "10 00" : "01 00");
    }
}
