package dev.panelcert.reports.internal.figure;

import dev.panelcert.model.Event;
import dev.panelcert.model.Finding;
import dev.panelcert.model.internal.Step;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.formula.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rails, pins, video and bus traffic in their order. Waits run from nanoseconds to seconds, so it is not to scale: each
 * moment has a column, and the time between two columns is written above them.
 */
public final class Timeline {
    /** Further moments are left out. */
    public static final int MOST_MOMENTS = 120;

    private static final long SAME_BURST = 1_000_000_000L;
    private static final int COLUMN = 78;
    private static final int LANE = 36;
    private static final int ROW = 26;
    private static final int TOP = 34;
    private static final int LEFT = 96;
    private static final int LONGEST_NAME = 11;
    private static final int MOST_IN_A_TIP = 12;

    /**
     * A dimension that ends at a step.
     *
     * @param from the step at which it starts
     * @param link empty for none
     */
    public record Span(Step from, Step to, String words, String link) {}

    private record Level(String lane, boolean high, String words) {}

    private static final class Moment {
        final Map<String, Level> levels = new LinkedHashMap<>();
        final List<Step> steps = new ArrayList<>();
        final String gap;

        Moment(String gap) {
            this.gap = gap;
        }

        Step last() {
            return steps.get(steps.size() - 1);
        }
    }

    private final List<Moment> moments = new ArrayList<>();
    private final Set<String> lanes = new LinkedHashSet<>();
    private final Drawing.Pen pen = new Drawing.Pen();
    private boolean cut;

    /** A step that is {@code alone} shares its column with no other. */
    public Timeline(List<Step> steps, Predicate<Step> alone) {
        boolean timed = true;
        for (Step step : steps) {
            Event event = step.event();
            timed &= !(event instanceof Event.UnknownDelay);
            Level level = level(event);
            if (level == null && address(event).isEmpty()) {
                continue;
            }
            Moment last = moments.isEmpty() ? null : moments.get(moments.size() - 1);
            long gap = last == null ? 0 : step.picoseconds() - last.last().picoseconds();
            // Raw packets have an unknown delay after each, and are one burst all the same.
            boolean joins = last != null
                    && !alone.test(step)
                    && !alone.test(last.last())
                    && (level == null
                            ? last.levels.isEmpty() && gap < SAME_BURST && (timed || event instanceof Event.Dsi)
                            : timed && gap == 0 && !last.levels.isEmpty() && !last.levels.containsKey(level.lane()));
            if (last == null || !joins) {
                cut = moments.size() == MOST_MOMENTS;
                if (cut) {
                    break;
                }
                last = new Moment(!timed ? "unknown" : gap == 0 ? "no wait" : Unit.SECOND.format(rounded(gap)));
                moments.add(last);
            }
            last.steps.add(step);
            timed = true;
            if (level != null) {
                last.levels.put(level.lane(), level);
                lanes.add(level.lane());
            }
        }
    }

    /** Whether moments were left out. */
    public boolean isCut() {
        return cut;
    }

    /** With the time between each two moments, or null if nothing happens. {@code link} gives a finding's address. */
    public @Nullable Drawing draw(List<Finding> findings, Function<Finding, String> link) {
        for (int i = 1; i < moments.size(); i++) {
            dimension(i - 1, i, 0, moments.get(i).gap, "");
        }
        return draw(1, findings, link);
    }

    /** With only these dimensions, or null if nothing happens. They come in the order in which they end. */
    public @Nullable Drawing draw(List<Span> spans) {
        List<Integer> rowEnds = new ArrayList<>();
        for (Span span : spans) {
            int from = column(span.from());
            int to = column(span.to());
            if (from >= 0 && to >= 0) {
                int row = 0;
                while (row < rowEnds.size() && rowEnds.get(row) > from) {
                    row++;
                }
                if (row == rowEnds.size()) {
                    rowEnds.add(to);
                }
                rowEnds.set(row, to);
                dimension(from, to, row, span.words(), span.link());
            }
        }
        return draw(rowEnds.size(), List.of(), finding -> "");
    }

    /** The column of a step, or -1 if it is not drawn. */
    private int column(Step step) {
        return IntStream.range(0, moments.size())
                .filter(i -> moments.get(i).steps.contains(step))
                .findFirst()
                .orElse(-1);
    }

    private void dimension(int from, int to, int row, String words, String link) {
        int y = TOP + row * ROW - 12;
        pen.span(x(from), x(to), y);
        pen.link("middle", (x(from) + x(to)) / 2.0, y - 7, words, link);
    }

    private @Nullable Drawing draw(int rows, List<Finding> findings, Function<Finding, String> link) {
        if (moments.isEmpty()) {
            return null;
        }
        int y = TOP + Math.max(0, rows - 1) * ROW;
        for (String lane : lanes) {
            lane(lane, y);
            y += LANE;
        }
        if (moments.stream().anyMatch(each -> each.levels.isEmpty())) {
            traffic(y);
            y += LANE + 10;
        }
        y += marks(findings, link, y) ? 24 : 0;
        for (int i = 0; i < moments.size(); i++) {
            pen.line("grid", x(i), TOP - 8, x(i), y);
        }
        return pen.done("Timeline", x(moments.size()), y + 4, true);
    }

