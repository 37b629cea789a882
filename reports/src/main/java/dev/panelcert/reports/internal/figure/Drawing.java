package dev.panelcert.reports.internal.figure;

import java.util.ArrayList;
import java.util.List;

/**
 * A figure. It holds no colour: each style names classes of the stylesheet, so that it follows dark mode.
 *
 * @param title what it shows, for a screen reader
 * @param wide whether it scrolls on a narrow screen, rather than shrink
 */
public record Drawing(String title, int width, int height, boolean wide, List<Stroke> strokes, List<Label> labels) {
    /** An SVG path, with the words that show when it is pointed at, or none. */
    public record Stroke(String style, String path, String tip) {}

    /** Words that start at a point, unless the style is {@code middle} or {@code end}. The link may be empty. */
    public record Label(String style, String x, String y, String text, String link) {}

    /** Collects the parts of a drawing. */
    static final class Pen {
        private final List<Stroke> strokes = new ArrayList<>();
        private final List<Label> labels = new ArrayList<>();

        /** A line through points, given as x, y, x, y and so on. */
        void line(String style, double... points) {
            strokes.add(new Stroke(style, path(points), ""));
        }

        void box(String style, double left, double top, double right, double bottom, String tip) {
            strokes.add(new Stroke(style, path(left, top, right, top, right, bottom, left, bottom) + "Z", tip));
        }

        /** A path of no length, which the style's round cap makes a dot. */
        void dot(String style, double x, double y, String tip) {
            strokes.add(new Stroke("dot " + style, path(x, y) + "h0", tip));
        }

        /** A dimension line, with a tick at each end. */
        void span(double left, double right, double y) {
            line("axis", left, y - 4, left, y + 4, left, y, right, y, right, y - 4, right, y + 4);
        }

        void text(String style, double x, double y, String text) {
            link(style, x, y, text, "");
        }

        void link(String style, double x, double y, String text, String link) {
            if (!text.isEmpty()) {
                labels.add(new Label(style, tenths(x), tenths(y), text, link));
            }
        }

        Drawing done(String title, int width, int height, boolean wide) {
            return new Drawing(title, width, height, wide, List.copyOf(strokes), List.copyOf(labels));
        }

        private static String path(double... points) {
            StringBuilder path = new StringBuilder("M");
            for (int i = 0; i < points.length; i++) {
                path.append(i == 0 ? "" : " ").append(tenths(points[i]));
            }
            return path.toString();
        }

        private static String tenths(double value) {
            return Double.toString(Math.round(value * 10) / 10.0);
        }
    }
}
