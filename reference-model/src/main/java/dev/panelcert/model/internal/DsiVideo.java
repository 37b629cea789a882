package dev.panelcert.model.internal;

import dev.panelcert.model.internal.dsi.Packet;
import dev.panelcert.spec.internal.dsi.DataType;
import dev.panelcert.spec.internal.dsi.DsiCheck;
import dev.panelcert.spec.internal.dsi.DsiSpec;
import dev.panelcert.spec.internal.formula.Symbol;
import org.jspecify.annotations.Nullable;

/** Gathers pixel packets into lines and frames. A line may take several packets, and ends when full or at a sync. */
final class DsiVideo {
    private final DsiLedger rules;
    private final DsiSpec spec;
    private final Values values;
    private int pixels;
    private int width;
    /** The last packet of a line that is not yet full. */
    private Values.@Nullable Place unfinished;
    /** A packet was lost or had a finding, so that the line's length would only repeat that. */
    private boolean spoiled;

    private boolean inFrame;
    private long lines;

    DsiVideo(DsiLedger rules) {
        this.rules = rules;
        spec = rules.spec();
        values = rules.values();
    }

    void pixels(Packet packet) {
        DataType type = packet.type();
        int length = packet.length();
        judgeDepth(type);
        double wanted = spec.linePixels().eval(values.slots);
        // Fill pixels bring a line up to a whole group.
        int full = (int) Math.ceil(wanted / type.group()) * type.group();
        int count = length * type.group() / type.groupBytes();
        if (count >= full || pixels + count > full) {
            // It cannot go on with the line before it.
            endLine();
            spoiled = false;
        }
        if (!rules.holds(DsiCheck.PIXEL_GROUP, length % type.groupBytes() == 0)) {
            rules.breach(
                    DsiCheck.PIXEL_GROUP,
                    () -> type.label() + " has " + length + " bytes, which is no multiple of " + type.groupBytes(),
                    "send whole pixels, and fill a packed line up to a whole group");
            spoiled = true;
        }
        width = full;
        pixels += count;
        if (pixels >= full) {
            unfinished = null;
            endLine();
        } else {
            unfinished = values.here();
        }
    }

    private void judgeDepth(DataType type) {
        double bits = spec.pixelBits().eval(values.slots);
        if (Double.isNaN(bits)) {
            rules.unjudged(
                    DsiCheck.PIXEL_FORMAT,
                    values.here(),
                    () -> "the depth that the chip is set to is not known, so that of the packets is not judged");
        } else if (!rules.holds(DsiCheck.PIXEL_FORMAT, bits == type.bits())) {
            rules.breach(
                    DsiCheck.PIXEL_FORMAT,
                    () -> type.label() + " comes while the chip is set to " + (int) bits + " bits a pixel",
                    "set the chip's pixel format to that of the packets");
        }
    }

    void sync() {
        endLine();
        spoiled = false;
    }

    void frameStart() {
        sync();
        Symbol state = spec.frameLines();
        long height = lines;
        if (inFrame && height > 0 && state != null) {
            values.set(state.slot(), (double) height);
            double most = spec.maxFrameLines().eval(values.slots);
            if (!rules.holds(DsiCheck.FRAME_HEIGHT, !(height > most))) {
                rules.breach(
                        DsiCheck.FRAME_HEIGHT,
                        () -> "the frame that ends here has " + height + " lines; the chip drives at most "
                                + (int) most,
                        "");
            }
        }
        inFrame = true;
        lines = 0;
    }

    /** A packet was dropped. If its header was lost too, it may have been the start of a frame. */
    void lose(boolean header) {
        spoiled = true;
        inFrame &= !header;
    }

    /** An input may end anywhere. */
    void finish() {
        if (unfinished != null && !spoiled) {
            rules.unjudged(
                    DsiCheck.LINE_LENGTH,
                    unfinished,
                    () -> "the input ends after " + pixels + " of a line's " + width
                            + " pixels, so the line is not judged");
        }
    }

    private void endLine() {
        int count = pixels;
        if (count > 0) {
            lines++;
            if (!spoiled && width > 0 && !rules.holds(DsiCheck.LINE_LENGTH, count == width)) {
                rules.breach(
                        DsiCheck.LINE_LENGTH,
                        unfinished == null ? values.here() : unfinished,
                        () -> new Ledger.Words("a line has " + count + " pixels in place of " + width));
            }
        }
        pixels = 0;
        unfinished = null;
    }
}