    private static int x(int column) {
        return LEFT + 20 + column * COLUMN;
    }

    /** Four digits fit a column. They are cut and not rounded, so that a short wait never reads as long enough. */
    private static double rounded(long picoseconds) {
        return new BigDecimal(picoseconds, new MathContext(4, RoundingMode.DOWN)).doubleValue() / 1e12;
    }

    private void lane(String lane, int top) {
        pen.text("", 2, top + 20, cut(lane, LONGEST_NAME));
        DoubleStream.Builder points = DoubleStream.builder();
        double y = Double.NaN;
        for (int i = 0; i < moments.size(); i++) {
            Level level = moments.get(i).levels.get(lane);
            if (level != null) {
                if (Double.isNaN(y)) {
                    // The input gives no level before the first.
                    y = top + 26;
                    pen.line("earlier", LEFT, y, x(i), y);
                }
                points.add(x(i)).add(y);
                y = top + (level.high() ? 6 : 26);
                points.add(x(i)).add(y);
                pen.text("faint tiny", x(i) + 5, top + 21, level.words());
            }
        }
        pen.line("trace", points.add(x(moments.size()) - 10).add(y).build().toArray());
    }

    private void traffic(int top) {
        pen.text("", 2, top + 20, "bus");
        pen.line("axis", LEFT, top + 16, x(moments.size()) - 10, top + 16);
        for (int i = 0; i < moments.size(); i++) {
            Moment moment = moments.get(i);
            if (moment.levels.isEmpty()) {
                int count = moment.steps.size();
                String first = address(moment.steps.get(0).event());
                String tip = moment.steps.stream()
                        .limit(MOST_IN_A_TIP)
                        .map(step -> step.title().isEmpty() ? address(step.event()) : step.title())
                        .collect(Collectors.joining("\n", "", count > MOST_IN_A_TIP ? "\n…" : ""));
                pen.box("burst", x(i), top + 4, x(i) + COLUMN - 8, top + 28, tip);
                double middle = x(i) + (COLUMN - 8) / 2.0;
                pen.text(
                        "middle",
                        middle,
                        top + 21,
                        count == 1 || first.equals("DSI")
                                ? first
                                : first + "…" + address(moment.last().event()));
                String name = moment.last().title().replaceFirst(" \\(\\w+h\\).*|^not in the datasheet", "");
                pen.text(
                        "middle faint tiny",
                        middle,
                        top + 41,
                        count > 1 ? count + " transfers" : cut(name, LONGEST_NAME));
            }
        }
    }

    private static String cut(String text, int width) {
        return text.length() > width ? text.substring(0, width - 1) + "…" : text;
    }

    /** Marks each moment with its gravest finding, and says whether there was one. */
    private boolean marks(List<Finding> findings, Function<Finding, String> link, int top) {
        Map<Integer, Finding> gravest = new TreeMap<>();
        for (Finding finding : findings) {
            if (finding.severity() != Severity.NOTE) {
                IntStream.range(0, moments.size())
                        .filter(i -> holds(moments.get(i), finding))
                        .findFirst()
                        .ifPresent(i -> gravest.merge(
                                i,
                                finding,
                                (one, other) -> other.severity().compareTo(one.severity()) > 0 ? other : one));
            }
        }
        gravest.forEach((i, finding) -> {
            String severity = finding.severity().label();
            pen.link(severity, x(i) + 3, top + 14, "▲ " + severity, link.apply(finding));
        });
        return !gravest.isEmpty();
    }

    private static boolean holds(Moment moment, Finding finding) {
        if (finding.line() > 0) {
            return moment.steps.stream().anyMatch(step -> step.line() == finding.line());
        }
        return finding.offset() < 0
                && finding.picoseconds() >= moment.steps.get(0).picoseconds()
                && finding.picoseconds() <= moment.last().picoseconds();
    }

    private static @Nullable Level level(Event event) {
        if (event instanceof Event.Power power) {
            return new Level(power.rail(), power.volts() != 0, Unit.VOLT.format(power.volts()));
        } else if (event instanceof Event.Pin pin) {
            return new Level(pin.name(), pin.high(), "");
        } else if (event instanceof Event.Video video) {
            return new Level("video", video.on(), video.on() ? "running" : "");
        }
        return event instanceof Event.Mode ? new Level("video", true, "running") : null;
    }

    /** Empty for an event that is not traffic. */
    private static String address(Event event) {
        if (event instanceof Event.Write write) {
            return Register.hex(write.address());
        } else if (event instanceof Event.Read read) {
            return Register.hex(read.address());
        } else if (event instanceof Event.Dsi || event instanceof Event.Escape) {
            return "DSI";
        }
        return event instanceof Event.UnknownWrite ? "?" : "";
    }
}
