package dev.panelcert.properties.internal.laws;

import dev.panelcert.model.Event;
import dev.panelcert.model.Outcome;
import dev.panelcert.model.VideoMode;
import dev.panelcert.properties.internal.generate.Bounds;
import dev.panelcert.properties.internal.generate.Draft;
import dev.panelcert.properties.internal.generate.Generators;
import dev.panelcert.properties.internal.generate.Goal;
import dev.panelcert.properties.internal.generate.Host;
import dev.panelcert.properties.internal.generate.Signals;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.List;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Label("limits")
final class LimitLaws extends Laws {
    @Property
    @Label("A video mode passes on a limit and fails one step beyond it")
    void modeEdges(@ForAll("videoValues") Symbol symbol, @ForAll("seeds") long seed) {
        edge(symbol, seed);
    }

    @Property
    @Label("A rail or a bus passes on a limit and fails one step beyond it")
    void supplyAndBusEdges(@ForAll("levels") Symbol symbol, @ForAll("seeds") long seed) {
        edge(symbol, seed);
    }

    @Property
    @Label("A register code passes on a limit and fails one step beyond it")
    void codeEdges(@ForAll("fields") Symbol symbol, @ForAll("seeds") long seed) {
        edge(symbol, seed);
    }

    @Property
    @Label("The frame rate is the clock over the totals")
    void frameRate(@ForAll("videoValues") Symbol symbol, @ForAll("seeds") long seed) {
        Host host = new Host(bench, List.of(), seed);
        host.set(symbol, host.any(bench.axis(symbol).edges(bench.nominal())));
        List<Event> events = host.draft().events();
        Assume.that(!events.isEmpty() && events.get(events.size() - 1) instanceof Event.Mode);
        VideoMode mode = ((Event.Mode) events.get(events.size() - 1)).mode();
        double line = mode.get(VideoMode.Key.HACTIVE)
                + mode.get(VideoMode.Key.HFP)
                + mode.get(VideoMode.Key.HSYNC)
                + mode.get(VideoMode.Key.HBP);
        double lines = mode.get(VideoMode.Key.VACTIVE)
                + mode.get(VideoMode.Key.VFP)
                + mode.get(VideoMode.Key.VSYNC)
                + mode.get(VideoMode.Key.VBP);
        double expected = mode.get(VideoMode.Key.PCLK) / line / lines;
        Outcome.Quantity found = judge(events).quantities().get("frame_rate");
        check(
                found != null && Math.abs(found.value() / expected - 1) < 1e-9,
                events,
                () -> "frame_rate: expected " + expected + " Hz, but found " + found);
    }

    @Provide
    Arbitrary<Symbol> videoValues() {
        return limited(
                symbol -> symbol.kind() == Symbol.Kind.VIDEO
                        && !symbol.equals(Signal.VIDEO_ON.symbol())
                        && !Signals.isMeasured(symbol),
                "video signal");
    }

    @Provide
    Arbitrary<Symbol> levels() {
        return limited(symbol -> symbol.kind() == Symbol.Kind.RAIL || symbol.kind() == Symbol.Kind.BUS, "rails or bus");
    }

    @Provide
    Arbitrary<Symbol> fields() {
        return limited(
                symbol ->
                        symbol.kind() == Symbol.Kind.FIELD && bench.site(symbol).writable(),
                "register codes");
    }

    private Arbitrary<Symbol> limited(Predicate<Symbol> suits, String what) {
        return Generators.among(
                device.symbols().stream()
                        .filter(suits)
                        .filter(symbol -> !standing(symbol).isEmpty())
                        .toList(),
                "limit on its " + what);
    }

    /** The limits that read a symbol, and hold at all times rather than at a trigger. */
    private List<Limit> standing(Symbol symbol) {
        return bench.axis(symbol).limits().stream()
                .filter(limit -> limit.on() == null && !isExcused(limit.rule()))
                .toList();
    }

    /** Moves one value to an edge. Each limit that reads it must then be tripped if, and only if, it is broken. */
    private void edge(Symbol symbol, long seed) {
        Host host = new Host(bench, bench.startUp(), seed);
        host.pursue(Goal.truth(host.any(standing(symbol)).when(), true));
        Assume.that(symbol.kind() != Symbol.Kind.FIELD
                || host.approach(bench.site(symbol).register(), true));
        host.rest();
        Draft draft = host.draft();
        int size = draft.size();
        List<Double> crossings = bench.axis(symbol).crossings(draft.slots());
        double value = host.any(crossings.isEmpty() ? bench.axis(symbol).edges(draft.slots()) : crossings);
        host.set(symbol, value);
        double[] after = draft.slots();
        Assume.that(draft.size() == size + 1 && draft.listens() && after[symbol.slot()] == value);
        List<Event> events = draft.events();
        double[] before = draft.slotsAfter(size);
        Outcome outcome = judge(events);
        for (Limit limit : standing(symbol)) {
            RuleSpec rule = limit.rule();
            if (Bounds.broken(limit, before)) {
                continue;
            }
            trial.cite(rule.source());
            boolean blamed = counts(outcome, rule).tripped() > 0
                    && outcome.findings().stream()
                            .anyMatch(finding -> finding.rule().equals(rule.id())
                                    && finding.line() == events.size()
                                    && (finding.severity() != Severity.NOTE
                                            || rule.severity() == Severity.NOTE
                                            || !finding.softenedBy().isEmpty()));
            same(
                    blamed,
                    Bounds.broken(limit, after),
                    events,
                    "whether " + symbol.name() + " = " + symbol.unit().format(value) + " breaks " + rule.id());
        }
    }
}
