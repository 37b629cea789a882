package dev.panelcert.readers.internal.capture.timing;

import dev.panelcert.readers.internal.capture.Protocol;
import dev.panelcert.readers.internal.capture.Role;
import dev.panelcert.readers.internal.capture.Wiring;
import dev.panelcert.spec.internal.DeviceSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The control signals of an RSDS source driver: its clock, start pulses, latch (STB) and polarity (POL). */
public final class Rsds implements Protocol {
    private static final String BUS = "rsds";
    private static final Role CLOCK = Role.of("clkp rsdsclk clk clock dclk pclk");
    private static final Role RIGHT = Role.of("sthr sth");
    private static final Role LEFT = Role.of("sthl");
    private static final Role LATCH = Role.of("stb");
    private static final Role POLARITY = Role.of("pol");
    private static final int ENOUGH_PULSES = 400;

    /** Bits in the levels, as masks. {@code starts} holds both start pulses. */
    record Pins(long clock, long starts, long latch, long polarity) {}

    @Override
    public List<Role> roles(@Nullable DeviceSpec device) {
        return suits(device) ? List.of(CLOCK, RIGHT, LEFT, LATCH, POLARITY) : List.of();
    }

    @Override
    public List<String> buses() {
        return List.of(BUS);
    }

    private static boolean suits(@Nullable DeviceSpec device) {
        return device == null
                || device.buses().stream().anyMatch(bus -> bus.kind().equals(BUS));
    }

    @Override
    public @Nullable Tap tap(Wiring wiring) {
        if (!suits(wiring.device())
                || !wiring.has(CLOCK)
                || !(wiring.has(RIGHT) || wiring.has(LEFT) || wiring.has(LATCH))) {
            return null;
        }
        Pins pins = new Pins(
                wiring.claim(CLOCK),
                wiring.claim(RIGHT) | wiring.claim(LEFT),
                wiring.claim(LATCH),
                wiring.claim(POLARITY));
        Look look = new Look(pins, new ClockSurvey(wiring.waveform().samplePeriod()));
        wiring.peek(look);
        if (look.pulses == 0) {
            return Unread.because("the RSDS signal is not judged: the start pulse and STB never change");
        }
        Pins used = new Pins(pins.clock, look.input == 0 ? pins.starts : look.input, pins.latch, pins.polarity);
        return log -> new RsdsDecoder(log, wiring, used, look.clock);
    }

    /** Finds the clock's rate, and which start pulse is the input: the other follows it, as the next chip's. */
    private static final class Look implements Wiring.Peek {
        private final Pins pins;
        private final ClockSurvey clock;
        private boolean started;
        private boolean latched;
        private long before;
        private long input;
        private int pulses;

        Look(Pins pins, ClockSurvey clock) {
            this.pins = pins;
            this.clock = clock;
        }

        @Override
        public boolean levels(long time, long levels) {
            long changed = started ? levels ^ before : 0;
            started = true;
            before = levels;
            if ((changed & pins.clock) != 0) {
                clock.edge(time, (levels & pins.clock) != 0);
            }
            latched |= (changed & levels & pins.latch) != 0;
            if (input == 0 && (latched || Long.bitCount(pins.starts) == 1)) {
                input = changed & levels & pins.starts;
            }
            if ((changed & (pins.latch == 0 ? pins.starts : input)) != 0) {
                clock.change(time);
            }
            pulses += (changed & (pins.starts | pins.latch)) == 0 ? 0 : 1;
            return pulses < ENOUGH_PULSES || !clock.runs();
        }
    }
}
