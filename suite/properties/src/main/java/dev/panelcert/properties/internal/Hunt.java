package dev.panelcert.properties.internal;

import dev.panelcert.properties.internal.results.Entry;
import dev.panelcert.properties.internal.results.Failure;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** A search that goes on in batches. What its nth batch does depends on the seed alone, never on the clock. */
public interface Hunt {
    /** The entries that its batches report on, before any has run. */
    List<Entry> plan();

    /** Tries a saved failure again. It gives nothing if the failure is not its own, or cannot be tried. */
    List<Entry> retry(Failure failure);

    /** Whether a retry that gave this entry, which is no fault, shows that the failure is mended. */
    default boolean mends(Failure failure, Entry retried) {
        return true;
    }

    /** Runs the next batch, which ends early once {@code stop} is true. */
    List<Entry> next(BooleanSupplier stop);

    /** Whether a further batch could show anything new. */
    boolean goesOn();

    /** Its claim on the run's time, against the others'. */
    double weight();

    /** The seed of a run's nth batch, from 0. The first has the run's own. */
    static long seed(long seed, long nth) {
        return nth == 0 ? seed : new SplittableRandom(new SplittableRandom(seed).nextLong() + nth).nextLong();
    }
}
