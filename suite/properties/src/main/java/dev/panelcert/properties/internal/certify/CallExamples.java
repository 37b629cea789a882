package dev.panelcert.properties.internal.certify;

import dev.panelcert.model.Event;
import dev.panelcert.model.Finding;
import dev.panelcert.properties.internal.generate.Bench;
import dev.panelcert.properties.internal.generate.Host;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Rule;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.Calls;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.Verb;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** For a rule on calls, what a driver would print that breaks it and no other. It is found from the description. */
public final class CallExamples {
    private static final int MOST_EVENTS_A_MOVE = 3;
    private static final int CODES_TRIED = 8;

    /** The calls, what the driver printed for them as {@code certify} shows it, and the findings of the rule. */
    public record Dialogue(Script script, String trace, List<Finding> findings) {}

    /** A call that says ok. Under a fault, the bus refuses all that it sends. */
    private record Turn(Call call, List<Event> events) {}

    private final Bench bench;
    private final DeviceSpec device;
    private final Calls calls;

    private CallExamples(Bench bench, Calls calls) {
        this.bench = bench;
        this.device = bench.device();
        this.calls = calls;
    }

    /** Empty if the rule is not for calls, or the search finds nothing. */
    public static Optional<Dialogue> breaking(Device device, Rule rule) {
        Calls calls = DeviceSpec.of(device).calls();
        return calls == null ? Optional.empty() : new CallExamples(Bench.of(device), calls).breaking(rule);
    }

    private Optional<Dialogue> breaking(Rule rule) {
        return calls.duties().keySet().stream()
                .flatMap(verb -> attempts(verb, rule))
                .filter(turns -> breaksOnly(turns, rule))
                .findFirst()
                .map(turns -> hurried(turns, rule))
                .map(turns -> new Dialogue(
                        new Script(turns.stream().map(Turn::call).toList()),
                        tape(turns).trace(turns.size()),
                        findings(judge(turns), rule)));
    }

    private Stream<List<Turn>> attempts(Verb verb, Rule rule) {
        Calls.Duty duty = duty(verb);
        boolean refused = rule.equals(calls.refused()) && verb != Verb.INIT;
        if (!refused && !rule.equals(duty.effect()) && !rule.equals(duty.sideEffect())) {
            return Stream.empty();
        }
        List<Turn> awake = verb == Verb.INIT ? List.of() : honest(List.of(), Call.INIT);
        List<Turn> before = verb == Verb.WAKE ? honest(awake, Call.of(Verb.SLEEP)) : awake;
        // The plainest form of a call asks for what is already so.
        List<Call> forms = new ArrayList<>(Call.edges(verb));
        forms.add(forms.remove(0));
        return forms.stream().flatMap(call -> {
            if (refused) {
                return Stream.of(then(before, new Turn(call.failing(1), List.of())));
            } else if (rule.equals(duty.effect())) {
                return ways(before, call);
            }
            List<Turn> done = honest(before, call);
            return moves(done, setting -> !duty.about().contains(setting), call)
                    .map(move -> then(
                            before,
                            new Turn(
                                    call,
                                    Stream.concat(done.get(before.size()).events().stream(), move.stream())
                                            .toList())));
        });
    }

    private Calls.Duty duty(Verb verb) {
        return calls.duties()
                .getOrDefault(verb, calls.duties().values().iterator().next());
    }

    /** The turns with one more, which does what its call asks if a way to do so is found. */
    private List<Turn> honest(List<Turn> before, Call call) {
        return ways(before, call)
                .filter(turns -> faults(judge(turns)).findAny().isEmpty())
                .findFirst()
                .orElse(then(before, new Turn(call, List.of())));
    }

    /** The turns with one more, which does nothing, or moves a setting that its call is about. */
    private Stream<List<Turn>> ways(List<Turn> before, Call call) {
        return Stream.concat(
                        Stream.of(List.<Event>of()),
                        moves(before, duty(call.verb()).about()::contains, call))
                .map(events -> then(before, new Turn(call, events)));
    }

