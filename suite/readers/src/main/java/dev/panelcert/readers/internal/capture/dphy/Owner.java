package dev.panelcert.readers.internal.capture.dphy;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.spec.internal.Dphy;
import dev.panelcert.spec.internal.dsi.DataType;
import dev.panelcert.spec.internal.dsi.Protocol;

/** Which side drives the lane. The wire does not say, so the first traffic decides, and then each turnaround. */
final class Owner {
    private boolean device;
    private boolean known;
    private boolean mayHaveTurned;

    /** A capture that begins inside a sequence may have begun inside a turnaround. */
    void begins(boolean atStop) {
        mayHaveTurned = !atStop;
    }

    void turns() {
        device = !device;
        mayHaveTurned = true;
    }

    void isHost() {
        device = false;
        known = true;
    }

    /** Only the device acknowledges, and only the host resets or rests the link. */
    void sends(Dphy.Command command) {
        if (command.name().equals(Dphy.ACKNOWLEDGE)) {
            device = true;
            known = true;
        } else if (command.name().equals(Dphy.RESET) || command.name().equals(Dphy.ULTRA_LOW_POWER)) {
            isHost();
        }
    }

    Event sends(Bytes bytes) {
        if (!known) {
            DataType.Role role =
                    Protocol.dsi().device().get(bytes.get(0) % Protocol.TYPES).role();
            device = mayHaveTurned && (role == DataType.Role.RESPONSE || role == DataType.Role.ERROR_REPORT);
            known = true;
        }
        return new Event.Dsi(device ? Event.Dsi.Link.RX : Event.Dsi.Link.LP, bytes);
    }
}
