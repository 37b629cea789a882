package dev.panelcert.kit;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.model.internal.dsi.Packets;
import java.io.IOException;

/** The same driver, with its commands in DSI packets. */
class Gc9503vDsi extends Gc9503v {
    Gc9503vDsi(Board board) {
        super(board);
    }

    Bytes packet(int command, int... data) {
        return Packets.write(command, Bytes.of(data));
    }

    @Override
    void send(int command, int... data) throws IOException {
        board.emit(new Event.Dsi(Event.Dsi.Link.LP, packet(command, data)));
    }
}
