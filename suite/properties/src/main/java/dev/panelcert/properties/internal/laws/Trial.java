package dev.panelcert.properties.internal.laws;

import dev.panelcert.model.Event;
import dev.panelcert.model.Model;
import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.generate.Bench;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.internal.RuleSpec;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of one property: what it is given, and what it has counted. jqwik runs it on the thread that started it. */
public final class Trial {
    private static final ThreadLocal<Trial> CURRENT = new ThreadLocal<>();

    /** jqwik keeps its stores in one unguarded map, so threads take turns in its engine. Checks run side by side. */
    private static final Semaphore ENGINE = new Semaphore(1);

    final Bench bench;
    final @Nullable RuleSpec rule;
    final long seed;
    final int tries;
    long cases;

    private final Map<String, Outcome.Coverage> coverage = new LinkedHashMap<>();
    private final Set<String> sources = new TreeSet<>();

    public Trial(Device device, @Nullable RuleSpec rule, long seed, int tries) {
        this.bench = Bench.of(device);
        this.rule = rule;
        this.seed = seed;
        this.tries = tries;
    }

    static Trial current() {
        return Objects.requireNonNull(CURRENT.get(), "a property needs a device: run it through Runner");
    }

    /** Makes this the trial of the property that {@code launch} runs. */
    public void during(Runnable launch) {
        CURRENT.set(this);
        ENGINE.acquireUninterruptibly();
        try {
            launch.run();
        } finally {
            ENGINE.release();
            CURRENT.remove();
        }
    }

    /** Lets another thread into the engine during work that does not use it. */
    static <T> T outsideEngine(Supplier<T> work) {
        ENGINE.release();
        try {
            return work.get();
        } finally {
            ENGINE.acquireUninterruptibly();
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

    /** The rules that its streams met or tripped. */
    public Map<String, Outcome.Coverage> coverage() {
        return Collections.unmodifiableMap(coverage);
    }

    /** The datasheet sections that its cases rest on. */
    public List<String> sources() {
        return List.copyOf(sources);
    }
}
