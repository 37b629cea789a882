package dev.panelcert.readers.internal.capture.timing;

/** Counts the lines of each frame. A frame runs from one VSYNC pulse to the next or, with none, from picture to picture. */
final class Frames {
    /** Which line an edge of VSYNC opens. */
    enum Edge {
        NONE,
        THIS_LINE,
        NEXT_LINE
    }

    private final boolean hasSync;
    private final boolean hasDe;
    private final Raster.Listener listener;

    // Places are numbers of lines, and NaN where they lie before the capture or are still to come.
    private double at;
    private double start = Span.UNSEEN;
    private double syncEnd = Span.UNSEEN;
    private double pictureStart = Span.UNSEEN;
    private double pictureEnd = Span.UNSEEN;
    private double active;
    private double previousTotal = Span.UNSEEN;
    /** With DE alone, the blank lines before this picture, if the start of the picture before them was not seen. */
    private double firstBlank = Span.UNSEEN;

    private long startTime;
    private boolean afterBlank;
    private boolean startsNext;
    private boolean syncEndsNext;

    Frames(boolean hasSync, boolean hasDe, Raster.Listener listener) {
        this.hasSync = hasSync;
        this.hasDe = hasDe;
        this.listener = listener;
    }

    void line(long time, boolean shows, Edge syncStarts, Edge syncEnds) {
        partOfLine(time, shows, syncStarts, syncEnds);
        afterBlank = !shows;
        at++;
    }

    /** The start of a line, which is all that is seen of a capture's last. */
    void partOfLine(long time, boolean shows, Edge syncStarts, Edge syncEnds) {
        if (hasSync ? startsNext || syncStarts == Edge.THIS_LINE : shows && afterBlank) {
            double total = at - start;
            double front = Double.isNaN(total) ? at - pictureEnd : at - pictureStart - active;
            firstBlank = !hasSync && Double.isNaN(total) ? front : Span.UNSEEN;
            report(
                    true,
                    hasSync ? front : Span.UNSEEN,
                    total,
                    Double.isNaN(total) ? Span.UNSEEN : (double) (time - startTime));
            previousTotal = total;
            start = at;
            startTime = time;
        }
        if (syncEndsNext || syncEnds == Edge.THIS_LINE) {
            syncEnd = at;
        }
        startsNext = syncStarts == Edge.NEXT_LINE;
        syncEndsNext = syncEnds == Edge.NEXT_LINE;
        if (shows) {
            pictureStart = active == 0 && (afterBlank || start <= at) ? at : pictureStart;
            pictureEnd = at + 1;
            active++;
        }
    }

    /** Lines that no pin marks. */
    void blank(long lines) {
        at += (double) lines;
        afterBlank = true;
    }

    void interrupt() {
        // A frame that is already twice too long has lost its sync.
        boolean overrun = at - start > 2 * previousTotal;
        // From the end of one picture to the end of the next is a frame too, and may be the only whole one.
        double endToEnd = pictureEnd < at ? firstBlank + active : Span.UNSEEN;
        report(pictureEnd < at, Span.UNSEEN, overrun ? at - start : endToEnd, Span.UNSEEN);
        firstBlank = Span.UNSEEN;
        start = Span.UNSEEN;
        afterBlank = false;
        startsNext = false;
        syncEndsNext = false;
    }

    private void report(boolean pictureIsOver, double front, double total, double duration) {
        boolean counted = hasDe && pictureIsOver && !(Double.isNaN(pictureStart) && Double.isNaN(start));
        listener.frame(
                new Span(counted ? active : Span.UNSEEN, front, syncEnd - start, pictureStart - syncEnd, total),
                duration);
        syncEnd = Span.UNSEEN;
        pictureStart = Span.UNSEEN;
        pictureEnd = Span.UNSEEN;
        active = 0;
    }
}
