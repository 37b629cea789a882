package dev.panelcert.kit;

import java.io.IOException;

/** A conforming driver that reads a register before it changes a part of it. */
class Hx8278 implements Driver {
    final Board board;

    Hx8278(Board board) {
        this.board = board;
    }

    void page(int page) throws IOException {
        board.write(0x00, page);
    }

    void update(int address, int mask, int bits) throws IOException {
        page(0);
        board.write(address, (board.read(address, 1).get(0) & ~mask) | bits);
    }

    @Override
    public void init() throws IOException {
        update(0x03, 0x03, 0x01);
        wake();
    }

    @Override
    public void sleep() throws IOException {
        update(0x01, 0xFF, 0x55);
    }

    @Override
    public void wake() throws IOException {
        update(0x01, 0xFF, 0x00);
    }

    @Override
    public void mirror(boolean x, boolean y) throws IOException {
        update(0x03, 0xC0, (x ? 0x80 : 0) | (y ? 0x40 : 0));
    }

    @Override
    public void format(int bits) throws IOException {
        update(0x02, 0x30, bits == 16 ? 0x20 : bits == 18 ? 0x00 : 0x10);
    }

    @Override
    public void shutdown() throws IOException {
        sleep();
    }
}
