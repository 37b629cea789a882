package dev.panelcert.readers.internal.capture.dphy;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.capture.Decoder;
import dev.panelcert.readers.internal.capture.Extreme;
import dev.panelcert.readers.internal.capture.Log;
import dev.panelcert.readers.internal.capture.Wiring;
import dev.panelcert.spec.internal.Dphy;
import dev.panelcert.spec.internal.Measurand;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Follows a lane from one Stop state to the next, and says what each such sequence was. Events sit at its start. */
final class LaneDecoder implements Decoder {
    private enum Phase {
        STOP,
        ENTRY,
        ESCAPE,
        BURST,
        HANDOVER,
        /** Both lines are low with no request, as when the host's PHY is off. */
        OFF,
        /** Nothing more can be read until the next Stop. */
        LOST
    }

    private final Dphy tables = Dphy.TABLES;
    private final Log log;
    private final Wiring wiring;
    private final double samplePeriod;
    private final long positive;
    private final long negative;
    private final Map<Measurand, Extreme> extremes = new EnumMap<>(Measurand.class);
    private final Owner owner = new Owner();
    private final List<Integer> entry = new ArrayList<>();

    private Phase phase = Phase.OFF;
    private Payload payload = new Payload();
    private int state = -1;
    private long since;
    private long start;
    private long shortest;
    private long shortestAt;
    private long longest;
    private long handover;
    private int steps;
    private boolean named;
    private boolean sawStop;
    private boolean afterBurst;
    private boolean inVideo;
    private boolean doubtful;

    LaneDecoder(Log log, Wiring wiring, long positive, long negative) {
        this.log = log;
        this.wiring = wiring;
        samplePeriod = wiring.waveform().samplePeriod();
        this.positive = positive;
        this.negative = negative;
    }

    @Override
    public void levels(long time, long levels) {
        int next = ((levels & positive) != 0 ? 2 : 0) | ((levels & negative) != 0 ? 1 : 0);
        if (state < 0) {
            sawStop = next == tables.stop();
            phase = sawStop ? Phase.STOP : Phase.OFF;
            owner.begins(sawStop);
        } else if (next != state) {
            // Too slow a sample rate can lose a state, but not unless some state shows in a single sample.
            doubtful |= samplePeriod > tables.shortest() && time - since < 1.5 * samplePeriod;
            step(time, next, time - since);
            if (next == tables.stop()) {
                phase = Phase.STOP;
                sawStop = true;
            }
        }
        state = next;
        since = time;
    }

    /** The lane goes to {@code next}, after {@code held} picoseconds in its state. */
    private void step(long time, int next, long held) {
        steps++;
        switch (phase) {
            case STOP -> leaveStop(time, next, held);
            case ENTRY -> enter(time, next, held);
            case ESCAPE -> escape(time, next, held);
            case BURST -> afterBurst = true;
            case HANDOVER -> handOver(time, next, held);
            case OFF -> {
                // The lines may come up one after the other. More than that is traffic.
                if (steps > 2 && sawStop) {
                    broken(start, "it left Stop for LP-00 with no request");
                } else if (steps > 2) {
                    give(start, new Event.Lane(Event.Lane.Action.CUT, ""));
                    phase = Phase.LOST;
                }
            }
            case LOST -> {}
        }
    }

    private void leaveStop(long time, int next, long held) {
        if (afterBurst) {
            of(Measurand.DPHY_HS_EXIT).shortest(time, held);
        }
        // The first Stop began before the capture did.
        shortest = since > 0 && !afterBurst ? held : Long.MAX_VALUE;
        longest = 0;
        afterBurst = false;
        doubtful = false;
        steps = 0;
        start = time;
        entry.clear();
        entry.add(next);
        phase = next == tables.space() ? Phase.OFF : Phase.ENTRY;
    }

    private void enter(long time, int next, long held) {
        shortest = Math.min(shortest, held);
        longest = Math.max(longest, held);
        entry.add(next);
        if (entry.equals(tables.burst())) {
            phase = Phase.BURST;
            owner.isHost();
            // Video is one burst after another, and one event says as much as all of them.
            if (!inVideo) {
                give(start, new Event.Lane(Event.Lane.Action.BURST, ""));
                inVideo = true;
            }
            of(Measurand.DPHY_LPX).shortest(start, shortest);
        } else if (entry.equals(tables.escape())) {
            phase = Phase.ESCAPE;
            payload = new Payload();
            shortestAt = start;
        } else if (entry.equals(tables.turnaround())) {
            phase = Phase.HANDOVER;
            of(Measurand.DPHY_LPX).shortest(start, shortest);
        } else if (next != tables.stop() && !begins(tables.escape()) && !begins(tables.turnaround())) {
            broken(
                    time,
                    "Stop, "
                            + String.join(
                                    ", ", entry.stream().map(LaneDecoder::name).toList()) + " is no request");
        }
    }

