package dev.panelcert.kit;

import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** Drivers that go wrong once the bus has refused a write. Each has one bug. */
final class ErrorPathBugs {
    static final List<Specimen> ALL = List.of(
            new Specimen("gc9503v", "brightness swallows a bus error", "call.refused", 2, board -> new Gc9503v(board) {

                @Override
                public void brightness(int level) throws IOException {
                    try {
                        super.brightness(level);
                    } catch (IOException swallowed) {
                        pause(1);
                    }
                }
            }),
            new Specimen(
                    "a035vl01",
                    "only wake's second write goes unchecked",
                    "call.refused",
                    2,
                    board -> new A035vl01(board) {

                        @Override
                        public void wake() throws IOException {
                            command(0x11, 120);
                            try {
                                display(true);
                            } catch (IOException swallowed) {
                                board.delay(Duration.ZERO);
                            }
                        }
                    }),
            new Specimen(
                    "gc9503v",
                    "the 20th write of a long wake goes unchecked",
                    "call.refused",
                    2,
                    board -> new Gc9503v(board) {

                        @Override
                        public void wake() throws IOException {
                            for (int i = 1; i <= 24; i++) {
                                try {
                                    send(0x7A, i);
                                } catch (IOException refused) {
                                    if (i != 20) {
                                        throw refused;
                                    }
                                }
                            }
                            super.wake();
                        }
                    }),
            new Specimen(
                    "gc9503v",
                    "the brightness is cached before it is written",
                    "call.brightness.effect",
                    3,
                    board -> new Gc9503v(board) {
                        int cached;

                        @Override
                        public void brightness(int level) throws IOException {
                            if (level != cached) {
                                cached = level;
                                super.brightness(level);
                            }
                        }
                    }),
            new Specimen(
                    "a035vl01",
                    "the driver counts itself awake before Sleep Out is sent",
                    "call.wake.effect",
                    4,
                    board -> new A035vl01(board) {
                        boolean awake;

                        @Override
                        public void sleep() throws IOException {
                            awake = false;
                            super.sleep();
                        }

                        @Override
                        public void wake() throws IOException {
                            if (!awake) {
                                awake = true;
                                super.wake();
                            }
                        }
                    }),
            new Specimen(
                    "hx8278",
                    "the page is cached before it is selected",
                    "call.mirror.effect",
                    3,
                    board -> new Hx8278(board) {
                        int selected = -1;

                        @Override
                        public void init() throws IOException {
                            super.init();
                            page(1);
                        }

                        @Override
                        void page(int page) throws IOException {
                            if (page != selected) {
                                selected = page;
                                super.page(page);
                            }
                        }
                    }),
            new Specimen(
                    "gc9503v",
                    "a refused mirror stays in the shadow, and wake writes it",
                    "call.wake.side-effect",
                    3,
                    board -> new Gc9503v(board) {
                        int shadow = DISPLAY_CTL;

                        @Override
                        public void mirror(boolean x, boolean y) throws IOException {
                            shadow = scan(x, y);
                            send(0xB1, shadow);
                        }

                        @Override
                        public void wake() throws IOException {
                            super.wake();
                            send(0xB1, shadow);
                        }
                    }),
            new Specimen(
                    "gc9503v",
                    "the error path resets the chip",
                    "call.format.side-effect",
                    2,
                    board -> new Gc9503v(board) {

                        @Override
                        public void format(int bits) throws IOException {
                            try {
                                super.format(bits);
                            } catch (IOException refused) {
                                reset();
                                throw refused;
                            }
                        }
                    }));

    private ErrorPathBugs() {}
}
