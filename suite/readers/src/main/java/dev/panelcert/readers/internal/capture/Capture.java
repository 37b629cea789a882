package dev.panelcert.readers.internal.capture;

import dev.panelcert.model.Event;
import dev.panelcert.model.EventSink;
import dev.panelcert.model.Finding;
import dev.panelcert.model.Setup;
import dev.panelcert.model.internal.Remark;
import dev.panelcert.readers.internal.ReadOptions;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.capture.dphy.Lane;
import dev.panelcert.readers.internal.capture.serial.Serial;
import dev.panelcert.readers.internal.capture.timing.Rgb;
import dev.panelcert.readers.internal.capture.timing.Rsds;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Measurand;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A waveform as events. Every protocol that suits its channels decodes it, all in one pass. */
public final class Capture implements Sequence {
    /** The earlier has the first pick of the channels. Pins are last, as they take what is left. */
    private static final List<Protocol> PROTOCOLS =
            List.of(new Serial(), new Lane(), new Rsds(), new Rgb(), new Pins());

    private final String dialect;
    private final Wiring wiring;
    private final CaptureOptions options;
    private final List<Protocol.Tap> taps = new ArrayList<>();
    private final List<Long> masks = new ArrayList<>();
    private final boolean onlyPins;
    private Log last = new Log((event, line) -> {});

    /** Finds the channels. Nothing is decoded until a replay. */
    public Capture(String dialect, Waveform waveform, ReadOptions reading) {
        this.dialect = dialect;
        options = reading.capture();
        DeviceSpec device = reading.device() == null ? null : DeviceSpec.of(reading.device());
        List<String> buses = PROTOCOLS.stream()
                .flatMap(each -> each.buses().stream())
                .distinct()
                .toList();
        if (options.bus() != null && !buses.contains(options.bus())) {
            throw new BadInputException(
                    "--bus is one of " + String.join(", ", buses) + ", not '" + options.bus() + "'");
        }
        List<Role> roles =
                PROTOCOLS.stream().flatMap(each -> each.roles(device).stream()).toList();
        wiring = new Wiring(waveform, device, options, roles);
        boolean signal = false;
        for (Protocol protocol : PROTOCOLS) {
            int before = wiring.wanted().length;
            Protocol.Tap tap = protocol.tap(wiring);
            if (tap != null) {
                taps.add(tap);
                masks.add(below(wiring.wanted().length) & ~below(before));
                signal |= !(protocol instanceof Pins);
            }
        }
        onlyPins = !signal;
        // A reset line beside a bus that was not found must not earn a pass.
        if (taps.isEmpty()
                || (onlyPins && options.pins().isEmpty() && !wiring.unread().isEmpty())) {
            throw new BadInputException(
                    "cannot tell what the channels carry: " + Wiring.list(waveform.channels()) + "; "
                            + (device == null && options.bus() == null ? "give --device or --bus, and if need be " : "")
                            + "name them with --pins, such as --pins cs=D0,clk=D1,mosi=D2");
        }
    }

    private static long below(int bit) {
        return bit == Long.SIZE ? -1 : (1L << bit) - 1;
    }

    @Override
    public void replay(EventSink sink) {
        last = new Log(sink);
        try {
            wiring.waveform().replay(wiring.wanted(), new Pass(last));
        } finally {
            options.progress().accept(1);
        }
        if (!onlyPins && !last.hasTraffic()) {
            List<String> clues = new ArrayList<>(last.assumptions());
            last.findings().forEach(finding -> clues.add(finding.message()));
            throw new BadInputException("the capture holds no traffic on " + wiring.choices() + "; "
                    + (clues.isEmpty() ? "check --bus and --pins" : String.join("; ", clues)));
        }
    }

    private final class Pass implements EdgeSink {
        private final Log log;
        private final Decoder[] decoders;
        private final long[] watched = masks.stream().mapToLong(Long::longValue).toArray();
        private boolean started;
        private long before;

        Pass(Log log) {
            this.log = log;
            decoders = taps.stream().map(tap -> tap.start(log)).toArray(Decoder[]::new);
            double period = wiring.waveform().samplePeriod() * 1e-12;
            if (period > 0 && wiring.device() != null) {
                log.event(0, new Event.Measure(Measurand.SAMPLE_PERIOD.label(), period, period));
            }
        }

        @Override
        public void levels(long time, long levels) {
            long changed = started ? levels ^ before : -1;
            started = true;
            before = levels;
            for (int i = 0; i < decoders.length; i++) {
                if ((changed & watched[i]) != 0) {
                    decoders[i].levels(time, levels);
                }
            }
            if (!log.isEmpty()) {
                release(time);
            }
        }

        private void release(long time) {
            boolean full = log.isFull();
            long until = time;
            for (Decoder decoder : decoders) {
                if (full) {
                    decoder.hurry();
                } else {
                    until = Math.min(until, decoder.pendingSince());
                }
            }
            log.release(until);
        }

        @Override
        public void end(long time) {
            for (Decoder decoder : decoders) {
                decoder.end(time);
            }
            log.release(Long.MAX_VALUE);
        }
    }

    @Override
    public Setup setup() {
        Setup setup = new Setup();
        taps.forEach(tap -> tap.describe(setup));
        return setup;
    }

    @Override
    public boolean isCostly() {
        return true;
    }

    @Override
    public @Nullable String name() {
        return null;
    }

    @Override
    public String dialect() {
        return dialect;
    }

    @Override
    public List<Finding> findings() {
        return last.findings();
    }

    /** With no line to point at, a finding starts with its time, to the nanosecond. */
    @Override
    public Finding locate(Finding finding) {
        String seconds = BigDecimal.valueOf(finding.picoseconds(), 12)
                .setScale(9, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
        return new Remark(
                finding.rule(),
                finding.severity(),
                0,
                finding.picoseconds(),
                finding.count(),
                "at " + seconds + " s: " + finding.message(),
                finding.fix(),
                finding.source(),
                finding.softenedBy());
    }

    @Override
    public List<String> assumptions() {
        List<String> all = new ArrayList<>();
        all.add("channels taken as " + wiring.choices()
                + (wiring.unread().isEmpty() ? "" : "; not read: " + Wiring.list(wiring.unread())));
        if (!wiring.waveform().showsEdges()) {
            all.set(0, "an analyser's export has no edges, so clock, setup and hold times are not judged");
        }
        all.addAll(wiring.waveform().assumptions());
        all.addAll(last.assumptions());
        return all;
    }
}
