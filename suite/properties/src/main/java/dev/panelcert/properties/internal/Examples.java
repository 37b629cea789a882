package dev.panelcert.properties.internal;

import dev.panelcert.model.Event;
import dev.panelcert.model.Model;
import dev.panelcert.model.Outcome;
import dev.panelcert.model.VideoMode;
import dev.panelcert.properties.internal.generate.Bench;
import dev.panelcert.properties.internal.generate.Directed;
import dev.panelcert.properties.internal.generate.Signals;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Rule;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.RuleSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Short traces for any device, made from its description. The same description always gives the same traces. */
public final class Examples {
    private static final int MOST_ATTEMPTS = 3000;
    private static final int MOST_ATTEMPTS_TO_KEEP = 300;
    private static final int ENOUGH_HITS = 4;

    private Examples() {}

    /** From cold to ready for commands, with no error or warning if the search finds a way. It ends with a rest. */
    public static List<Event> startUp(Device device) {
        return Bench.of(device).startUp();
    }

    /** A mode that suits the chip as it resets. */
    public static VideoMode mode(Device device) {
        return Signals.mode(Bench.of(device).nominal());
    }

    /** A short trace that breaks a rule, and as few others as can be found, when it is judged strictly. */
    public static Optional<List<Event>> breaking(Device device, Rule rule) {
        return hits(device, rule, true, () -> false)
                .limit(ENOUGH_HITS)
                .map(events -> shorten(device, rule, events))
                .min(Comparator.comparingLong((List<Event> events) -> others(judge(device, events), rule))
                        .thenComparingInt(List::size));
    }

    /** The first trace that a fixed search finds to break or to keep a rule, unless it is told to stop. */
    public static Optional<List<Event>> first(Device device, Rule rule, boolean breaking, BooleanSupplier stop) {
        return hits(device, rule, breaking, stop).findFirst();
    }

    private static Stream<List<Event>> hits(Device device, Rule rule, boolean breaking, BooleanSupplier stop) {
        Bench bench = Bench.of(device);
        return LongStream.range(0, breaking ? MOST_ATTEMPTS : MOST_ATTEMPTS_TO_KEEP)
                .takeWhile(seed -> !stop.getAsBoolean())
                .mapToObj(seed -> Directed.stream(bench, (RuleSpec) rule, breaking, seed))
                .filter(events -> {
                    Outcome.Coverage coverage = coverage(judge(device, events), rule);
                    return breaking ? coverage.tripped() > 0 : coverage.met() > 0 && coverage.tripped() == 0;
                });
    }

    /** Drops runs of events, long ones first, while the rule stays broken and no other joins it. */
    private static List<Event> shorten(Device device, Rule rule, List<Event> start) {
        List<Event> events = start;
        long others = others(judge(device, events), rule);
        for (int run = Math.max(1, events.size() / 2); run > 0; run /= 2) {
            for (int from = events.size() - run; from >= 0; from = Math.min(from, events.size()) - run) {
                List<Event> shorter = new ArrayList<>(events);
                shorter.subList(from, from + run).clear();
                Outcome outcome = judge(device, shorter);
                if (coverage(outcome, rule).tripped() > 0 && others(outcome, rule) <= others) {
                    events = shorter;
                    others = others(outcome, rule);
                }
            }
        }
        return List.copyOf(events);
    }

    private static long others(Outcome outcome, Rule rule) {
        return outcome.findings().stream()
                .filter(finding ->
                        finding.severity() != Severity.NOTE && !finding.rule().equals(rule.id()))
                .count();
    }

    private static Outcome.Coverage coverage(Outcome outcome, Rule rule) {
        return Objects.requireNonNull(outcome.coverage().get(rule.id()));
    }

    private static Outcome judge(Device device, List<Event> events) {
        return Model.judge(device, events, true);
    }
}
