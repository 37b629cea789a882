package dev.panelcert.model.internal;

import dev.panelcert.model.Event;
import dev.panelcert.spec.internal.BusSpec;
import dev.panelcert.spec.internal.Check;
import dev.panelcert.spec.internal.Dphy;
import dev.panelcert.spec.internal.Signal;
import java.util.List;

/** Judges what a D-PHY lane does besides carrying packets. Each method says whether its event was judged. */
record LaneWatch(Plan plan, Values values, Ledger ledger, Timeline timeline) {
    boolean escape(Event.Escape escape) {
        List<String> supported = BusSpec.escapes(plan.device.buses());
        if (supported.isEmpty()) {
            return notJudged("the device description lists no escape commands, so this one is not judged");
        }
        Dphy.Command command = Dphy.TABLES.command(escape.command());
        ledger.holds(Check.LANE_SEQUENCE, true);
        if (!ledger.holds(Check.ESCAPE_COMMAND, supported.contains(command.name()))) {
            ledger.breach(
                    Check.ESCAPE_COMMAND,
                    () -> new Ledger.Words("the chip does not have the escape command " + Dphy.pattern(command.code())
                            + " (" + command.summary() + ")"));
        } else if (command.name().equals(Dphy.RESET) && values.is(Signal.POWERED) && !timeline.inReset()) {
            timeline.resetByCommand();
        }
        return true;
    }

    boolean lane(Event.Lane lane) {
        if (BusSpec.escapes(plan.device.buses()).isEmpty()) {
            return notJudged("the device description has no D-PHY lane, so this is not judged");
        }
        return switch (lane.action()) {
            case BURST ->
                notJudged("a high-speed burst is not judged: its bits cannot be seen, and it is taken to hold video"
                        + " and no command");
            case CUT -> notJudged("a transmission is not judged, as the capture holds only a part of it");
            case TURNAROUND -> ledger.holds(Check.LANE_SEQUENCE, true);
            case BROKEN -> {
                String detail = lane.detail().isEmpty() ? "" : ": " + lane.detail();
                ledger.breach(
                        Check.LANE_SEQUENCE, () -> new Ledger.Words("the lane left its defined sequences" + detail));
                yield true;
            }
        };
    }

    private boolean notJudged(String message) {
        ledger.breach(Check.NOT_JUDGED, () -> new Ledger.Words(message));
        return false;
    }
}
