package dev.panelcert.readers.internal.capture.timing;

/** Counts the clocks of each line. A line runs from one HSYNC pulse to the next or, with no HSYNC, from DE to DE. */
final class Raster {
    /** Takes what is counted. A frame comes just before the first line of the next. */
    interface Listener {
        /** A line that began at this time. */
        void line(long time, Span line);

        /** A frame, and how many picoseconds it took, or NaN if only a part of it was seen. */
        void frame(Span frame, double duration);
    }

    private final Listener listener;
    private final Frames frames;
    private final long hsync;
    private final long vsync;
    private final long de;
    private final long inverted;

    /** The clocks in an ordinary line. */
    private double usual;

    private long previousTotal;
    private boolean primed;
    private boolean open;
    private boolean blanking;
    private long before;
    private long start;
    private long at;
    private long idle;
    private long sync;
    private long first;
    private long active;
    private long vsyncStart = -1;
    private long vsyncEnd = -1;

    Raster(Probes probes, Survey survey, Listener listener) {
        this.listener = listener;
        hsync = survey.hpol() < 0 ? 0 : probes.hsync();
        vsync = survey.vpol() < 0 || hsync == 0 ? 0 : probes.vsync();
        de = survey.depol() < 0 ? 0 : probes.de();
        inverted = (survey.hpol() == 0 ? hsync : 0) | (survey.vpol() == 0 ? vsync : 0) | (survey.depol() == 0 ? de : 0);
        usual = survey.line();
        frames = new Frames(vsync != 0, de != 0, listener);
    }

    /** When the line that is being counted began, or {@code Long.MAX_VALUE}. */
    long openSince() {
        return open ? start : Long.MAX_VALUE;
    }

    /** The levels at one sampling edge. */
    void sample(long time, long levels) {
        long now = levels ^ inverted;
        long changed = primed ? now ^ before : 0;
        primed = true;
        before = now;
        if ((changed & now & (hsync != 0 ? hsync : de)) != 0) {
            begin(time);
        }
        if ((now & hsync) != 0 && sync == at) {
            sync++;
        }
        if ((changed & vsync) != 0) {
            vsyncStart = (now & vsync) != 0 ? at : vsyncStart;
            vsyncEnd = (now & vsync) == 0 ? at : vsyncEnd;
        }
        at++;
        if ((now & de) != 0) {
            first = active++ == 0 ? at - 1 : first;
            idle = 0;
        } else if (hsync == 0 && ++idle >= usual && !blanking) {
            // DE has missed its turn, so that line was a frame's last, and its length cannot be seen.
            close(new Span((double) active, Span.UNSEEN, Span.UNSEEN, Span.UNSEEN, usual), usual);
            blanking = true;
            frames.blank(1);
        }
    }

    private void begin(long time) {
        countBlanking();
        double total = (double) at;
        double pulse = hsync == 0 ? Span.UNSEEN : (double) sync;
        if (open) {
            usual = at == previousTotal ? total : usual;
            previousTotal = at;
        }
        if (active == 0 || hsync == 0) {
            close(new Span(active == 0 ? Span.UNSEEN : (double) active, Span.UNSEEN, pulse, Span.UNSEEN, total), total);
        } else {
            close(
                    new Span((double) active, (double) (at - first - active), pulse, (double) (first - sync), total),
                    total);
        }
        open = true;
        start = time;
        at = 0;
        sync = 0;
        active = 0;
        vsyncStart = -1;
        vsyncEnd = -1;
    }

    private void countBlanking() {
        if (blanking) {
            frames.blank(Math.max(0, Math.round((double) at / usual) - 2));
            blanking = false;
        }
    }

    private void close(Span line, double total) {
        if (open) {
            frames.line(start, active > 0, place(vsyncStart, total), place(vsyncEnd, total));
            listener.line(start, line);
            open = false;
        }
    }

    /** An edge of VSYNC belongs to the nearest start of a line. */
    private static Frames.Edge place(long at, double total) {
        return at < 0 ? Frames.Edge.NONE : 2.0 * (double) at > total ? Frames.Edge.NEXT_LINE : Frames.Edge.THIS_LINE;
    }

    /** The clock stops or the capture ends. What is cut short counts only as far as it was seen. */
    void interrupt(long time) {
        countBlanking();
        if (open) {
            frames.partOfLine(start, active > 0, place(vsyncStart, usual), place(vsyncEnd, usual));
        }
        frames.interrupt();
        // A line that is already twice too long has lost its sync.
        boolean overrun = open && at > 2 * usual;
        listener.line(
                open ? start : time,
                overrun ? new Span(Span.UNSEEN, Span.UNSEEN, Span.UNSEEN, Span.UNSEEN, (double) at) : Span.NONE);
        open = false;
        primed = false;
        at = 0;
        idle = 0;
    }
}
