package dev.panelcert.properties.internal.laws;

import dev.panelcert.model.Event;
import dev.panelcert.model.Finding;
import dev.panelcert.model.VideoMode;
import dev.panelcert.properties.internal.generate.Generators;
import dev.panelcert.properties.internal.generate.Scan;
import dev.panelcert.properties.internal.generate.Signals;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.Interval;
import dev.panelcert.spec.internal.Measurand;
import dev.panelcert.spec.internal.Signal;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Label("timing streams")
final class ScanLaws extends Laws {
    /** What each sync mode cannot show, in the order of its words. */
    private static final List<Set<VideoMode.Key>> HIDDEN = List.of(
            Set.of(
                    VideoMode.Key.HFP,
                    VideoMode.Key.HSYNC,
                    VideoMode.Key.HBP,
                    VideoMode.Key.VFP,
                    VideoMode.Key.VSYNC,
                    VideoMode.Key.VBP,
                    VideoMode.Key.HPOL,
                    VideoMode.Key.VPOL),
            Set.of(
                    VideoMode.Key.HACTIVE,
                    VideoMode.Key.HFP,
                    VideoMode.Key.HBP,
                    VideoMode.Key.VACTIVE,
                    VideoMode.Key.VFP,
                    VideoMode.Key.VBP,
                    VideoMode.Key.DEPOL),
            Set.of());

    /** A frame's start shows only if the capture holds the line before it, and the line that it opens. */
    private static final long SLACK = 2;

    @Property
    @Label("A mode is measured back from its waveform, wherever the capture starts and ends")
    void modeRoundTrip(@ForAll("videoSeeds") long seed) {
        Scan scan = anyScan(new Random(seed), false);
        VideoMode sent = scan.mode();
        List<Event> events = Captured.events(scan, device);
        List<VideoMode> modes = events.stream()
                .filter(Event.Mode.class::isInstance)
                .map(event -> ((Event.Mode) event).mode())
                .toList();
        // What only one whole frame shows may be a fault of that frame, and so be given late, in a second mode.
        int most = scan.clocks() >= (3L * Scan.frameLines(sent) + SLACK) * Scan.lineClocks(sent) ? 1 : 2;
        check(!modes.isEmpty() && modes.size() <= most, events, () -> modes.size() + " modes in " + scan);
        VideoMode found = modes.get(modes.size() - 1);
        check(
                Math.abs(found.get(VideoMode.Key.PCLK) - sent.get(VideoMode.Key.PCLK))
                                <= found.get(VideoMode.Key.TOLERANCE)
                        && found.get(VideoMode.Key.TOLERANCE) < 0.01 * sent.get(VideoMode.Key.PCLK),
                events,
                () -> "the clock is not that of " + scan);
        Map<VideoMode.Key, Double> expected = new EnumMap<>(sent.values());
        if (expected.keySet().removeAll(HIDDEN.get((int) sent.get(VideoMode.Key.SYNC)))) {
            expected.put(VideoMode.Key.HTOTAL, (double) Scan.lineClocks(sent));
            expected.put(VideoMode.Key.VTOTAL, (double) Scan.frameLines(sent));
        }
        if (scan.samplePeriod() > 0 && Double.isNaN(found.get(VideoMode.Key.EDGE))) {
            // With a few samples in a cycle, the changes may seem to lie midway between the edges.
            expected.remove(VideoMode.Key.EDGE);
        }
        expected.put(VideoMode.Key.PCLK, found.get(VideoMode.Key.PCLK));
        expected.put(VideoMode.Key.TOLERANCE, found.get(VideoMode.Key.TOLERANCE));
        same(found.values(), expected, events, "the mode of " + scan);
        expected.put(VideoMode.Key.VTOTAL, (double) Scan.frameLines(sent));
        for (VideoMode early : modes) {
            check(
                    expected.entrySet().containsAll(early.values().entrySet()),
                    events,
                    () -> early + " contradicts " + scan);
        }
    }

