package dev.panelcert.kit;

import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** Drivers that wait too little, or lose a command. Each has one bug. */
final class TimingBugs {
    static final List<Specimen> ALL = List.of(
            new Specimen(
                    "gc9503v",
                    "init waits 4 ms after Sleep Out, not 5",
                    "sleep-out.wait",
                    1,
                    board -> new Gc9503v(board) {

                        @Override
                        void pause(int millis) {
                            super.pause(millis == 5 ? 4 : millis);
                        }
                    }),
            new Specimen("gc9503v", "wake does not wait", "sleep-out.wait", 3, board -> new Gc9503v(board) {

                @Override
                public void wake() throws IOException {
                    send(0x11);
                    send(0x29);
                }
            }),
            new Specimen(
                    "gc9503v",
                    "wake's wait is missing, and only the next call shows it",
                    "sleep-out.wait",
                    4,
                    board -> new Gc9503v(board) {

                        @Override
                        public void wake() throws IOException {
                            send(0x11);
                        }
                    }),
            new Specimen(
                    "gc9503v", "the wait is lost on the second wake", "sleep-out.wait", 4, board -> new Gc9503v(board) {
                        int wakes;

                        @Override
                        public void wake() throws IOException {
                            send(0x11);
                            pause(++wakes == 2 ? 0 : 5);
                            send(0x29);
                        }
                    }),
            new Specimen(
                    "gc9503v",
                    "the wait is lost after three sleep cycles",
                    "sleep-out.wait",
                    7,
                    board -> new Gc9503v(board) {
                        boolean asleep;
                        int cycles;

                        @Override
                        public void sleep() throws IOException {
                            super.sleep();
                            asleep = true;
                        }

                        @Override
                        public void wake() throws IOException {
                            send(0x11);
                            pause(asleep && ++cycles >= 3 ? 0 : 5);
                            asleep = false;
                            send(0x29);
                        }
                    }),
            new Specimen("a035vl01", "sleep does not wait", "sleep-in.wait", 3, board -> new A035vl01(board) {

                @Override
                public void sleep() throws IOException {
                    display(false);
                    command(0x10, 0);
                }
            }),
            new Specimen("a035vl01", "120 ms is cut to 100 ms", "sleep-out.wait", 1, board -> new A035vl01(board) {

                @Override
                void command(int command, int millis) throws IOException {
                    super.command(command, Math.min(millis, 100));
                }
            }),
            new Specimen("st7262", "the reset pulse has no width", "reset.pulse", 1, board -> new St7262(board) {

                @Override
                void reset(int millis) {
                    board.pin("reset", false);
                    board.pin("reset", true);
                    board.delay(Duration.ofMillis(millis));
                }
            }),
            new Specimen("gc9503v", "init never sends Sleep Out", "call.init.effect", 1, board -> new Gc9503v(board) {

                @Override
                public void init() throws IOException {
                    reset();
                    configure();
                    send(0x29);
                }
            }),
            new Specimen(
                    "gc9503v", "sleep only blanks the display", "call.sleep.effect", 2, board -> new Gc9503v(board) {

                        @Override
                        public void sleep() throws IOException {
                            send(0x28);
                        }
                    }),
            new Specimen(
                    "a035vl01", "wake only shows the display", "call.wake.effect", 3, board -> new A035vl01(board) {

                        @Override
                        public void init() throws IOException {
                            super.init();
                            command(0x11, 120);
                        }

                        @Override
                        public void wake() throws IOException {
                            display(true);
                        }
                    }),
            new Specimen(
                    "gc9503v",
                    "brightness is dropped while asleep",
                    "call.brightness.effect",
                    3,
                    board -> new Gc9503v(board) {
                        boolean asleep;

                        @Override
                        public void sleep() throws IOException {
                            super.sleep();
                            asleep = true;
                        }

                        @Override
                        void sleepOut() throws IOException {
                            super.sleepOut();
                            asleep = false;
                        }

                        @Override
                        public void brightness(int level) throws IOException {
                            if (!asleep) {
                                super.brightness(level);
                            }
                        }
                    }),
            new Specimen(
                    "a035vl01",
                    "shutdown leaves the panel awake",
                    "call.shutdown.effect",
                    2,
                    board -> new A035vl01(board) {

                        @Override
                        public void shutdown() throws IOException {
                            display(false);
                        }
                    }),
            new Specimen(
                    "a035vl01",
                    "the eighth sleep cycle finds a full queue, and wake is lost",
                    "call.wake.effect",
                    17,
                    board -> new A035vl01(board) {
                        boolean asleep;
                        int cycles;

                        @Override
                        public void sleep() throws IOException {
                            super.sleep();
                            asleep = true;
                        }

                        @Override
                        public void wake() throws IOException {
                            if (!asleep || ++cycles < 8) {
                                super.wake();
                                asleep = false;
                            }
                        }
                    }));

    private TimingBugs() {}
}
