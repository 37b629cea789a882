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
        return device == null || device.buses().stream().anyMatch(bus -> bus.kind().equals(BUS));
    }

    @Override
    public @Nullable Tap tap(Wiring wiring) {
        if (!suits(wiring.device()) || !wiring.has(CLOCK) || !(wiring.has(RIGHT) || wiring.has(LEFT) || wiring.has(LATCH))) {
            return null;
        }
        Pins pins = new Pins(
                wiring.claim(CLOCK), wiring.claim(RIGHT) | wiring.claim(LEFT), wiring.claim(LATCH), wiring.claim(POLARITY));
        double samplePeriod = wiring.waveform().samplePeriod();
        ClockSurvey survey = new ClockSurvey(samplePeriod);
        wiring.peek(new Wiring.Peek() {
            private boolean started;
            private long before;
            private int pulses;

            @Override
            public boolean levels(long time, long levels) {
                long changed = started ? levels ^ before : 0;
                started = true;
                before = levels;
                if ((changed & pins.clock) != 0) {
                    survey.edge(time, (levels & pins.clock) != 0);
                }
                if ((changed & pins.starts) != 0) {
                    survey.change(time);
                }
                pulses += (changed & (pins.starts | pins.latch)) == 0 ? 0 : 1;
                return pulses < ENOUGH_PULSES || !survey.runs();
            }
        });
        return log -> new RsdsDecoder(log, samplePeriod, pins, survey);
    }
}
