package dev.panelcert.properties.internal;

import dev.panelcert.properties.internal.results.Entry;
import dev.panelcert.properties.internal.results.Failure;
import dev.panelcert.properties.internal.results.Failures;
import dev.panelcert.properties.internal.results.RunFolder;
import dev.panelcert.properties.internal.results.Status;
import dev.panelcert.reports.internal.Problem;
import dev.panelcert.spec.BadInputException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shares threads out among hunts: the next batch goes to the one that has had the least time for its weight. */
public final class Campaign {
    /** A hunt that waits for a thread. {@code order} settles ties. */
    private record Turn(Hunt hunt, double served, int order) {}

    private final Queue<Turn> waiting =
            new PriorityQueue<>(Comparator.comparingDouble(Turn::served).thenComparingInt(Turn::order));
    private final List<Hunt> hunts;
    private final Set<Hunt> begun = ConcurrentHashMap.newKeySet();
    private final RunFolder folder;
    private final BooleanSupplier late;
    private final Consumer<String> news;
    private volatile boolean stopped;

    /**
     * @param hunts one that is listed several times may have as many threads
     * @param late whether the time is up
     * @param news told at once of each failure, from any thread
     */
    public Campaign(List<Hunt> hunts, RunFolder folder, BooleanSupplier late, Consumer<String> news) {
        this.hunts = hunts;
        this.folder = folder;
        this.late = late;
        this.news = news;
        hunts.forEach(hunt -> waiting.add(new Turn(hunt, 0, waiting.size())));
    }

    /** Tries the failures that earlier runs saved, and sets aside those that are mended. */
    public void retry(List<Failure> saved, Failures failures) {
        for (Failure failure : saved) {
            String end = "not retried " + failure.id() + ": this run does not cover it";
            for (Hunt hunt : hunts.stream().distinct().toList()) {
                if (stopped) {
                    return;
                }
                List<Entry> entries = hunt.retry(failure);
                if (!entries.isEmpty()) {
                    end = "retried " + failure.id() + ": " + settle(hunt, failure, entries, failures);
                    entries.forEach(this::record);
                }
            }
            news.accept(end);
        }
    }

    private static String settle(Hunt hunt, Failure failure, List<Entry> entries, Failures failures) {
        Entry own = entries.stream()
                .filter(entry -> entry.id().equals(failure.id()))
                .findFirst()
                .orElse(null);
        if (own != null && own.status().isFault()) {
            return "it still fails";
        } else if (own == null || entries.stream().anyMatch(entry -> entry.status() == Status.BROKEN)) {
            return "it could not be judged, and stays saved";
        } else if (!hunt.mends(failure, own)) {
            return "it does not fail with this command and these options, and stays saved";
        }
        failures.close(own);
        return "it no longer fails";
    }

    /** Runs batches until the time is up or no hunt goes on. Meanwhile it calls {@code progress} at that pace. */
    public void run(int threads, Duration pace, Runnable progress) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<Future<?>> workers = IntStream.range(0, threads)
                    .<Future<?>>mapToObj(each -> pool.submit(this::work))
                    .toList();
            pool.shutdown();
            while (!pool.awaitTermination(pace.toNanos(), TimeUnit.NANOSECONDS)) {
                progress.run();
            }
            for (Future<?> worker : workers) {
                worker.get();
            }
        } catch (InterruptedException interrupted) {
            stop();
            Thread.currentThread().interrupt();
        } catch (ExecutionException failure) {
            throw new BadInputException(
                    Problem.of(Objects.requireNonNull(failure.getCause())).message());
        }
    }

    private void work() {
        try {
            for (Turn turn = take(); turn != null; turn = take()) {
                Hunt hunt = turn.hunt();
                // However short the time, each hunt has one whole batch: a pass must speak for every property.
                boolean first = begun.add(hunt);
                BooleanSupplier stop = () -> stopped || (!first && late.getAsBoolean());
                if (hunt.goesOn() && !stop.getAsBoolean()) {
                    long start = System.nanoTime();
                    hunt.next(stop).forEach(this::record);
                    giveBack(new Turn(
                            hunt, turn.served() + (System.nanoTime() - start + 1) / hunt.weight(), turn.order()));
                }
            }
        } catch (RuntimeException | Error failure) {
            stop();
            throw failure;
        }
    }

    private synchronized @Nullable Turn take() {
        return stopped ? null : waiting.poll();
    }

    private synchronized void giveBack(Turn turn) {
        waiting.add(turn);
    }

    private void record(Entry entry) {
        if (folder.add(entry) && entry.status().isFault()) {
            news.accept(entry.status().label() + " " + entry.id());
        }
    }

    /** Ends the run early. The batches under way stop after their current case, and are kept. */
    public void stop() {
        stopped = true;
    }

    public boolean wasStopped() {
        return stopped;
    }
}
