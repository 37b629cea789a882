package dev.panelcert.readers.internal.capture.timing;

import dev.panelcert.model.Event;
import dev.panelcert.model.Model;
import dev.panelcert.model.Setup;
import dev.panelcert.model.VideoMode;
import dev.panelcert.readers.internal.capture.Decoder;
import dev.panelcert.readers.internal.capture.Log;
import dev.panelcert.readers.internal.capture.Protocol;
import dev.panelcert.readers.internal.capture.Role;
import dev.panelcert.readers.internal.capture.Wiring;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.formula.Unit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A parallel video signal: a pixel clock with HSYNC, VSYNC and DE, with DE alone, or with the syncs alone. */
public final class Rgb implements Protocol {
    private static final int MOST_MULTIPLES = 64;
    private static final Role CLOCK = Role.of(
            "pclk dclk dotclk dotclock pixclk pixelclk pixelclock pixclock pxclk clkpix clkpixel rgbclk clk clock");
    private static final Role HSYNC = Role.of("hsync hs hsyncn hsn hsd rgbhsync rgbhs");
    private static final Role VSYNC = Role.of("vsync vs vsyncn vsn vsd rgbvsync rgbvs");
    private static final Role DE = Role.of("de den denb dataenable dataen rgbde");
    private static final List<Role> DATA = IntStream.range(0, 24)
            .mapToObj(bit -> Role.of("db" + bit + " " + "bgr".charAt(bit / 8) + bit % 8 + " rgb" + bit + " data" + bit))
            .toList();

    @Override
    public List<Role> roles(@Nullable DeviceSpec device) {
        return Stream.concat(Stream.of(CLOCK, HSYNC, VSYNC, DE), DATA.stream()).toList();
    }

    @Override
    public List<String> buses() {
        return List.of("rgb");
    }

    @Override
    public @Nullable Tap tap(Wiring wiring) {
        if (!wiring.has(CLOCK) || !(wiring.has(HSYNC) || wiring.has(DE))) {
            return null;
        }
        Probes probes = new Probes(
                wiring.claim(CLOCK),
                wiring.claim(HSYNC),
                wiring.claim(VSYNC),
                wiring.claim(DE),
                DATA.stream().mapToLong(wiring::claim).sum());
        double samplePeriod = wiring.waveform().samplePeriod();
        Survey survey = Survey.of(wiring, probes);
        if (!survey.moves()) {
            return unjudged("HSYNC, VSYNC and DE never change");
        }
        if (!survey.clock.runs()) {
            if (!survey.leavesClockBehind()) {
                return unjudged("the pixel clock does not run for a whole line");
            }
            return hidesLegalClock(samplePeriod, wiring.device())
                    ? undersampled(samplePeriod)
                    : log -> new Unread(time -> RgbDecoder.stop(log, wiring, 0, time));
        }
        Usual usual = Usual.of(wiring, probes, survey);
        boolean coarse = survey.clock.mayMiscount() || survey.clock.isScattered();
        if (samplePeriod > 0 && (survey.outrunsClock() || (coarse && !usual.isSteady()))) {
            return undersampled(samplePeriod);
        }
        if (!usual.hasLine()) {
            return unjudged("the capture holds no whole line");
        }
        return new Wired(wiring, probes, survey, usual);
    }

    /** A clock at a multiple of the sample rate seems to stand still. */
    private static boolean hidesLegalClock(double samplePeriod, @Nullable DeviceSpec device) {
        return samplePeriod > 0
                && device != null
                && IntStream.rangeClosed(1, MOST_MULTIPLES)
                        .mapToObj(times -> new VideoMode(Map.of(VideoMode.Key.PCLK, times * 1e12 / samplePeriod)))
                        .anyMatch(mode -> Model.judge(device, List.of(new Event.Mode(mode)), false).findings().stream()
                                .noneMatch(finding -> finding.severity() == Severity.ERROR));
    }

    private static Tap undersampled(double samplePeriod) {
        return unjudged("at " + Unit.HERTZ.format(1e12 / samplePeriod) + " the capture misses pulses of the pixel"
                + " clock; sample at 3 times that clock or more");
    }

    private static Tap unjudged(String reason) {
        return Unread.because("the video signal is not judged: " + reason);
    }

    private record Wired(Wiring wiring, Probes probes, Survey survey, Usual usual) implements Tap {
        @Override
        public void describe(Setup setup) {
            setup.accept(new Event.Mode(VideoMode.EMPTY), 0);
        }

        @Override
        public Decoder start(Log log) {
            if (probes.de() == 0 || probes.hsync() == 0) {
                String absent = probes.de() == 0 ? "DE" : "HSYNC";
                log.assume("no channel is " + absent + ", so the host is taken not to drive it");
            }
            if (probes.data() == 0) {
                log.assume("no channel is pixel data, so its setup and hold times are not judged");
            }
            return new RgbDecoder(
                    log, wiring, probes, survey, new Modes(log, signalling(), usual, survey.clock, wiring.device()));
        }

        private VideoMode signalling() {
            // A DE that rests for less than a frame may only be in the vertical blanking.
            boolean lacksDe = survey.depol() < 0 && (probes.de() == 0 || usual.hasFrame());
            boolean lacksVsync = probes.vsync() != 0 && survey.vpol() < 0 && usual.hasFrame();
            String sync = lacksDe ? "hv" : survey.hpol() < 0 || lacksVsync ? "de" : "hv-de";
            Map<VideoMode.Key, Double> values = new EnumMap<>(VideoMode.Key.class);
            values.put(VideoMode.Key.SYNC, (double) VideoMode.Key.SYNC.words().indexOf(sync));
            values.put(VideoMode.Key.HPOL, (double) survey.hpol());
            values.put(VideoMode.Key.VPOL, (double) survey.vpol());
            values.put(VideoMode.Key.DEPOL, (double) survey.depol());
            values.put(VideoMode.Key.EDGE, !survey.clock.knowsEdge() ? -1.0 : survey.clock.samplesRising() ? 1.0 : 0.0);
            values.values().removeIf(value -> value < 0);
            return new VideoMode(values);
        }
    }
}
