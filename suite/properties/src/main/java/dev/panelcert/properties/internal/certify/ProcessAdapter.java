package dev.panelcert.properties.internal.certify;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.trace.TraceReader;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.Verb;
import dev.panelcert.spec.internal.formula.Unit;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A driver in a child process, which speaks the adapter protocol on its standard input and output. */
public final class ProcessAdapter implements Adapter {
    private static final Pattern REQUEST =
            Pattern.compile("request\\s+(?:0[xX])?(\\p{XDigit}{1,2})\\s+([0-9]{1,5})\\s*(?:#.*)?");
    private static final String FAULTS = "bus-faults";
    private static final int MOST_CACHED = 10_000;
    private static final int LONGEST_CACHED = 1000;
    private static final int STDERR_LINES = 20;

    /** An adapter that keeps talking has this many timeouts to end its answer. */
    private static final int PATIENCE = 3;

    private static final long LAST_WORDS_NANOS = Duration.ofMillis(700).toNanos();
    private static final int WATCHES_A_CENSUS = 5;

    private final List<String> command;
    private final Duration timeout;

    /** A driver prints the same few lines again and again, and parsing them would be most of the work. */
    private final Map<String, List<Event>> parsed = new HashMap<>();

    private volatile @Nullable Child child;
    private volatile @Nullable Pipe pipe;
    private volatile boolean ending;
    private int watches;

    /** Nothing runs until {@link #hello}. */
    public ProcessAdapter(List<String> command, Duration timeout) {
        this.command = List.copyOf(command);
        this.timeout = timeout;
    }

    @Override
    public Support hello(String device) {
        Child started = new Child(command);
        pipe = new Pipe(started.process.getInputStream(), started.process.getOutputStream());
        child = started;
        ask("hello 1 " + device);
        String line = word();
        pipe().waiting = false;
        started.noteDescendants();
        List<String> words = List.of(line.split("\\s+", -1));
        if (!words.get(0).equals("supports")) {
            throw nonsense(line, "expected `supports init ...`");
        }
        Set<Verb> verbs = EnumSet.noneOf(Verb.class);
        for (String word : words.subList(1, words.size())) {
            Verb verb = Verb.named(word);
            if (verb != null) {
                verbs.add(verb);
            } else if (!word.equals(FAULTS)) {
                String known = Arrays.stream(Verb.values()).map(Verb::word).collect(Collectors.joining(" "));
                throw nonsense(line, "'" + Pipe.cut(word) + "' is not one of " + known + " " + FAULTS);
            }
        }
        if (!verbs.contains(Verb.INIT)) {
            throw nonsense(line, "every driver must support init");
        }
        return new Support(verbs, words.contains(FAULTS));
    }

    @Override
    public void start(Tape tape) {
        ask("start");
        String error = answer(tape);
        if (error != null) {
            throw new AdapterFailure("the adapter could not start a driver: " + Pipe.cut(error));
        }
    }

    @Override
    public @Nullable String call(Call call, Tape tape) {
        if (call.fault() > 0) {
            ask("fail " + call.fault());
            String line = word();
            if (!line.equals("ok")) {
                throw nonsense(line, "expected `ok`");
            }
        }
        ask("call " + call.words());
        return answer(tape);
    }

    private @Nullable String answer(Tape tape) {
        while (true) {
            String line = next();
            if (line.equals("ok") || startsWith(line, "error")) {
                pipe().waiting = false;
                return line.equals("ok")
                        ? null
                        : line.substring("error".length()).strip();
            } else if (line.equals("refused")) {
                tape.refuse();
            } else if (startsWith(line, "request")) {
                Matcher request = REQUEST.matcher(line);
                if (!request.matches()) {
                    throw nonsense(line, "expected `request ADDRESS COUNT`, with a hex byte and a decimal number");
                }
                int address = Integer.parseInt(request.group(1), 16);
                pipe().reply(("data " + tape.request(address, Integer.parseInt(request.group(2)))).strip());
            } else if (!line.isEmpty()) {
                tape.add(events(line), line);
            }
        }
    }

    private static boolean startsWith(String line, String word) {
        return line.startsWith(word)
                && (line.length() == word.length() || Character.isWhitespace(line.charAt(word.length())));
    }

