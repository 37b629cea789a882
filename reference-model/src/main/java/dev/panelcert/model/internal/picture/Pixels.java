package dev.panelcert.model.internal.picture;

import dev.panelcert.spec.internal.Curve;
import dev.panelcert.spec.internal.Picture;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** What each action does to a frame. {@code values} are its arguments, all known. */
final class Pixels {
    private static final double[] IDENTITY = {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0};

    private Pixels() {}

    /** The new frame, or null if these settings would change no frame at all. */
    static @Nullable Frame apply(Picture.Action action, double[] values, double[] slots, Frame in) {
        if (action instanceof Picture.Plain plain) {
            return plain(plain, in);
        }
        if (action instanceof Picture.Depth) {
            return lookUp(in, (component, level) -> repeated(level, (int) values[component]));
        }
        if (action instanceof Picture.Partial) {
            return in.redrawn((x, y) -> y >= values[0] && y <= values[1] ? in.at(x, y) : Frame.BLACK);
        }
        if (action instanceof Picture.Matrix) {
            return Arrays.equals(values, IDENTITY)
                    ? null
                    : in.recoloured(p -> Frame.pixel(mixed(p, 0, values), mixed(p, 1, values), mixed(p, 2, values)));
        }
        if (action instanceof Picture.Pattern pattern) {
            return in.redrawn((x, y) -> {
                String row =
                        pattern.tile().get(y / pattern.cell() % pattern.tile().size());
                int first = 3 * (row.charAt(x / pattern.cell() % row.length()) - '0');
                return Frame.pixel(values[first], values[first + 1], values[first + 2]);
            });
        }
        return action instanceof Picture.Gamma gamma ? gamma(gamma, slots, in) : null;
    }

    private static Frame plain(Picture.Plain action, Frame in) {
        return switch (action) {
            case MIRROR_X -> in.redrawn((x, y) -> in.at(in.width() - 1 - x, y));
            case MIRROR_Y -> in.redrawn((x, y) -> in.at(x, in.height() - 1 - y));
            case SWAP -> in.recoloured(pixel -> Integer.reverseBytes(pixel) >>> 8);
            case INVERT -> in.recoloured(pixel -> ~pixel);
            case BLANK -> in.recoloured(pixel -> Frame.BLACK);
            case UNDRAWN -> Cards.undrawn(in.width(), in.height());
            case NOTE -> in;
        };
    }

    private static int repeated(int level, int bits) {
        if (bits < 1 || bits >= 8) {
            return bits < 1 ? 0 : level;
        }
        int top = level & (0xFF00 >> bits);
        int filled = 0;
        for (int shift = 0; shift < 8; shift += bits) {
            filled |= top >> shift;
        }
        return filled;
    }

    private static double mixed(int pixel, int to, double[] values) {
        double sum = values[9 + to];
        for (int from = 0; from < 3; from++) {
            sum += values[3 * to + from] * Frame.level(pixel, from);
        }
        return sum;
    }

    private static @Nullable Frame gamma(Picture.Gamma gamma, double[] slots, Frame in) {
        double[][] means = new double[3][256];
        for (int component = 0; component < 3; component++) {
            for (Curve curve : gamma.curves().get(component)) {
                double[] levels = curve.levels(slots);
                for (int code = 0; code < 256; code++) {
                    means[component][code] +=
                            levels[code] / gamma.curves().get(component).size();
                }
            }
        }
        return lookUp(in, (component, level) -> (int) Math.round(means[component][level] * 255 / gamma.full()));
    }

    private static @Nullable Frame lookUp(Frame in, IntBinaryOperator byComponentAndLevel) {
        int[][] table = new int[3][256];
        boolean changes = false;
        for (int component = 0; component < 3; component++) {
            for (int level = 0; level < 256; level++) {
                table[component][level] = byComponentAndLevel.applyAsInt(component, level);
                changes |= table[component][level] != level;
            }
        }
        return changes
                ? in.recoloured(p -> Frame.pixel(
                        table[0][Frame.level(p, 0)], table[1][Frame.level(p, 1)], table[2][Frame.level(p, 2)]))
                : null;
    }
}
