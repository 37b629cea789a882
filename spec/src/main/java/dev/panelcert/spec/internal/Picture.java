package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.formula.Formula;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a chip does to a frame on its way to the glass.
 *
 * @param usualWidth drawn while {@code width} is unknown; {@code usualHeight} alike
 * @param stages in the order in which the pixels pass them
 */
public record Picture(
        Formula width,
        Formula height,
        int usualWidth,
        int usualHeight,
        List<String> assumes,
        List<Stage> stages,
        @Nullable Polarity polarity,
        String source) {

    /** The longest side that is drawn, in pixels. */
    public static final int LONGEST_SIDE = 4096;

    /**
     * One step, taken while {@code when} holds.
     *
     * @param assumes what drawing it takes as given
     */
    public record Stage(Action action, Formula when, String summary, List<String> assumes, String source) {}

    /** What a stage does. Levels run from 0 to 255, and colours come as red, green, blue. */
    public sealed interface Action {
        /** The formulas that parameterise it. */
        default List<Formula> arguments() {
            return List.of();
        }
    }

    /** The actions that take no parameter. */
    public enum Plain implements Action {
        MIRROR_X,
        MIRROR_Y,
        SWAP,
        INVERT,
        BLANK,
        UNDRAWN,
        NOTE
    }

    /** Keeps the top bits of each colour, and repeats them in the bits below. The arguments are the three counts. */
    public record Depth(List<Formula> arguments) implements Action {}

    /** Shows only some rows. The arguments are the first and the last, from 0. */
    public record Partial(List<Formula> arguments) implements Action {}

    /** Mixes the colours. The arguments are nine gains, row by row, and then three offsets. */
    public record Matrix(List<Formula> arguments) implements Action {}

    /**
     * Replaces the frame by a repeated tile.
     *
     * @param arguments three levels for each colour
     * @param tile rows of digits, each the index of a colour
     * @param cell the side of one digit, in pixels
     */
    public record Pattern(List<Formula> arguments, List<String> tile, int cell) implements Action {}

    /**
     * Looks each level up.
     *
     * @param curves for each colour, the curves whose mean is drawn
     * @param full the output that stands for level 255
     */
    public record Gamma(List<List<Curve>> curves, int full) implements Action {
        @Override
        public List<Formula> arguments() {
            return curves.stream()
                    .flatMap(List::stream)
                    .flatMap(curve -> curve.taps().stream())
                    .map(Curve.Tap::level)
                    .toList();
        }
    }

    /** Sums the frame as it stands, and leaves it alone. */
    public record Crc(
            Formula bits,
            Formula polynomial,
            Formula seedOnes,
            Formula blueFirst,
            Formula reflected,
            Formula lowByteFirst,
            Formula enabled)
            implements Action {
        @Override
        public List<Formula> arguments() {
            return List.of(bits, polynomial, seedOnes, blueFirst, reflected, lowByteFirst);
        }
    }

    /**
     * The signs that the source outputs drive. Neighbouring outputs are always opposite.
     *
     * @param firstPositive the sign of the first output on the first line of the first frame
     * @param lines the gate lines between two changes of sign, or 0 for no change
     * @param period frames alternate, but for a repeat after this many (0 for never); null if the host decides
     */
    public record Polarity(
            Formula firstPositive,
            Formula lines,
            @Nullable Formula period,
            String summary,
            List<String> assumes,
            String source) {}
}
