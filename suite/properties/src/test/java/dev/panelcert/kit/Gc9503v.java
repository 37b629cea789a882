package dev.panelcert.kit;

import java.io.IOException;
import java.time.Duration;

/** A conforming driver over SPI, in steps that a variation can replace one at a time. */
class Gc9503v implements Driver {
    /** Two-dot inversion and an RGB filter, neither of which is the reset value. */
    static final int DISPLAY_CTL = 0x24;

    final Board board;

    Gc9503v(Board board) {
        this.board = board;
    }

    void send(int command, int... data) throws IOException {
        board.write(command, data);
    }

    void pause(int millis) {
        board.delay(Duration.ofMillis(millis));
    }

    void reset() {
        board.pin("reset", false);
        pause(1);
        board.pin("reset", true);
        pause(10);
    }

    void configure() throws IOException {
        send(0xF0, 0x55, 0xAA, 0x52, 0x08, 0x00);
        send(0x7A, 0x0F, 0x13); // Not in the datasheet, as in every vendor's table.
        send(0xB1, DISPLAY_CTL);
        send(0x3A, 0x60);
    }

    void sleepOut() throws IOException {
        send(0x11);
        pause(5);
    }

    int scan(boolean x, boolean y) {
        return DISPLAY_CTL | (x ? 1 : 0) | (y ? 2 : 0);
    }

    @Override
    public void init() throws IOException {
        reset();
        configure();
        sleepOut();
        send(0x29);
    }

    @Override
    public void sleep() throws IOException {
        send(0x28);
        send(0x10);
    }

    @Override
    public void wake() throws IOException {
        sleepOut();
        send(0x29);
    }

    @Override
    public void display(boolean on) throws IOException {
        send(on ? 0x29 : 0x28);
    }

    @Override
    public void mirror(boolean x, boolean y) throws IOException {
        send(0xB1, scan(x, y));
    }

    @Override
    public void brightness(int level) throws IOException {
        send(0x51, level);
    }

    @Override
    public void format(int bits) throws IOException {
        send(0x3A, bits == 16 ? 0x50 : bits == 18 ? 0x60 : 0x70);
    }

    @Override
    public void shutdown() throws IOException {
        send(0x10);
        board.pin("reset", false);
    }
}
