package dev.panelcert.properties.internal.laws;

import dev.panelcert.model.Event;
import dev.panelcert.properties.internal.generate.Directed;
import dev.panelcert.properties.internal.generate.Draft;
import dev.panelcert.properties.internal.generate.Generators;
import dev.panelcert.properties.internal.generate.Host;
import dev.panelcert.spec.internal.Trigger;
import dev.panelcert.spec.internal.Wait;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Label("sequence")
final class WaitLaws extends Laws {
    @Property
    @Label("A wait passes at its minimum and fails a picosecond short of it")
    void waitEdges(@ForAll("waits") Wait wait, @ForAll("seeds") long seed) {
        Host host = new Host(bench, bench.startUp(), seed);
        Draft draft = host.draft();
        Directed.begin(host, wait);
        int start = draft.size();
        long least = Directed.picoseconds(wait, draft.slots());
        draft.add(new Event.Delay(least));
        host.fire(wait.before());
        Assume.that(least > 0 && draft.size() == start + 2 && spans(draft, wait, start));
        trial.cite(wait.rule().source());

        List<Event> inTime = draft.events();
        List<Event> early = new ArrayList<>(inTime);
        String id = wait.rule().id();
        check(!blamesLast(inTime, wait.rule()), inTime, () -> "the last event waits the minimum, but breaks " + id);
        // The model takes times within one part in 10^12 as equal, which is a picosecond in a second.
        early.set(start, new Event.Delay(least - 1 - least / 500_000_000_000L));
        check(blamesLast(early, wait.rule()), early, () -> "the last event comes too early, and should break " + id);
    }

    @Provide
    Arbitrary<Wait> waits() {
        return Generators.among(
                device.waits().stream()
                        .filter(wait -> !isExcused(wait.rule()) && wait.min().eval(bench.nominal()) != 0)
                        .toList(),
                "wait with a stated length");
    }

    /** Whether the wait starts at event {@code start}, and ends at the last. */
    private boolean spans(Draft draft, Wait wait, int start) {
        List<Event> events = draft.events();
        double[] before = draft.slotsAfter(start - 1);
        double[] during = draft.slotsAfter(start);
        double[] after = draft.slots();
        Trigger from = Directed.start(wait);
        return fires(from, events.get(start - 1), before, during)
                && wait.given().holds(before)
                && (from instanceof Trigger.Traffic || wait.given().holds(during))
                && fires(wait.before(), events.get(start + 1), during, after)
                && wait.when().holds(during)
                && wait.when().holds(after)
                && Directed.picoseconds(wait, during) == Directed.picoseconds(wait, after);
    }

    private boolean fires(Trigger trigger, Event event, double[] before, double[] after) {
        if (trigger instanceof Trigger.Becomes becomes) {
            return becomes.condition().eval(before) == 0 && becomes.condition().holds(after);
        }
        Symbol page = device.map().page();
        int address = event instanceof Event.Write write
                ? write.address()
                : event instanceof Event.Read read ? read.address() : -1;
        int selected = page == null ? -1 : (int) before[page.slot()];
        boolean write = event instanceof Event.Write;
        return trigger instanceof Trigger.Traffic traffic
                && address >= 0
                && traffic.matches(write, selected, address)
                && device.gates().stream()
                        .noneMatch(gate -> gate.guards().matches(write, selected, address)
                                && gate.open().eval(before) == 0);
    }
}
