package dev.panelcert.kit;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.properties.internal.certify.Adapter;
import dev.panelcert.properties.internal.certify.AdapterFailure;
import dev.panelcert.properties.internal.certify.Call;
import dev.panelcert.properties.internal.certify.Tape;
import dev.panelcert.spec.internal.Verb;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A driver in this process. */
final class JavaAdapter implements Adapter {
    private static final int MOST_FRAMES = 12;

    private final Function<Board, Driver> drivers;
    private final Duration timeout;
    private FakeBoard board = new FakeBoard(null);
    private @Nullable Driver driver;
    private volatile long calledAt;
    private volatile @Nullable Thread caller;
    private volatile StackTraceElement[] stack = {};

    JavaAdapter(Function<Board, Driver> drivers, Duration timeout) {
        this.drivers = drivers;
        this.timeout = timeout;
    }

    @Override
    public Support hello(String device) {
        Class<?> type = make(null).getClass();
        Set<Verb> verbs = EnumSet.noneOf(Verb.class);
        for (Method method : type.getMethods()) {
            Verb verb = Verb.named(method.getName());
            if (verb != null && !method.getDeclaringClass().equals(Driver.class) && overrides(method)) {
                verbs.add(verb);
            }
        }
        return new Support(verbs, true);
    }

    private static boolean overrides(Method method) {
        return Arrays.stream(Driver.class.getMethods())
                .anyMatch(call -> call.getName().equals(method.getName())
                        && Arrays.equals(call.getParameterTypes(), method.getParameterTypes()));
    }

    @Override
    public void start(Tape tape) {
        driver = make(tape);
    }

    private Driver make(@Nullable Tape tape) {
        board = new FakeBoard(tape);
        enter();
        try {
            return Objects.requireNonNull(drivers.apply(board), "no driver was made");
        } catch (RuntimeException | Error failure) {
            throw crash("making the driver", failure);
        } finally {
            caller = null;
        }
    }

    @Override
    public @Nullable String call(Call call, Tape tape) {
        board.untilFault = call.fault();
        enter();
        try {
            dispatch(Objects.requireNonNull(driver), call);
            return null;
        } catch (IOException | UncheckedIOException | UnsupportedOperationException error) {
            return Objects.requireNonNullElse(error.getMessage(), error.toString());
        } catch (RuntimeException | Error failure) {
            throw crash(call.verb().word(), failure);
        } finally {
            caller = null;
        }
    }

    private static void dispatch(Driver driver, Call call) throws IOException {
        List<Integer> arguments = call.arguments();
        switch (call.verb()) {
            case INIT -> driver.init();
            case SLEEP -> driver.sleep();
            case WAKE -> driver.wake();
            case DISPLAY -> driver.display(arguments.get(0) == 1);
            case MIRROR -> driver.mirror(arguments.get(0) == 1, arguments.get(1) == 1);
            case BRIGHTNESS -> driver.brightness(arguments.get(0));
            case FORMAT -> driver.format(arguments.get(0));
            case SHUTDOWN -> driver.shutdown();
        }
    }

    private void enter() {
        calledAt = System.nanoTime();
        caller = Thread.currentThread();
    }

    private AdapterFailure crash(String where, Throwable failure) {
        if (Thread.currentThread().isInterrupted()) {
            return new AdapterFailure("the run was interrupted");
        }
        stack = failure.getStackTrace();
        return failure instanceof AdapterFailure known ? known : new AdapterFailure(where + " threw " + failure);
    }

    @Override
    public void finish() {}

    @Override
    public @Nullable String overdue() {
        Thread thread = caller;
        if (thread == null || System.nanoTime() - calledAt <= timeout.toNanos()) {
            return null;
        }
        stack = thread.getStackTrace();
        return "the driver did not return within " + timeout.toMillis() + " ms; it must wait by Board.delay";
    }

    @Override
    public String evidence() {
        return Arrays.stream(stack)
                .takeWhile(frame -> !frame.getClassName().equals(JavaAdapter.class.getName()))
                .limit(MOST_FRAMES)
                .map(frame -> "\n  at " + frame)
                .collect(Collectors.joining());
    }

    @Override
    public void close() {}

    /** With no tape, it serves a driver that is made only to see which calls it has. */
    private static final class FakeBoard implements Board {
        private final @Nullable Tape tape;
        private int untilFault;

        FakeBoard(@Nullable Tape tape) {
            this.tape = tape;
        }

        @Override
        public void write(int address, int... data) throws IOException {
            emit(new Event.Write(address, Bytes.of(data)));
        }

        @Override
        public Bytes read(int address, int count) {
            return tape == null ? Bytes.of(new int[count]) : tape.request(address, count);
        }

        @Override
        public void pin(String name, boolean high) {
            record(new Event.Pin(name, high));
        }

        @Override
        public void delay(Duration time) {
            record(new Event.Delay(Math.multiplyExact(time.toNanos(), 1000)));
        }

        @Override
        public void emit(Event event) throws IOException {
            if (tape != null && untilFault > 0 && Tape.isWrite(event) && --untilFault == 0) {
                tape.refuse();
                throw new IOException("the bus refused the write");
            }
            record(event);
        }

        private void record(Event event) {
            if (tape != null) {
                tape.add(event);
            }
        }
    }
}
