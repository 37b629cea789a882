package dev.panelcert.properties.internal.laws;

import dev.panelcert.model.Event;
import dev.panelcert.model.Model;
import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.Job;
import dev.panelcert.properties.internal.generate.Aims;
import dev.panelcert.properties.internal.generate.Bench;
import dev.panelcert.spec.internal.RuleSpec;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One run of one property: what it is given, and what it has counted. jqwik runs it on the thread that started it. */
public final class Trial {
    private static final ThreadLocal<Trial> CURRENT = new ThreadLocal<>();

    final Bench bench;
    final @Nullable RuleSpec rule;
    final long seed;
    final int tries;
    final int focus;
    final BooleanSupplier stop;
    final @Nullable Aims aims;
    final long[] hits;
    long cases;
    boolean exhausted;
    boolean falsified;

    private final Map<String, Outcome.Coverage> coverage = new LinkedHashMap<>();
    private final Set<String> sources = new TreeSet<>();

    public Trial(Job job, BooleanSupplier stop) {
        this.stop = stop;
        bench = Bench.of(job.device());
        rule = job.rule();
        seed = job.seed();
        tries = job.tries();
        focus = job.focus();
        aims = rule == null ? null : Aims.of(bench.device(), rule);
        hits = new long[aims == null ? 0 : aims.count()];
    }

    static Trial current() {
        return Objects.requireNonNull(CURRENT.get(), "a property needs a device: run it through Runner");
    }

    /** Makes this the trial of the property that {@code launch} runs. */
    public void during(Runnable launch) {
        Stores.install();
        CURRENT.set(this);
        try {
            launch.run();
        } finally {
            CURRENT.remove();
        }
    }

    Outcome judge(List<Event> events, boolean strict) {
        Outcome outcome;
        try {
            outcome = Model.judge(bench.device(), events, strict);
        } catch (RuntimeException crash) {
            throw new Counterexample(events, "the model could not judge the trace: " + crash, crash);
        }
        outcome.coverage().forEach((id, counts) -> {
            if (counts.met() + counts.tripped() > 0) {
                coverage.merge(id, counts, Trial::sum);
            }
        });
        return outcome;
    }

    public static Outcome.Coverage sum(Outcome.Coverage a, Outcome.Coverage b) {
        return new Outcome.Coverage(a.met() + b.met(), a.tripped() + b.tripped());
    }

    void cite(String source) {
        sources.add(source);
    }

    /** How many generated cases were checked. */
    public long cases() {
        return cases;
    }

    /** How many cases hit each aim of its rule. */
    public List<Long> hits() {
        return Arrays.stream(hits).boxed().toList();
    }

    /** Whether the property does not apply, or every case that it has was checked. */
    public boolean isExhausted() {
        return exhausted;
    }

    /** The rules that its streams met or tripped. */
    public Map<String, Outcome.Coverage> coverage() {
        return Collections.unmodifiableMap(coverage);
    }

    /** The datasheet sections that its cases rest on. */
    public List<String> sources() {
        return List.copyOf(sources);
    }
}
