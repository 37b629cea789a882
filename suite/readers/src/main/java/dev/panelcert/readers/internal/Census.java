package dev.panelcert.readers.internal;

import dev.panelcert.model.Event;
import dev.panelcert.model.EventSink;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a sequence holds, from one pass over it. */
public final class Census implements EventSink {
    private final Set<String> railsOn = new HashSet<>();
    private long events;
    private long transfers;
    private Event.@Nullable Mode mode;
    private boolean switchesVideo;
    private boolean powersDown;

    private Census() {}

    /** Replays the sequence, so a mistyped line is reported here. */
    public static Census of(Sequence sequence) {
        Census census = new Census();
        sequence.replay(census);
        return census;
    }

    @Override
    public void accept(Event event, int line) {
        events++;
        if (event instanceof Event.Write
                || (event instanceof Event.UnknownWrite unknown && unknown.address() >= 0)
                || event instanceof Event.Dsi) {
            transfers++;
        } else if (event instanceof Event.Mode next) {
            mode = next;
        } else if (event instanceof Event.Video) {
            switchesVideo = true;
        } else if (event instanceof Event.Power power) {
            String rail = power.rail().toLowerCase(Locale.ROOT);
            if (power.volts() != 0) {
                railsOn.add(rail);
            } else {
                powersDown |= railsOn.contains(rail);
            }
        }
    }

    /** How many events there are, of every kind. */
    public long events() {
        return events;
    }

    /** How many writes and DSI transmissions there are. A write of which not even the command is known may be none. */
    public long transfers() {
        return transfers;
    }

    /** The last mode, if there is one. */
    public Event.@Nullable Mode mode() {
        return mode;
    }

    /** Whether anything says when the video signal runs. */
    boolean placesVideo() {
        return mode != null || switchesVideo;
    }

    /** Whether a rail that was on is switched off. */
    boolean powersDown() {
        return powersDown;
    }
}
