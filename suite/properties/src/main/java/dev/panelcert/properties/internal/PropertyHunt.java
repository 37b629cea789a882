package dev.panelcert.properties.internal;

import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.generate.Aims;
import dev.panelcert.properties.internal.results.Entry;
import dev.panelcert.properties.internal.results.Failure;
import dev.panelcert.properties.internal.results.Shard;
import dev.panelcert.properties.internal.results.Status;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.RuleSpec;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** One property on one device. For a rule, each batch aims at the side or bound that has been hit least. */
public final class PropertyHunt implements Hunt {
    /** Small, since even the shortest run gives one to every property. Batches then grow, to spread the cost of a launch. */
    private static final int FIRST_TRIES = 4;

    private static final int MOST_DOUBLINGS = 16;

    /** A general property is worth so many rules, and so is the rule that is hardest to hit. */
    private static final double MOST_WEIGHT = 8;

    private final Job whole;
    private final boolean timed;
    private final Replays replays;
    private final long[] hits;
    private final long[] aimed;
    private long cases;
    private long batches;
    private boolean spent;

    PropertyHunt(Job whole, boolean timed, Replays replays) {
        this.whole = whole;
        this.timed = timed;
        this.replays = replays;
        hits = new long
                [whole.rule() == null
                        ? 0
                        : Aims.of(DeviceSpec.of(whole.device()), whole.rule()).count()];
        aimed = new long[hits.length];
    }

    /**
     * One shard's share of the suite. Devices take turns in it, so that a short run sees them all.
     *
     * @param tries the cases of the only batch or, if {@code timed}, of the largest
     * @param adopted whether a property, by its id and the shard that it is dealt to, has a failure to retry here
     */
    public static List<Hunt> of(
            List<Device> devices,
            long seed,
            int tries,
            boolean timed,
            Shard shard,
            Replays replays,
            BiPredicate<String, Shard> adopted) {
        List<Job> all = Runner.jobs(devices, seed, tries);
        Map<Device, Integer> taken = new HashMap<>();
        Map<Integer, List<Hunt>> turns = new TreeMap<>();
        for (int nth = 0; shard.place(nth) < all.size(); nth++) {
            Job job = all.get((int) shard.place(nth));
            turns.computeIfAbsent(taken.merge(job.device(), 1, Integer::sum), turn -> new ArrayList<>())
                    .add(new PropertyHunt(job, timed, replays));
        }
        if (turns.isEmpty()) {
            throw new BadInputException("shard " + shard + " has no work, as there are only " + all.size()
                    + " properties; use fewer shards");
        }
        List<Hunt> hunts = new ArrayList<>();
        turns.values().forEach(hunts::addAll);
        for (int place = 0; place < all.size(); place++) {
            Shard owner = shard.owner(place);
            if (!owner.equals(shard) && adopted.test(all.get(place).id(), owner)) {
                PropertyHunt retryOnly = new PropertyHunt(all.get(place), timed, replays);
                retryOnly.spent = true;
                hunts.add(retryOnly);
            }
        }
        return hunts;
    }

    /** Runs one batch on its own. */
    public static Entry replay(Device device, Batch batch, Replays replays) {
        Job job = Runner.jobs(List.of(device), batch.seed(), batch.tries()).stream()
                .filter(each -> each.name().equals(batch.property()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(device.id() + " has no property '" + batch.property()
                        + "'; a run's fuzz.json lists them, and --spec names your own devices"));
        return new PropertyHunt(job, false, replays).again(batch);
    }

    @Override
    public List<Entry> plan() {
        return List.of(
                entry(whole.rule() == null ? List.of() : List.of(whole.rule().source())));
    }

    private Entry entry(List<String> sources) {
        RuleSpec rule = whole.rule();
        String title = rule == null ? whole.law().claim() : rule.id() + ": " + rule.summary();
        return Entry.planned(whole.device().id(), whole.name(), whole.area(), title, sources);
    }

    @Override
    public List<Entry> retry(Failure failure) {
        return whole.id().equals(failure.id())
                ? List.of(again(new Batch(failure.property(), failure.seed(), failure.tries(), failure.focus())))
                : List.of();
    }

    private Entry again(Batch batch) {
        int focus = batch.focus() < hits.length ? batch.focus() : Aims.ANY;
        Instant start = Instant.now();
        return entry(start, Runner.run(whole.batch(batch.seed(), Math.max(1, batch.tries()), focus), () -> false));
    }

    @Override
    public List<Entry> next(BooleanSupplier stop) {
        Instant start = Instant.now();
        Job job = upcoming();
        JobResult result = Runner.run(job, stop);
        learn(result);
        return isUndecided(result) ? List.of() : List.of(entry(start, result));
    }

    /** A rule's property says that it can be tripped. A search that was stopped before it was has not shown that. */
    private static boolean isUndecided(JobResult result) {
        RuleSpec rule = result.job().rule();
        return rule != null
                && result.job().focus() == Aims.ANY
                && result.status() == Status.PASSED
                && result.coverage()
                                .getOrDefault(rule.id(), new Outcome.Coverage(0, 0))
                                .tripped()
                        == 0;
    }

    Job upcoming() {
        int tries =
                timed ? Math.min(whole.tries(), FIRST_TRIES << Math.min(2 * batches, MOST_DOUBLINGS)) : whole.tries();
        // Aiming counts for a little, or a bound that no input can cross would take every batch.
        int focus = IntStream.range(0, batches == 0 ? 0 : hits.length)
                .boxed()
                .min(Comparator.comparingDouble(aim -> hits[aim] + aimed[aim] / MOST_WEIGHT))
                .orElse(Aims.ANY);
        return whole.batch(Hunt.seed(whole.seed(), batches), tries, focus);
    }

    void learn(JobResult result) {
        batches++;
        cases += result.cases();
        Arrays.setAll(hits, aim -> hits[aim] + result.hits().get(aim));
        if (result.job().focus() != Aims.ANY) {
            aimed[result.job().focus()] += result.cases();
        }
        spent |= result.exhausted();
    }

    private Entry entry(Instant start, JobResult result) {
        Job job = result.job();
        String device = job.device().id();
        Failure failure = null;
        if (result.status() == Status.FAILED) {
            // Further batches would find the same fault again.
            spent = true;
            failure = new Failure(
                    device,
                    job.name(),
                    job.seed(),
                    job.tries(),
                    job.focus(),
                    "",
                    "",
                    result.trace(),
                    replays.fuzz(job));
        }
        return entry(result.sources())
                .ran(start, result.status(), result.message(), result.cases(), result.coverage(), failure);
    }

    @Override
    public boolean goesOn() {
        return !spent && (timed || batches == 0);
    }

    /** From 1, where cases hit each aim of a rule alike, up to the most, where one is hardly ever hit. */
    @Override
    public double weight() {
        double rarest = Arrays.stream(hits).min().orElse(0);
        return rarest == 0 ? MOST_WEIGHT : Math.max(1, Math.min(MOST_WEIGHT, cases / (rarest * hits.length)));
    }
}
