package dev.panelcert.properties.internal.certify;

import dev.panelcert.spec.internal.Verb;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A driver as the engine sees it, in another process or in this one. One thread makes the calls, which may throw
 * {@link AdapterFailure}. Another watches {@link #overdue} and calls {@link #close}.
 */
public interface Adapter extends AutoCloseable {

    /** The calls that a driver has, and whether its bus can refuse a write. */
    record Support(Set<Verb> verbs, boolean faults) {}

    Support hello(String device);

    /** Makes a new instance of the driver. */
    void start(Tape tape);

    /** Makes a call, and puts what the driver does on the tape. Gives the text of its error, or null for ok. */
    @Nullable
    String call(Call call, Tape tape);

    /** There are no more calls. */
    void finish();

    /** Why the call that is under way will not end, or null while it still may. */
    @Nullable
    String overdue();

    /** What helps to explain a failure, in lines that each start with a line break. Asked after {@link #close}. */
    String evidence();

    /** Ends whatever still runs. */
    @Override
    void close();
}
