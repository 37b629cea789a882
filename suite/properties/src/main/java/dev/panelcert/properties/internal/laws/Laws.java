package dev.panelcert.properties.internal.laws;

import dev.panelcert.model.Event;
import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.generate.Bench;
import dev.panelcert.properties.internal.generate.Generators;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.Softening;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;
import org.jspecify.annotations.Nullable;

/** What every class of properties has at hand. A class's label is its area in reports. */
@AddLifecycleHook(value = TrialHook.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
abstract class Laws {
    final Trial trial = Trial.current();
    final Bench bench = trial.bench;
    final DeviceSpec device = bench.device();
    final Generators generators = new Generators(bench);

    @Provide
    Arbitrary<Long> seeds() {
        return Generators.seeds();
    }

    @Provide
    Arbitrary<List<Event>> legalStreams() {
        return generators.legalStreams();
    }

    @Provide
    Arbitrary<List<Event>> streams() {
        return generators.streams();
    }

    /** Judges strictly, so that field practice hides nothing. */
    Outcome judge(List<Event> events) {
        return trial.judge(events, true);
    }

    static void check(boolean holds, List<Event> events, Supplier<String> otherwise) {
        if (!holds) {
            throw new Counterexample(events, otherwise.get(), null);
        }
    }

    static void same(@Nullable Object found, @Nullable Object expected, List<Event> events, String what) {
        check(Objects.equals(found, expected), events, () -> what + ": expected " + expected + ", but found " + found);
    }

    /** Compares two states, and names only what differs. */
    static void sameState(Map<String, ?> found, Map<String, ?> expected, List<Event> events, String when) {
        Set<String> names = new TreeSet<>(expected.keySet());
        names.addAll(found.keySet());
        names.forEach(name -> same(found.get(name), expected.get(name), events, name + " " + when));
    }

    /** Whether the last event has a finding of the rule, other than a note that it could not be judged. */
    boolean blamesLast(List<Event> events, RuleSpec rule) {
        Outcome outcome = judge(events);
        return counts(outcome, rule).tripped() > 0
                && outcome.findings().stream()
                        .anyMatch(finding -> finding.rule().equals(rule.id()) && finding.line() == events.size());
    }

    static Outcome.Coverage counts(Outcome outcome, RuleSpec rule) {
        return Objects.requireNonNull(outcome.coverage().get(rule.id()));
    }

    /** Whether an erratum may silence the rule, or make the chip take what it refuses. */
    boolean isExcused(RuleSpec rule) {
        return excuses(rule).findAny().isPresent();
    }

    /** The same, for one access alone. */
    boolean isExcused(RuleSpec rule, boolean write, int page, int address) {
        return excuses(rule)
                .anyMatch(softening ->
                        softening.access() == null || softening.access().matches(write, page, address));
    }

    private Stream<Softening> excuses(RuleSpec rule) {
        return device.errata().stream()
                .flatMap(erratum -> erratum.softens().stream())
                .filter(softening -> softening.rule().equals(rule) && (softening.to() == null || softening.accepts()));
    }

    static List<Event> plus(List<Event> events, Event... more) {
        return Stream.concat(events.stream(), Stream.of(more)).toList();
    }
}