    @Property
    @Label("A video capture gives the same events in chunks of any size")
    void videoChunking(@ForAll("videoSeeds") long seed) throws IOException {
        Random random = new Random(seed);
        Scan scan = anyScan(random, true);
        List<Event> whole = Captured.events(scan, device);
        same(Captured.inChunks(scan, device, 200 + random.nextInt(5000)), whole, whole, "the events of " + scan);
    }

    @Property
    @Label("One odd line in a long stream breaks what a mode of such lines breaks, at its time, and nothing else")
    void oneOddLine(@ForAll("videoSeeds") long seed) {
        Random random = new Random(seed);
        VideoMode mode = nominal();
        long line = anyLine(mode, random);
        int porch = (int) mode.get(VideoMode.Key.HFP);
        int extra = random.nextInt(4) > 0 ? Math.min(porch, random.nextInt(2)) - porch : 1 + random.nextInt(300);
        Scan scan = around(mode, new Scan.Flaw(line, extra, 0), random);
        // The frame is as long as ever, to within a line.
        Map<VideoMode.Key, Double> odd = new EnumMap<>(mode.values());
        odd.put(VideoMode.Key.HFP, (double) porch + extra);
        odd.put(VideoMode.Key.FRAME, (double) Scan.lineClocks(mode) * Scan.frameLines(mode));
        Set<String> expected = rules(complaints(List.of(new Event.Mode(new VideoMode(odd)))));
        foundAlone(scan, line, expected);
    }

    @Property
    @Label("One stop of the clock in a long stream is found at its time, and nothing else is")
    void oneStoppedClock(@ForAll("pauses") Interval pause, @ForAll("seeds") long seed) {
        Random random = new Random(seed);
        VideoMode mode = nominal();
        long line = anyLine(mode, random);
        Scan scan = around(mode, new Scan.Flaw(line, 0, 1_000_000L << random.nextInt(16)), random);
        trial.cite(pause.rule().source());
        foundAlone(scan, line, Set.of(pause.rule().id()));
    }

    private void foundAlone(Scan scan, long line, Set<String> expected) {
        List<Event> events = Captured.events(scan, device);
        List<Finding> found = complaints(events);
        same(rules(found), new TreeSet<>(expected), events, "the rules broken by " + scan);
        for (Finding finding : found) {
            check(
                    Math.abs(finding.picoseconds() - scan.timeOf(line))
                            <= 1e12 / scan.mode().get(VideoMode.Key.PCLK),
                    events,
                    () -> finding + " is not within a clock of " + scan.timeOf(line) + " ps");
        }
    }

    /** A mode that suits the chip as it resets, with all three signals and a clock that is clear of its limits. */
    private VideoMode nominal() {
        Map<VideoMode.Key, Double> values =
                new EnumMap<>(Signals.mode(bench.nominal()).values());
        values.put(VideoMode.Key.SYNC, 2.0);
        values.remove(VideoMode.Key.BPP);
        double clock = bench.nominal()[Signal.PCLK.slot()];
        // On a limit of the frame rate, one odd line would break that too.
        double clear = DoubleStream.of(1, 1.01, 0.99)
                .filter(part -> isLegal(values, clock * part * 0.996) && isLegal(values, clock * part * 1.004))
                .findFirst()
                .orElse(0);
        Assume.that(clear > 0);
        values.put(VideoMode.Key.PCLK, clock * clear);
        VideoMode mode = new VideoMode(values);
        Scan plain = new Scan(mode, 0, 0, 0, 4L * Scan.lineClocks(mode), List.of());
        Assume.that(complaints(Captured.events(plain, device)).isEmpty());
        return mode;
    }

    private boolean isLegal(Map<VideoMode.Key, Double> values, double clock) {
        Map<VideoMode.Key, Double> clocked = new EnumMap<>(values);
        clocked.put(VideoMode.Key.PCLK, clock);
        return complaints(List.of(new Event.Mode(new VideoMode(clocked)))).isEmpty();
    }

