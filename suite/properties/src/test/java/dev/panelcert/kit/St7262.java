package dev.panelcert.kit;

import java.io.IOException;
import java.time.Duration;

/** A conforming driver that uses the DISP bit, for a panel with red and blue exchanged. */
class St7262 implements Driver {
    final Board board;

    St7262(Board board) {
        this.board = board;
    }

    void reset(int millis) {
        board.pin("reset", false);
        board.delay(Duration.ofMillis(1));
        board.pin("reset", true);
        board.delay(Duration.ofMillis(millis));
    }

    @Override
    public void init() throws IOException {
        reset(100);
        board.write(0x19, 0x70);
        wake();
    }

    @Override
    public void sleep() throws IOException {
        board.write(0x10, 0x08);
    }

    @Override
    public void wake() throws IOException {
        board.write(0x10, 0x09);
    }

    @Override
    public void mirror(boolean x, boolean y) throws IOException {
        board.write(0x19, 0x10 | (x ? 0 : 0x20) | (y ? 0 : 0x40));
    }

    @Override
    public void brightness(int level) throws IOException {
        board.write(0x14, level);
    }

    @Override
    public void shutdown() throws IOException {
        sleep();
    }
}