    /** Short runs of events, each of which gives one input of a setting a value and then rests. */
    private Stream<List<Event>> moves(List<Turn> before, Predicate<Integer> settings, Call call) {
        List<Event> start =
                before.stream().flatMap(turn -> turn.events().stream()).toList();
        List<Symbol> inputs = IntStream.range(0, calls.settings().size())
                .filter(settings::test)
                .boxed()
                .flatMap(setting -> calls.settings().get(setting).value().inputs().stream())
                .filter(input -> List.of(Symbol.Kind.STATE, Symbol.Kind.FIELD, Symbol.Kind.PIN)
                        .contains(input.kind()))
                .distinct()
                .toList();
        List<Integer> codes = Stream.concat(
                        call.arguments().stream(),
                        IntStream.range(0, CODES_TRIED).boxed())
                .toList();
        return inputs.stream()
                .flatMap(input -> codes.stream()
                        .filter(code -> code < 2
                                || (input.kind() == Symbol.Kind.FIELD
                                        && code < 1 << bench.site(input).field().width()))
                        .map(code -> {
                            Host host = new Host(bench, start, 0);
                            host.set(input, code);
                            host.rest();
                            List<Event> events = host.draft().events();
                            return events.subList(start.size(), events.size());
                        }))
                .filter(move ->
                        move.size() <= MOST_EVENTS_A_MOVE + 1 && move.stream().noneMatch(this::resets));
    }

    /** A chip that is reset or switched off loses every setting, which would hide the one that is meant. */
    private boolean resets(Event event) {
        Pin reset = device.resetPin();
        return event instanceof Event.Power
                || (event instanceof Event.Pin pin
                        && reset != null
                        && pin.name().equals(reset.symbol().name()));
    }

    /** Without the waits that make no difference to the findings. */
    private List<Turn> hurried(List<Turn> start, Rule rule) {
        List<Turn> turns = start;
        for (int i = 0; i < turns.size(); i++) {
            for (int event = turns.get(i).events().size() - 1; event >= 0; event--) {
                List<Event> fewer = new ArrayList<>(turns.get(i).events());
                List<Turn> shorter = new ArrayList<>(turns);
                boolean waits = fewer.remove(event) instanceof Event.Delay;
                shorter.set(i, new Turn(turns.get(i).call(), fewer));
                if (waits && breaksOnly(shorter, rule)) {
                    turns = shorter;
                }
            }
        }
        return turns;
    }

    private boolean breaksOnly(List<Turn> turns, Rule rule) {
        List<Finding> all = judge(turns);
        return !findings(all, rule).isEmpty() && faults(all).allMatch(rule.id()::equals);
    }

    private List<Finding> findings(List<Finding> all, Rule rule) {
        // The effect of a call that has no goal is never more than a note.
        boolean judged = calls.duties().values().stream()
                .noneMatch(duty -> duty.effect().equals(rule) && duty.goals().isEmpty());
        return all.stream()
                .filter(finding -> finding.rule().equals(rule.id()) && !(judged && finding.severity() == Severity.NOTE))
                .toList();
    }

    private static Stream<String> faults(List<Finding> all) {
        return all.stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .map(Finding::rule);
    }

    private List<Finding> judge(List<Turn> turns) {
        return Judgement.of(device, calls, true, tape(turns), turns.size()).findings();
    }

    private Tape tape(List<Turn> turns) {
        Tape tape = new Tape(device);
        for (Turn turn : turns) {
            tape.begin(turn.call());
            if (turn.call().fault() > 0) {
                tape.refuse();
            }
            turn.events().forEach(tape::add);
            tape.end(turn.call(), null);
        }
        return tape;
    }

    private static List<Turn> then(List<Turn> turns, Turn next) {
        return Stream.concat(turns.stream(), Stream.of(next)).toList();
    }
}
