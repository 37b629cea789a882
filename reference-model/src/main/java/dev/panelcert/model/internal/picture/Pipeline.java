package dev.panelcert.model.internal.picture;

import dev.panelcert.model.Outcome;
import dev.panelcert.model.internal.Result;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Picture;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.formula.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts a frame through a device's stages, in the state that a run left. */
public final class Pipeline {
    private static final String DARK =
            "a blank panel is drawn black; its real shade depends on the glass and backlight";

    private final DeviceSpec device;
    private final double[] slots;
    private final Causes causes;
    private final List<Rendering.Step> steps = new ArrayList<>();
    private final List<String> gaps = new ArrayList<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    /** Once the picture is not known, no stage can act on it but one that replaces it. */
    private boolean lost;

    private Pipeline(DeviceSpec device, double[] slots) {
        this.device = device;
        this.slots = slots;
        causes = new Causes(device, slots);
    }

    /** What the panel shows when it is sent {@code image}, or the test card if that is null. */
    public static Rendering render(Device device, Outcome outcome, @Nullable Frame image) {
        return new Pipeline(DeviceSpec.of(device), ((Result) outcome).slots()).run(pictureOf(device), image);
    }

    /** Throws BadInputException for a device that has none. */
    public static Picture pictureOf(Device device) {
        Picture picture = DeviceSpec.of(device).picture();
        if (picture == null) {
            throw new BadInputException(
                    "there is nothing to draw: the description of " + device.id() + " has no [picture] section");
        }
        return picture;
    }

    private Rendering run(Picture picture, @Nullable Frame image) {
        assumptions.addAll(picture.assumes());
        int width = side("width", picture.width(), image == null ? picture.usualWidth() : image.width());
        int height = side("height", picture.height(), image == null ? picture.usualHeight() : image.height());
        String sizing = causes.known(List.of(picture.width(), picture.height()));
        if (!sizing.isEmpty()) {
            steps.add(new Rendering.Step(
                    "The picture is " + width + " x " + height, sizing, device.cite(picture.source())));
        }
        if (image != null && (image.width() != width || image.height() != height)) {
            assumptions.add("the host stretches the image from " + image.width() + " x " + image.height() + " to "
                    + width + " x " + height + ", taking the nearest pixel");
        }
        Frame frame = image == null ? Cards.test(width, height) : image.stretched(width, height);
        for (Picture.Stage stage : picture.stages()) {
            frame = pass(stage, frame);
        }
        Rendering.Step off = whyOff(device, slots);
        if (off != null) {
            steps.add(off);
            assumptions.add(DARK);
            frame = frame.recoloured(pixel -> Frame.BLACK);
        } else if (Double.isNaN(device.outputsOn().eval(slots))) {
            assumptions.add("the outputs are on, as " + causes.unknown(List.of(device.outputsOn())));
        }
        return new Rendering(frame, List.copyOf(steps), List.copyOf(gaps), List.copyOf(assumptions));
    }

    /** Why the chip is known to drive nothing, or null. */
    static Rendering.@Nullable Step whyOff(DeviceSpec device, double[] slots) {
        Pin reset = device.resetPin();
        Formula decides;
        String state;
        if (slots[Signal.POWERED.slot()] == 0) {
            decides = Formula.FALSE;
            state = "a supply is off";
        } else if (reset != null && slots[reset.symbol().slot()] == reset.resetsAt()) {
            decides = Formula.of(reset.symbol(), false);
            state = "the chip is held in reset";
        } else if (device.outputsOn().eval(slots) == 0) {
            decides = device.outputsOn();
            state = "the chip is asleep or in standby";
        } else {
            return null;
        }
        return new Rendering.Step(
                "The panel is blank: " + state, new Causes(device, slots).known(List.of(decides)), device.cite(""));
    }

    private int side(String name, Formula formula, int fallback) {
        double value = formula.eval(slots);
        if (Double.isNaN(value)) {
            assumptions.add("the " + name + " is " + fallback + ", as " + causes.unknown(List.of(formula)));
            return fallback;
        }
        if (value < 1 || value > Picture.LONGEST_SIDE) {
            throw new BadInputException(
                    "cannot draw a " + name + " of " + formula.unit().format(value)
                            + " pixels; it must be 1 to " + Picture.LONGEST_SIDE + ". It comes from " + formula + ": "
                            + causes.known(List.of(formula)));
        }
        return (int) value;
    }

    private Frame pass(Picture.Stage stage, Frame in) {
        double when = stage.when().eval(slots);
        if (when == 0) {
            return in;
        }
        Picture.Action action = stage.action();
        List<Formula> inputs = new ArrayList<>(List.of(stage.when()));
        inputs.addAll(action.arguments());
        double[] values =
                action.arguments().stream().mapToDouble(f -> f.eval(slots)).toArray();
        if (Double.isNaN(when) || !Arrays.stream(values).allMatch(Double::isFinite)) {
            gaps.add("\"" + stage.summary() + "\" is left out, as " + causes.unknown(inputs));
            return in;
        }
        if (action instanceof Picture.Crc crc) {
            sum(stage, crc, in, inputs);
            return in;
        }
        Frame out = Pixels.apply(action, values, slots, in);
        if (out == null) {
            return in;
        }
        say(stage, stage.summary(), inputs);
        if (action == Picture.Plain.BLANK) {
            assumptions.add(DARK);
        }
        if (action == Picture.Plain.BLANK || action == Picture.Plain.UNDRAWN || action instanceof Picture.Pattern) {
            lost = action == Picture.Plain.UNDRAWN;
            return out;
        }
        return lost ? in : out;
    }

    private void sum(Picture.Stage stage, Picture.Crc spec, Frame frame, List<Formula> inputs) {
        double bits = spec.bits().eval(slots);
        if (!List.of(8.0, 16.0, 24.0, 32.0).contains(bits) || lost) {
            gaps.add("\"" + stage.summary() + "\" is left out: it needs a known frame, and 8, 16, 24 or 32 bits");
            return;
        }
        FrameCrc crc = new FrameCrc(
                (int) bits,
                (long) spec.polynomial().eval(slots),
                spec.seedOnes().holds(slots),
                spec.blueFirst().holds(slots),
                spec.reflected().holds(slots),
                spec.lowByteFirst().holds(slots));
        String unused = spec.enabled().eval(slots) == 0
                ? "; the chip does not compute it while " + causes.known(List.of(spec.enabled()))
                : "";
        say(stage, stage.summary() + ": " + crc.hex(crc.of(frame)) + " (" + crc.describe() + ")" + unused, inputs);
    }

    private void say(Picture.Stage stage, String text, List<Formula> inputs) {
        steps.add(new Rendering.Step(text, causes.known(inputs), device.cite(stage.source())));
        assumptions.addAll(stage.assumes());
    }
}