    private List<Event> events(String line) {
        List<Event> events = parsed.get(line);
        if (events == null) {
            try {
                events = TraceReader.events(line);
            } catch (BadInputException bad) {
                throw nonsense(
                        line,
                        "expected a trace line, `ok` or `error TEXT`, and logging belongs on stderr ("
                                + bad.getMessage() + ")");
            }
            if (parsed.size() < MOST_CACHED && line.length() <= LONGEST_CACHED) {
                parsed.put(line, events);
            }
        }
        return events;
    }

    @Override
    public void finish() {
        expectSilence();
        Child running = Objects.requireNonNull(child);
        running.noteDescendants();
        ending = true;
        pipe().endInput();
        // Not a read to the end: something that the adapter started may hold the pipe open.
        String how = running.ending();
        while (how == null && !Thread.currentThread().isInterrupted()) {
            how = running.ending();
        }
        pipe().waiting = false;
        if (how != null && running.process.exitValue() != 0) {
            throw new AdapterFailure("the adapter " + how + " at the end of its input");
        }
    }

    private void ask(String line) {
        expectSilence();
        pipe().ask(line);
    }

    private void expectSilence() {
        while (pipe().hasLine()) {
            String line = next();
            if (!isBlank(line)) {
                throw new AdapterFailure(
                        "the adapter printed '" + Pipe.cut(line) + "' after its answer to `" + pipe().question()
                                + "` had ended",
                        true);
            }
        }
    }

    /** The next line that says something. */
    private String word() {
        String line = next();
        while (isBlank(line)) {
            line = next();
        }
        return line;
    }

    private static boolean isBlank(String line) {
        return line.isEmpty() || line.startsWith("#");
    }

    private String next() {
        String line = pipe().read();
        if (line == null) {
            throw new AdapterFailure(gone());
        }
        return line;
    }

    private String gone() {
        String how = Objects.requireNonNull(child).ending();
        return "the adapter " + (how == null ? "closed its output" : how) + " before it had answered `"
                + pipe().question() + "`";
    }

    private AdapterFailure nonsense(String line, String why) {
        return new AdapterFailure(
                "the adapter answered `" + pipe().question() + "` with '" + Pipe.cut(line) + "': " + why);
    }

    private Pipe pipe() {
        return Objects.requireNonNull(pipe);
    }

    @Override
    public @Nullable String overdue() {
        Child running = child;
        if (running == null) {
            return null;
        }
        if (watches++ % WATCHES_A_CENSUS == 0) {
            running.noteDescendants();
        }
        long now = System.nanoTime();
        if (!pipe().waiting) {
            return null;
        }
        long silent = now - pipe().activeAt;
        if (!running.process.isAlive()) {
            return !ending && silent > LAST_WORDS_NANOS ? gone() : null;
        } else if (silent > timeout.toNanos()) {
            return ending
                    ? "the adapter did not exit within " + seconds(timeout) + " of the end of its input"
                    : "the adapter timed out: it was silent for " + seconds(timeout) + " after `" + pipe().question()
                            + "`; it must flush each answer and never really sleep, or be given a longer --timeout";
        } else if (now - pipe().askedAt > PATIENCE * timeout.toNanos()) {
            return "the adapter timed out: it kept printing, but did not end its answer to `" + pipe().question()
                    + "` within " + seconds(timeout.multipliedBy(PATIENCE));
        }
        return null;
    }

    private static String seconds(Duration time) {
        return Unit.SECOND.format(time.toNanos() / 1e9);
    }

    @Override
    public String evidence() {
        Child ran = child;
        if (ran == null) {
            return "";
        }
        List<String> lines = ran.stderr().lines().toList();
        String log = lines.subList(Math.max(0, lines.size() - STDERR_LINES), lines.size()).stream()
                .map(line -> "\n  " + line)
                .collect(Collectors.joining());
        return "\nthe last exchange:" + pipe().exchange()
                + (log.isEmpty() ? "\nits stderr is empty" : "\nthe end of its stderr:" + log);
    }

    @Override
    public void close() {
        Child running = child;
        if (running != null) {
            running.close();
        }
    }
}
