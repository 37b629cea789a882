package dev.panelcert.model.internal.picture;

import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** A picture that never changes. A pixel is 0xRRGGBB, and (0, 0) is at the top left. */
public final class Frame {
    static final int BLACK = 0;
    static final int WHITE = 0xFFFFFF;

    private final int width;
    private final int height;
    private final int[] pixels;

    /** Asks {@code pixel} for each x and y. */
    public Frame(int width, int height, IntBinaryOperator pixel) {
        this.width = width;
        this.height = height;
        pixels = new int[Math.multiplyExact(width, height)];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                pixels[y * width + x] = pixel.applyAsInt(x, y) & WHITE;
            }
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int at(int x, int y) {
        return pixels[y * width + x];
    }

    Frame redrawn(IntBinaryOperator pixel) {
        return new Frame(width, height, pixel);
    }

    Frame recoloured(IntUnaryOperator colour) {
        return redrawn((x, y) -> colour.applyAsInt(at(x, y)));
    }

    /** Takes the nearest pixel, so that no new colour appears. */
    Frame stretched(int toWidth, int toHeight) {
        return new Frame(toWidth, toHeight, (x, y) -> at(x * width / toWidth, y * height / toHeight));
    }

    /** Component 0 is red, 1 green and 2 blue. */
    static int level(int pixel, int component) {
        return (pixel >> (16 - 8 * component)) & 0xFF;
    }

    /** Rounds each level to the nearest, and clamps it. */
    static int pixel(double red, double green, double blue) {
        return (clamped(red) << 16) | (clamped(green) << 8) | clamped(blue);
    }

    private static int clamped(double level) {
        return (int) Math.max(0, Math.min(255, Math.round(level)));
    }
}