    private boolean begins(List<Integer> sequence) {
        return entry.size() <= sequence.size() && entry.equals(sequence.subList(0, entry.size()));
    }

    /** Spaced one-hot: each bit is a mark, which the space after it latches. */
    private void escape(long time, int next, long held) {
        if (held < shortest) {
            shortest = held;
            shortestAt = since;
        }
        if (next == tables.space()) {
            payload.add(state == tables.markOne());
        } else if (next == tables.stop() && state == tables.markOne()) {
            deliver(time, "");
        } else if (next == tables.stop() || state != tables.space()) {
            deliver(time, name(state) + " went to " + name(next) + " in escape mode");
        }
    }

    private void deliver(long time, String fault) {
        of(Measurand.DPHY_LPX).shortest(shortestAt, shortest);
        Dphy.Command command = tables.command(payload.command());
        boolean data = payload.hasCommand() && command.name().equals(Dphy.DATA);
        if ((doubtful && !isWhole(data)) || (!fault.isEmpty() && samplePeriod > tables.shortest())) {
            unreadable();
            return;
        }
        if (data && payload.overflows()) {
            give(start, new Event.UnknownWrite(-1, "a low-power transmission is longer than 1 MB"));
        } else if (data && payload.bytes().size() > 0) {
            give(start, owner.sends(payload.bytes()));
        } else if (!data && payload.hasCommand()) {
            owner.sends(command);
            give(start, new Event.Escape(command.code()));
        }
        if (!fault.isEmpty()) {
            broken(time, fault);
        } else if (!payload.hasCommand() || (data && payload.spare() != 0)) {
            broken(time, "escape mode ended " + payload.spare() + " bits into a " + (data ? "byte" : "command"));
        } else if (data && payload.bytes().size() == 0) {
            broken(time, "a low-power transmission holds no byte");
        }
    }

    /** A state that falls between two samples takes a bit with it, so what has its full length has lost none. */
    private boolean isWhole(boolean data) {
        return payload.hasCommand()
                && payload.spare() == 0
                && (data ? payload.holdsWholePackets() : payload.bytes().size() == 0);
    }

    /** The other side holds the lane at LP-00, and then takes it through Mark-1 to Stop. */
    private void handOver(long time, int next, long held) {
        if (state == tables.space() && next == tables.markOne()) {
            handover = held;
        } else if (state == tables.markOne() && next == tables.stop()) {
            // Only now is it surely a turnaround, and not an escape of which the capture missed a state.
            of(Measurand.DPHY_TA_REQUEST).between(start, longest);
            of(Measurand.DPHY_TA_GO).shortest(since, handover);
            of(Measurand.DPHY_LPX).shortest(time, held);
            owner.turns();
            give(start, new Event.Lane(Event.Lane.Action.TURNAROUND, ""));
        } else {
            broken(time, name(state) + " went to " + name(next) + " in a turnaround");
        }
    }

    private void broken(long time, String detail) {
        if (samplePeriod > tables.shortest()) {
            unreadable();
        } else {
            give(time, new Event.Lane(Event.Lane.Action.BROKEN, detail));
            phase = Phase.LOST;
        }
    }

    private void unreadable() {
        give(
                start,
                new Event.UnknownWrite(
                        -1, "the lane is sampled too slowly to show all its states; sample at 40 MHz or more"));
        phase = Phase.LOST;
    }

    private void give(long time, Event event) {
        // What could not be read names no bus, so that it alone earns no pass.
        boolean read = !(event instanceof Event.UnknownWrite
                || (event instanceof Event.Lane lane && lane.action() == Event.Lane.Action.CUT));
        if (read && !named) {
            log.event(time, new Event.Bus("dsi", Map.of()));
            named = true;
        }
        inVideo = false;
        log.event(time, event);
    }

    private Extreme of(Measurand measurand) {
        return extremes.computeIfAbsent(measurand, key -> new Extreme(log, wiring, key, 0));
    }

    private static String name(int state) {
        return "LP-" + (state >> 1) + (state & 1);
    }

    @Override
    public long pendingSince() {
        return phase == Phase.ENTRY || phase == Phase.ESCAPE || phase == Phase.HANDOVER ? start : Long.MAX_VALUE;
    }

    @Override
    public void end(long time) {
        if (phase == Phase.ESCAPE) {
            boolean rests = payload.hasCommand()
                    && tables.command(payload.command()).name().equals(Dphy.ULTRA_LOW_POWER);
            give(start, rests ? new Event.Escape(payload.command()) : new Event.Lane(Event.Lane.Action.CUT, ""));
        }
    }
}
