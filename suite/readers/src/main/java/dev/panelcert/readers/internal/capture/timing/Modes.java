package dev.panelcert.readers.internal.capture.timing;

import dev.panelcert.model.Event;
import dev.panelcert.model.Model;
import dev.panelcert.model.VideoMode;
import dev.panelcert.readers.internal.capture.CaptureRule;
import dev.panelcert.readers.internal.capture.Log;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.DeviceSpec;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns counted lines and frames into modes: one at the start, and then one whenever a figure changes. */
final class Modes implements Raster.Listener {
    private static final List<VideoMode.Key> ACROSS = List.of(
            VideoMode.Key.HACTIVE, VideoMode.Key.HFP, VideoMode.Key.HSYNC, VideoMode.Key.HBP, VideoMode.Key.HTOTAL);
    private static final List<VideoMode.Key> DOWN = List.of(
            VideoMode.Key.VACTIVE, VideoMode.Key.VFP, VideoMode.Key.VSYNC, VideoMode.Key.VBP, VideoMode.Key.VTOTAL);

    /** After this many in a row, a line is no longer odd: the mode has changed. */
    private static final int LONGEST_RUN = 1000;

    private final Log log;
    private final VideoMode wiring;
    private final boolean repeats;
    private final Span usualFrame;
    private final double tick;
    private final boolean mayMiscount;
    private Span usualLine;
    private int run;
    private long lines;
    private long frames;
    private Span line;
    private Span frame;
    private Rate rate;
    /** How long the last frame took, in picoseconds. One odd line changes the line rate, but hardly this. */
    private double duration;

    private boolean stale = true;
    private VideoMode last = VideoMode.EMPTY;

    /**
     * @param wiring the keys that do not change: the sync mode, polarities and edge
     * @param device if there is one, each odd line or frame of a run gives its mode again, so that a finding counts them
     */
    Modes(Log log, VideoMode wiring, Usual usual, ClockSurvey clock, @Nullable DeviceSpec device) {
        repeats = device != null;
        this.log = log;
        this.wiring = wiring;
        usualLine = usual.line();
        tick = clock.tick();
        mayMiscount = clock.mayMiscount();
        line = usualLine;
        rate = clock.rate();
        // What was seen only once may be a fault of that one frame. If so, it is given when it comes.
        boolean blamed = device != null && faults(device, usual.frame()) > faults(device, usual.confirmedFrame());
        usualFrame = blamed ? usual.confirmedFrame() : usual.frame();
        frame = usualFrame;
        duration = line.length() * frame.length() * rate.cycle();
    }

    private long faults(DeviceSpec device, Span candidate) {
        return Model.judge(device, List.of(new Event.Mode(new VideoMode(values(candidate)))), false).findings().stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .count();
    }

    private Map<VideoMode.Key, Double> values(Span down) {
        Map<VideoMode.Key, Double> values = new EnumMap<>(VideoMode.Key.class);
        values.putAll(wiring.values());
        values.put(VideoMode.Key.PCLK, rate.roundest());
        values.put(VideoMode.Key.TOLERANCE, rate.tolerance());
        put(values, ACROSS, line);
        put(values, DOWN, down);
        return values;
    }

    void rate(Rate next) {
        rate = next;
        stale = true;
    }

    @Override
    public void line(long time, Span seen) {
        if (mayMiscount && !seen.agrees(usualLine) && seen.isNear(usualLine)) {
            log.finding(
                    CaptureRule.UNCOUNTED,
                    time,
                    () -> "a line that is one clock off is not judged, as the capture may have miscounted it;"
                            + " sample at 3 times the pixel clock or more");
            return;
        }
        Span next = follow(line, seen, usualLine);
        // A blank line has no picture, but the picture has not gone.
        next = next.or(new Span(line.active(), Span.UNSEEN, Span.UNSEEN, Span.UNSEEN, Span.UNSEEN));
        boolean same = next.equals(line);
        stale |= !same;
        line = next;
        lines += Double.isNaN(seen.total()) ? 0 : 1;
        run = same && !seen.agrees(usualLine) ? run + 1 : 0;
        if (run == LONGEST_RUN) {
            usualLine = next;
        } else if (run > 0) {
            repeat();
        }
        flush(time);
    }

    private void repeat() {
        if (repeats) {
            stale = true;
            last = VideoMode.EMPTY;
        }
    }

    /** What the modes stand for, in words. */
    String extent() {
        return "a mode holds until the next; whole lines measured: " + lines + ", whole frames: " + frames;
    }

    @Override
    public void frame(Span seen, double took) {
        Span next = follow(frame, seen, usualFrame);
        if (!next.equals(frame) || Math.abs(took - duration) > 2 * tick) {
            duration = took;
            stale = true;
        }
        if (!Double.isNaN(took)) {
            frames++;
            if (!seen.agrees(usualFrame)) {
                repeat();
            }
        }
        frame = next;
    }

    /** What stands once something is seen. Where it contradicts the past, the past's other parts are no guide. */
    private static Span follow(Span standing, Span seen, Span usual) {
        return seen.or(seen.agrees(standing) ? standing : seen.agrees(usual) ? usual : Span.NONE);
    }

    /** Gives the mode, if it has changed. */
    void flush(long time) {
        if (!stale) {
            return;
        }
        stale = false;
        Map<VideoMode.Key, Double> values = values(frame);
        double clocks = duration * 1e-12 * rate.roundest();
        double doubt = 1 + duration * 1e-12 * 2 * rate.tolerance() + 2 * tick / rate.cycle();
        if (Math.abs(clocks - line.length() * frame.length()) > doubt) {
            values.put(VideoMode.Key.FRAME, Math.rint(clocks));
        }
        VideoMode mode = new VideoMode(values);
        if (!mode.equals(last)) {
            log.event(time, new Event.Mode(mode));
            last = mode;
        }
    }

    private static void put(Map<VideoMode.Key, Double> values, List<VideoMode.Key> keys, Span span) {
        double[] parts = span.parts();
        // Parts from different lines or frames may not add up, and then the front porch takes the difference.
        parts[1] = Double.isNaN(span.sum()) ? parts[1] : parts[1] + span.length() - span.sum();
        boolean overlaps = parts[1] < 0 || parts[3] < 0;
        parts[4] = overlaps || Double.isNaN(span.sum()) ? span.length() : Span.UNSEEN;
        for (int i = 0; i < parts.length; i++) {
            if (parts[i] >= 0 || (parts[i] < 0 && !Double.isNaN(parts[4]))) {
                values.put(keys.get(i), parts[i]);
            }
        }
    }
}
