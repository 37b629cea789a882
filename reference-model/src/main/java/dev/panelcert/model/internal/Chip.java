package dev.panelcert.model.internal;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.model.Model;
import dev.panelcert.model.Outcome;
import dev.panelcert.model.Setup;
import dev.panelcert.model.internal.dsi.PacketSink;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.internal.Check;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.dsi.DsiSpec;
import dev.panelcert.spec.internal.formula.Unit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run: it wires the parts of the model together, and hands each event to the part that it is for. */
public final class Chip implements Model, PacketSink {
    private final Plan plan;
    private final Board board;
    private final Values values;
    private final Ledger ledger;
    private final LimitWatch limits;
    private final WaitWatch waits;
    private final RegisterFile registers;
    private final Timeline timeline;
    private final Decoder decoder;
    private final Levels levels;
    private final IntervalWatch intervals;
    private @Nullable DsiLink link;
    private @Nullable Consumer<String> packetObserver;
    private final LaneWatch lanes;
    private long judged;
    private long notJudged;
    private @Nullable Outcome outcome;

    public Chip(Device device, Setup setup, boolean strict) {
        plan = Plan.of(DeviceSpec.of(device));
        board = new Board(plan, setup);
        values = new Values(plan, board.start());
        Access access = new Access();
        ledger = new Ledger(plan, values, access, strict);
        limits = new LimitWatch(plan, values, ledger);
        registers = new RegisterFile(plan, values);
        waits = new WaitWatch(plan, values, access, ledger, board.isFragment());
        timeline = new Timeline(plan, values, waits, limits, registers);
        decoder = new Decoder(plan, values, access, ledger, timeline, registers);
        intervals = new IntervalWatch(plan, values, ledger);
        lanes = new LaneWatch(plan, values, ledger, timeline);
        levels = new Levels(plan, values, ledger, board, timeline, waits, limits);
    }

    @Override
    public void accept(Event event, int line) {
        begin(line, -1);
        if (event instanceof Event.Write write) {
            count(frame(true, write.address(), write.data()));
        } else if (event instanceof Event.Read read) {
            count(
                    (link != null && link.answers(read.address()))
                            ? link.read(read.address(), read.data())
                            : frame(false, read.address(), read.data()));
        } else if (event instanceof Event.Dsi dsi) {
            packets(dsi.link(), dsi.packets().toArray(), 0, dsi.packets().size());
        } else if (event instanceof Event.Delay delay) {
            advanceTo(values.time + delay.picoseconds());
        } else if (event instanceof Event.At at) {
            advanceTo(at.picoseconds());
        } else if (event instanceof Event.Measure measure) {
            // It is a side of another event, which is the one that is counted.
            intervals.judge(measure);
        } else if (event instanceof Event.UnknownDelay delay) {
            levels.settle(true);
            waits.unknownDelay();
            ledger.breach(
                    Check.NOT_JUDGED,
                    () -> new Ledger.Words(
                            "a wait is not judged" + (delay.reason().isEmpty() ? "" : ": " + delay.reason())));
        } else {
            count(other(event));
            timeline.update();
        }
    }

    @Override
    public void transmission(byte[] bytes, int from, int to, long offset) {
        begin(0, offset);
        packets(Event.Dsi.Link.HS, bytes, from, to);
    }

    private void begin(int line, long offset) {
        if (outcome != null) {
            throw new IllegalStateException("the run has finished");
        }
        values.event++;
        values.line = line;
        values.offset = offset;
    }

    private void packets(Event.Dsi.Link sender, byte[] bytes, int from, int to) {
        DsiSpec dsi = plan.device.dsi();
        if (dsi == null) {
            count(levels.refuseDsi());
            return;
        }
        levels.useDsi();
        if (link == null) {
            link = new DsiLink(new DsiLedger(dsi, ledger, values), decoder, registers, this::frame);
        }
        count(link.transmission(sender, bytes, from, to, packetObserver));
        timeline.update();
    }

    private boolean frame(boolean write, int address, Bytes data) {
        levels.settle(false);
        registers.followLatch();
        boolean wasJudged = decoder.frame(write, address, data);
        timeline.update();
        timeline.settle(false);
        return wasJudged;
    }

    private boolean other(Event event) {
        if (event instanceof Event.Power power) {
            return levels.power(power);
        } else if (event instanceof Event.Pin pin) {
            return levels.pin(pin.name(), pin.high() ? 1 : 0);
        } else if (event instanceof Event.Strap strap) {
            return levels.pin(strap.name(), strap.value());
        } else if (event instanceof Event.Bus bus) {
            return levels.bus(bus);
        } else if (event instanceof Event.Mode mode) {
            return levels.mode(mode);
        } else if (event instanceof Event.Video video) {
            return levels.video(video.on());
        } else if (event instanceof Event.Escape escape) {
            levels.settle(false);
            return lanes.escape(escape);
        } else if (event instanceof Event.Lane lane) {
            if (link != null && lane.action() != Event.Lane.Action.TURNAROUND) {
                link.missed();
            }
            return lanes.lane(lane);
        } else if (event instanceof Event.UnknownWrite write) {
            levels.settle(false);
            decoder.unknownWrite(write.address(), write.reason());
            return false;
        }
        ledger.breach(
                Check.NOT_JUDGED,
                () -> new Ledger.Words(
                        "the device description has no rules for this kind of event, so it is not judged"));
        return false;
    }

    private void advanceTo(long time) {
        if (time < values.time) {
            String why = time < 0
                    ? "time is negative, or past the 106 days that can be counted"
                    : "time runs backwards: it was already " + Unit.SECOND.format(values.time * 1e-12);
            throw new BadInputException(values.line, why);
        }
        if (time > values.time) {
            levels.settle(true);
            registers.followLatch();
            values.time = time;
        }
    }

    private void count(boolean wasJudged) {
        if (wasJudged) {
            judged++;
        } else {
            notJudged++;
        }
    }

    @Override
    public Outcome finish() {
        if (outcome == null) {
            if (link != null) {
                link.finish();
            }
            limits.judgeStale(null);
            timeline.fire(plan.onEnd);
            if (judged > 0) {
                ledger.close();
            }
            boolean busIsNamed = !Double.isNaN(values.get(Signal.I2C));
            outcome = new Result(
                    plan.device,
                    slots(),
                    ledger.findings(),
                    judged,
                    notJudged,
                    board.assumptions(plan, busIsNamed, !Double.isNaN(values.get(Signal.VIDEO_ON))),
                    ledger.coverage());
        }
        return outcome;
    }

    /** A copy of every symbol's value now, to evaluate the device's formulas with. */
    public double[] slots() {
        return values.slots.clone();
    }

    /** What a read of a register would answer now. Bits that are not known read as 0. */
    public Bytes answer(Register register) {
        int[] bytes = new int[register.parameters().size()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = registers.answer(register, i) & 0xFF;
        }
        return Bytes.of(bytes);
    }

    long time() {
        return values.time;
    }

    void observePackets(Consumer<String> observer) {
        packetObserver = observer;
    }

    void observe(Decoder.Observer observer) {
        decoder.observer = observer;
    }
}
