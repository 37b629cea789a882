package dev.panelcert.model.internal.picture;

import dev.panelcert.model.Outcome;
import dev.panelcert.model.internal.Result;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Picture;
import dev.panelcert.spec.internal.formula.Formula;
import java.util.ArrayList;
import java.util.List;

/** The signs on the first source outputs and gate lines, enlarged. */
public final class PolarityMap {
    private static final int SIDE = 12;
    private static final int CELL = 27;
    private static final int FRAMES = 16;

    private PolarityMap() {}

    /** Draws the first frame. Throws BadInputException if the device or the run does not give the pattern. */
    public static Rendering render(Device device, Outcome outcome) {
        DeviceSpec spec = DeviceSpec.of(device);
        Picture.Polarity polarity = Pipeline.pictureOf(device).polarity();
        if (polarity == null) {
            throw new BadInputException("the description of " + device.id()
                    + " has no [picture.polarity] section; leave out --polarity to draw the picture");
        }
        double[] slots = ((Result) outcome).slots();
        Causes causes = new Causes(spec, slots);
        List<Formula> inputs = List.of(polarity.firstPositive(), polarity.lines());
        if (inputs.stream().anyMatch(formula -> Double.isNaN(formula.eval(slots)))) {
            throw new BadInputException("cannot draw the polarity, as " + causes.unknown(inputs));
        }
        boolean first = polarity.firstPositive().holds(slots);
        int lines = (int) polarity.lines().eval(slots);
        String source = spec.cite(polarity.source());
        List<Rendering.Step> steps = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        steps.add(new Rendering.Step(
                polarity.summary() + ": odd outputs start " + (first ? "positive" : "negative")
                        + ", even outputs are opposite, and the sign "
                        + (lines < 1 ? "holds down the frame" : "changes every " + lines + " gate line")
                        + (lines > 1 ? "s" : ""),
                causes.known(inputs),
                source));
        Formula period = polarity.period();
        if (period != null && Double.isNaN(period.eval(slots))) {
            gaps.add("the order of frames is left out, as " + causes.unknown(List.of(period)));
        } else if (period != null) {
            steps.add(
                    new Rendering.Step(frames(first, (int) period.eval(slots)), causes.known(List.of(period)), source));
        }
        Rendering.Step off = Pipeline.whyOff(spec, slots);
        if (off != null) {
            steps.add(off);
        }
        Frame frame = new Frame(SIDE * CELL, SIDE * CELL, (x, y) -> {
            boolean positive = first == ((x / CELL + (lines < 1 ? 0 : y / CELL / lines)) % 2 == 0);
            if (x % CELL == 0 || y % CELL == 0) {
                return Frame.BLACK;
            }
            boolean ink = new Lettering(positive ? "+" : "-", 6, 6, 3).covers(x % CELL, y % CELL);
            return ink ? Frame.WHITE : positive ? 0xC03020 : 0x2050C0;
        });
        return new Rendering(frame, List.copyOf(steps), List.copyOf(gaps), polarity.assumes());
    }

    private static String frames(boolean first, int period) {
        StringBuilder text = new StringBuilder("Frames 1 to " + FRAMES + " start");
        for (int frame = 0; frame < FRAMES; frame++) {
            text.append(first == ((frame + (period < 1 ? 0 : frame / period)) % 2 == 0) ? " +" : " -");
        }
        return text + (period < 1 ? "" : "; the order turns over every " + period + " frames");
    }
}
