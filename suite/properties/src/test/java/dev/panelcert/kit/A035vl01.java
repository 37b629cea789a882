package dev.panelcert.kit;

import java.io.IOException;
import java.time.Duration;

/** A conforming driver, for a panel that is mounted upside down. */
class A035vl01 implements Driver {
    final Board board;

    A035vl01(Board board) {
        this.board = board;
    }

    void command(int command, int millis) throws IOException {
        board.write(command);
        board.delay(Duration.ofMillis(millis));
    }

    @Override
    public void init() throws IOException {
        command(0x01, 10);
        board.write(0xC5, 0x80, 0x68);
        board.write(0x36, 0xC0);
        wake();
    }

    @Override
    public void sleep() throws IOException {
        display(false);
        command(0x10, 5);
    }

    @Override
    public void wake() throws IOException {
        command(0x11, 120);
        display(true);
    }

    @Override
    public void display(boolean on) throws IOException {
        command(on ? 0x29 : 0x28, 0);
    }

    @Override
    public void mirror(boolean x, boolean y) throws IOException {
        board.write(0x36, (x ? 0 : 0x40) | (y ? 0 : 0x80));
    }

    @Override
    public void shutdown() throws IOException {
        sleep();
    }
}
