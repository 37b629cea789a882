package dev.panelcert.kit;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.internal.dsi.Packets;
import java.io.IOException;
import java.util.List;

/** Drivers that send the wrong bytes. Each has one bug. */
final class DataBugs {
    static final List<Specimen> ALL = List.of(
            new Specimen(
                    "gc9503v",
                    "brightness is sent as two bytes",
                    "too-many-parameters",
                    2,
                    board -> new Gc9503v(board) {

                        @Override
                        public void brightness(int level) throws IOException {
                            send(0x51, level, 0);
                        }
                    }),
            new Specimen(
                    "a035vl01",
                    "C5h lacks its second parameter",
                    "too-few-parameters",
                    1,
                    board -> new A035vl01(board) {

                        @Override
                        public void init() throws IOException {
                            super.init();
                            board.write(0xC5, 0x80);
                        }
                    }),
            new Specimen(
                    "gc9503v",
                    "the bytes of a long packet's checksum are swapped",
                    "dsi.checksum",
                    1,
                    board -> new Gc9503vDsi(board) {

                        @Override
                        Bytes packet(int command, int... data) {
                            byte[] bytes = super.packet(command, data).toArray();
                            int end = bytes.length;
                            return end == 4
                                    ? Bytes.copyOf(bytes, 0, end)
                                    : Packets.join(
                                            Bytes.copyOf(bytes, 0, end - 2),
                                            Bytes.of(bytes[end - 1] & 0xFF, bytes[end - 2] & 0xFF));
                        }
                    }),
            new Specimen(
                    "gc9503v",
                    "the shadow of B1h drops the colour order",
                    "call.mirror.side-effect",
                    2,
                    board -> new Gc9503v(board) {

                        @Override
                        int scan(boolean x, boolean y) {
                            return super.scan(x, y) & ~0x20;
                        }
                    }),
            new Specimen(
                    "gc9503v",
                    "mirror sets bits, but never clears them",
                    "call.mirror.effect",
                    3,
                    board -> new Gc9503v(board) {
                        int shadow;

                        @Override
                        public void mirror(boolean x, boolean y) throws IOException {
                            send(0xB1, shadow | scan(x, y));
                            shadow |= scan(x, y);
                        }
                    }),
            new Specimen(
                    "gc9503v",
                    "wake restores B1h from the init table",
                    "call.wake.side-effect",
                    3,
                    board -> new Gc9503vDsi(board) {

                        @Override
                        public void wake() throws IOException {
                            super.wake();
                            send(0xB1, DISPLAY_CTL);
                        }
                    }),
            new Specimen(
                    "st7262",
                    "mirror forgets the exchange of red and blue",
                    "call.mirror.side-effect",
                    2,
                    board -> new St7262(board) {

                        @Override
                        public void mirror(boolean x, boolean y) throws IOException {
                            board.write(0x19, (x ? 0 : 0x20) | (y ? 0 : 0x40));
                        }
                    }),
            new Specimen(
                    "hx8278",
                    "the mask of format takes the panel type with it",
                    "call.format.side-effect",
                    2,
                    board -> new Hx8278(board) {

                        @Override
                        void update(int address, int mask, int bits) throws IOException {
                            super.update(address, address == 0x02 ? 0xFF : mask, bits);
                        }
                    }),
            new Specimen("gc9503v", "the axes are swapped", "call.mirror.effect", 2, board -> new Gc9503v(board) {

                @Override
                int scan(boolean x, boolean y) {
                    return super.scan(/* x= */ y, /* y= */ x);
                }
            }),
            new Specimen(
                    "a035vl01",
                    "mirror ignores how init left the scan",
                    "call.mirror.effect",
                    2,
                    board -> new A035vl01(board) {

                        @Override
                        public void mirror(boolean x, boolean y) throws IOException {
                            super.mirror(!x, !y);
                        }
                    }),
            new Specimen(
                    "gc9503v",
                    "mirror writes 36h, as on other chips",
                    "call.mirror.effect",
                    2,
                    board -> new Gc9503v(board) {

                        @Override
                        public void mirror(boolean x, boolean y) throws IOException {
                            send(0x36, (x ? 0x40 : 0) | (y ? 0x80 : 0));
                        }
                    }),
            new Specimen(
                    "hx8278",
                    "wake leaves page 1 selected, and mirror takes page 0 for granted",
                    "call.mirror.effect",
                    3,
                    board -> new Hx8278(board) {

                        @Override
                        public void init() throws IOException {
                            update(0x03, 0x03, 0x01);
                        }

                        @Override
                        public void wake() throws IOException {
                            super.wake();
                            page(1);
                        }

                        @Override
                        public void mirror(boolean x, boolean y) throws IOException {
                            board.write(0x03, 0x31 | (x ? 0x80 : 0) | (y ? 0x40 : 0));
                        }
                    }),
            new Specimen(
                    "hx8278",
                    "sleep writes its password to page 2",
                    "call.sleep.effect",
                    2,
                    board -> new Hx8278(board) {

                        @Override
                        public void sleep() throws IOException {
                            page(2);
                            board.write(0x01, 0x55);
                        }
                    }),
            new Specimen(
                    "gc9503v", "brightness 255 wraps to 0", "call.brightness.effect", 2, board -> new Gc9503v(board) {

                        @Override
                        public void brightness(int level) throws IOException {
                            send(0x51, level * 256 / 255 & 0xFF);
                        }
                    }),
            new Specimen(
                    "st7262", "brightness is a signed byte", "call.brightness.effect", 2, board -> new St7262(board) {

                        @Override
                        public void brightness(int level) throws IOException {
                            super.brightness(Math.max(0, (byte) level));
                        }
                    }),
            new Specimen(
                    "gc9503v",
                    "one entry of a brightness table is wrong",
                    "call.brightness.effect",
                    2,
                    board -> new Gc9503v(board) {

                        @Override
                        public void brightness(int level) throws IOException {
                            super.brightness(level == 173 ? 137 : level);
                        }
                    }),
            new Specimen(
                    "gc9503v", "format 16 writes a reserved code", "reserved-code", 2, board -> new Gc9503v(board) {

                        @Override
                        public void format(int bits) throws IOException {
                            send(0x3A, (bits / 6 + 2 + bits / 18) << 4 & 0x70);
                        }
                    }),
            new Specimen(
                    "st7262",
                    "sleep clears the reset bit too",
                    "call.sleep.side-effect",
                    2,
                    board -> new St7262(board) {

                        @Override
                        public void sleep() throws IOException {
                            board.write(0x10, 0x00);
                            board.write(0x10, 0x08);
                        }
                    }));

    private DataBugs() {}
}
