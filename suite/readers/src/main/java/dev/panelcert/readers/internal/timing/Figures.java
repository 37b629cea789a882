package dev.panelcert.readers.internal.timing;

import dev.panelcert.model.VideoMode;
import dev.panelcert.readers.internal.source.SourceRule;
import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.syntax.Value;
import dev.panelcert.readers.internal.timing.Modes.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the settings of one mode into its figures: units become hertz, and running totals become porches. */
final class Figures {
    private static final double LARGEST = 1e12;

    /** A number and its line or, if it is NaN, the finding that says why. */
    private record Figure(double value, int line, SourceRule rule, String doubt) {
        static Figure of(double value, int line) {
            return new Figure(value, line, SourceRule.TIMING_INCOMPLETE, "");
        }

        static Figure unknown(int line, SourceRule rule, String doubt) {
            return new Figure(Double.NaN, line, rule, doubt);
        }
    }

    private final Search search;
    private final Timing timing;

    Figures(Search search, Timing timing) {
        this.search = search;
        this.timing = timing;
    }

    void fill() {
        Figure clock = figure("pclk");
        put(VideoMode.Key.PCLK, clock != null ? clock : figure("period"));
        axis(
                "h",
                VideoMode.Key.HACTIVE,
                VideoMode.Key.HFP,
                VideoMode.Key.HSYNC,
                VideoMode.Key.HBP,
                VideoMode.Key.HTOTAL);
        axis(
                "v",
                VideoMode.Key.VACTIVE,
                VideoMode.Key.VFP,
                VideoMode.Key.VSYNC,
                VideoMode.Key.VBP,
                VideoMode.Key.VTOTAL);
        for (Term rate : search.find("rate")) {
            timing.frameRate =
                    search.borrowed(rate) ? Double.NaN : rate.setting().value().number();
        }
    }

    private void axis(
            String axis,
            VideoMode.Key activeKey,
            VideoMode.Key frontKey,
            VideoMode.Key syncKey,
            VideoMode.Key backKey,
            VideoMode.Key totalKey) {
        Figure active = figure(activeKey.label());
        Figure front = figure(frontKey.label());
        Figure sync = figure(syncKey.label());
        Figure back = figure(backKey.label());
        Figure start = figure(axis + "start");
        Figure span = front == null ? figure(axis + "span") : null;
        Figure lastBack = figure(axis + "lastback");
        if (lastBack != null) {
            // Each register holds a running total less one.
            Figure lastActive = figure(axis + "lastactive");
            back = minus(lastBack, sync);
            sync = minus(sync, Figure.of(-1, 0));
            active = minus(lastActive, lastBack);
            front = minus(figure(axis + "last"), lastActive);
        } else if (start != null && front == null) {
            Figure end = figure(axis + "end");
            Figure total = figure(axis + "total");
            front = minus(start, active);
            sync = minus(end, start);
            back = minus(total, end);
            if (total != null && ((front != null && front.value < 0) || (back != null && back.value < 0))) {
                put(totalKey, total);
            }
        } else if (span != null) {
            front = minus(minus(span, active), back);
            back = minus(back, sync);
            timing.assume(
                    "beside a total and no front porch, a back porch includes the sync pulse, as Allwinner's does");
        }
        put(activeKey, active);
        put(frontKey, front);
        put(syncKey, sync);
        put(backKey, back);
    }

    private static @Nullable Figure minus(@Nullable Figure later, @Nullable Figure earlier) {
        if (later == null || earlier == null) {
            return null;
        }
        if (Double.isNaN(later.value) || Double.isNaN(earlier.value)) {
            return Double.isNaN(later.value) ? later : earlier;
        }
        return Figure.of(later.value - earlier.value, later.line);
    }

    private void put(VideoMode.Key key, @Nullable Figure figure) {
        if (figure == null) {
            return;
        }
        boolean porch = key == VideoMode.Key.HFP
                || key == VideoMode.Key.HBP
                || key == VideoMode.Key.VFP
                || key == VideoMode.Key.VBP;
        boolean overlaps = porch
                && timing.values.containsKey(key.label().startsWith("h") ? VideoMode.Key.HTOTAL : VideoMode.Key.VTOTAL);
        // A size of 0 only holds the place of one that is set at run time.
        int least = key == VideoMode.Key.HACTIVE || key == VideoMode.Key.VACTIVE ? 1 : 0;
        boolean possible = key == VideoMode.Key.PCLK
                ? figure.value > 0
                : (figure.value >= least || overlaps) && figure.value == Math.rint(figure.value) && figure.value < 1e9;
        if (possible) {
            timing.values.put(key, figure.value);
            timing.lines.put(key, figure.line);
            return;
        }
        String why = Double.isNaN(figure.value) ? figure.doubt : "it cannot be " + Timing.plain(figure.value);
        timing.doubts.put(
                key,
                figure.rule.at(
                        figure.line,
                        key.label() + " is not judged: " + why,
                        "settle it with --mode '" + key.label() + "=...'"));
    }

    private @Nullable Figure figure(String name) {
        List<Term> found = search.find(name);
        if (found.isEmpty()) {
            return null;
        }
        Term term = found.get(0);
        Setting setting = term.setting();
        for (Term other : found) {
            if (other.setting().value() instanceof Value.Unknown unknown) {
                return Figure.unknown(other.setting().line(), SourceRule.TIMING_INCOMPLETE, unknown.reason());
            }
            if (!(Math.abs(other.setting().value().number()) < LARGEST)) {
                return Figure.unknown(other.setting().line(), SourceRule.TIMING_INCOMPLETE, "it is too large");
            }
            if (scaled(other) != scaled(term)) {
                Guard guard = setting.guard() != null
                        ? setting.guard()
                        : other.setting().guard();
                return Figure.unknown(
                        setting.line(),
                        SourceRule.TIMING_CONFLICT,
                        quote(setting) + ", but " + quote(other.setting())
                                + (guard == null ? "" : "; " + guard.reason()));
            }
        }
        for (Guard guard = setting.guard(); guard != null && found.size() == 1; guard = guard.outer()) {
            timing.assume(guard.assumption());
        }
        if (search.borrowed(term)) {
            timing.assume(name + " is taken from " + setting.name() + " on line " + setting.line());
        }
        double unit = unit(term);
        if (unit != 1 && term.alias().hertz() == 0 && search.find("hstart").isEmpty()) {
            timing.assume(
                    setting.name() + " names no unit, and by its size is taken as " + (unit > 1e3 ? "MHz" : "kHz"));
        }
        return Figure.of(scaled(term), setting.line());
    }

    private static String quote(Setting setting) {
        return setting.name() + " is " + Timing.plain(setting.value().number()) + " on line " + setting.line();
    }

    private double scaled(Term term) {
        double value = term.setting().value().number();
        if (term.alias().term().equals("period")) {
            // Some vendors' kernels keep hertz in this field. No panel has a period of a microsecond.
            return value >= 1e6 || value <= 0 ? value : Math.rint(1e12 / value);
        }
        return term.alias().term().equals("pclk") ? Math.rint(value * unit(term)) : value;
    }

    private double unit(Term term) {
        Alias alias = term.alias();
        double value = term.setting().value().number();
        if (!alias.term().equals("pclk")) {
            return 1;
        } else if (alias.hertz() > 0) {
            return alias.hertz();
        } else if (alias.spelling().equals("clock") && !search.find("hstart").isEmpty()) {
            return 1e3; // A DRM mode, where a figure in hertz is the driver's bug.
        }
        return value >= 1e6 || value <= 0 ? 1 : value >= 1000 ? 1e3 : 1e6;
    }
}