    /** A line of the second frame's picture. */
    private static long anyLine(VideoMode mode, Random random) {
        return Scan.frameLines(mode)
                + (long) (mode.get(VideoMode.Key.VSYNC) + mode.get(VideoMode.Key.VBP))
                + random.nextInt((int) mode.get(VideoMode.Key.VACTIVE));
    }

    /** Mostly some tens of lines either way, and now and then up to a frame. */
    private static Scan around(VideoMode mode, Scan.Flaw flaw, Random random) {
        int line = Scan.lineClocks(mode);
        int reach = line * (random.nextInt(8) == 0 ? Scan.frameLines(mode) - 4 : 40);
        long before = Math.min(flaw.line() * line, 4L * line + random.nextInt(reach));
        return new Scan(
                mode, 0, 0, flaw.line() * line - before, before + 4L * line + random.nextInt(reach), List.of(flaw));
    }

    /** Two to four frames of a small mode, which need not be legal. */
    private static Scan anyScan(Random random, boolean sampled) {
        Map<VideoMode.Key, Double> values = new EnumMap<>(VideoMode.Key.class);
        for (VideoMode.Key key : List.of(
                VideoMode.Key.HFP,
                VideoMode.Key.HSYNC,
                VideoMode.Key.HBP,
                VideoMode.Key.VFP,
                VideoMode.Key.VSYNC,
                VideoMode.Key.VBP)) {
            values.put(key, 1.0 + random.nextInt(6));
        }
        for (VideoMode.Key key : List.of(
                VideoMode.Key.HPOL, VideoMode.Key.VPOL, VideoMode.Key.DEPOL, VideoMode.Key.EDGE, VideoMode.Key.SYNC)) {
            values.put(key, (double) random.nextInt(key.words().size()));
        }
        values.put(VideoMode.Key.HACTIVE, 20.0 + random.nextInt(40));
        values.put(VideoMode.Key.VACTIVE, 8.0 + random.nextInt(20));
        values.put(VideoMode.Key.PCLK, 10e6 + random.nextInt(23_000_000));
        VideoMode mode = new VideoMode(values);
        int frame = Scan.lineClocks(mode) * Scan.frameLines(mode);
        double samplePeriod = sampled || random.nextBoolean() ? 10_000 : 0;
        long start = anyPlace(mode, random);
        long length = 2L * frame + Math.floorMod(anyPlace(mode, random) - start, frame);
        length += length < 2L * frame + SLACK * Scan.lineClocks(mode) || random.nextBoolean() ? frame : 0;
        return new Scan(mode, samplePeriod, 0.15 * random.nextDouble(), start, length, List.of());
    }

    /** A clock of the frame. Most are within a line of where the sync pulse or the picture begins or ends. */
    private static long anyPlace(VideoMode mode, Random random) {
        int line = Scan.lineClocks(mode);
        double top = mode.get(VideoMode.Key.VSYNC) + mode.get(VideoMode.Key.VBP);
        double[] rows = {
            0,
            mode.get(VideoMode.Key.VSYNC),
            top,
            top + mode.get(VideoMode.Key.VACTIVE),
            random.nextInt(Scan.frameLines(mode))
        };
        int reach = random.nextBoolean() ? line : 8;
        long place = (long) (rows[random.nextInt(rows.length)] * line) + random.nextInt(-reach, reach);
        return Math.floorMod(place, line * Scan.frameLines(mode));
    }

    private List<Finding> complaints(List<Event> events) {
        return judge(events).findings().stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .toList();
    }

    private static Set<String> rules(List<Finding> findings) {
        return findings.stream().map(Finding::rule).collect(Collectors.toCollection(TreeSet::new));
    }

    @Provide
    Arbitrary<Long> videoSeeds() {
        return Generators.among(bench.axis(Signal.HACTIVE.symbol()).limits(), "video input")
                .flatMap(limit -> Generators.seeds());
    }

    @Provide
    Arbitrary<Interval> pauses() {
        return Generators.among(
                device.intervals().stream()
                        .filter(interval -> interval.measurand() == Measurand.VIDEO_PAUSE)
                        .toList(),
                "rule on a stopped clock");
    }
}
