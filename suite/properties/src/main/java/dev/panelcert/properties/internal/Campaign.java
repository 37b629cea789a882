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
    private final RunFolder folder;
    private final BooleanSupplier late;
    private final Consumer<String> news;
    private volatile boolean stopped;
    private volatile boolean checked;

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

    /** Tries the failures that earlier runs saved, and sets aside those that are gone. */
    public void retry(Failures failures, String driver) {
        for (Failure failure : failures.saved()) {
            List<Entry> entries = hunts.stream()
                    .distinct()
                    .filter(hunt -> !stopped)
                    .flatMap(hunt -> hunt.retry(failure).stream())
                    .toList();
            for (Entry entry : entries) {
                if (entry.property().equals(failure.property())) {
                    boolean gone = entry.status().compareTo(Status.PASSED) <= 0;
                    news.accept("retried " + entry.id() + ": it " + (gone ? "no longer" : "still") + " fails");
                    if (gone && failure.driver().equals(driver)) {
                        failures.close(entry);
                    }
                }
            }
            entries.forEach(this::record);
        }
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
                if (hunt.goesOn()) {
                    long start = System.nanoTime();
                    hunt.next(() -> stopped || late.getAsBoolean()).forEach(this::record);
                    giveBack(new Turn(
                            hunt, turn.served() + (System.nanoTime() - start + 1) / hunt.weight(), turn.order()));
                }
            }
        } catch (RuntimeException | Error failure) {
            stop();
            throw failure;
        }
    }

    /** However short the time, a run goes on until it has checked something. */
    private synchronized @Nullable Turn take() {
        return stopped || (checked && late.getAsBoolean()) ? null : waiting.poll();
    }

    private synchronized void giveBack(Turn turn) {
        waiting.add(turn);
    }

    private void record(Entry entry) {
        if (folder.add(entry) && entry.status().compareTo(Status.PASSED) > 0) {
            news.accept(entry.status().label() + " " + entry.id());
        }
        if (entry.status().compareTo(Status.PASSED) >= 0) {
            checked = true;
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
