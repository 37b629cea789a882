package dev.panelcert.properties.internal.laws;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.generate.Draft;
import dev.panelcert.properties.internal.generate.Faults;
import dev.panelcert.properties.internal.generate.Frame;
import dev.panelcert.properties.internal.generate.Goal;
import dev.panelcert.properties.internal.generate.Host;
import dev.panelcert.properties.internal.generate.Lawful;
import dev.panelcert.properties.internal.generate.NotApplicable;
import dev.panelcert.spec.internal.Check;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Gate;
import dev.panelcert.spec.internal.Parameter;
import dev.panelcert.spec.internal.Rail;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.RegisterMap;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;

@Label("registers")
final class RegisterLaws extends Laws {
    private static final int LONGEST_BURST = 8;

    @Property
    @Label("A write sets its fields and no others")
    void writeSetsItsFields(@ForAll("legalStreams") List<Event> start, @ForAll("frames") Frame frame) {
        Draft draft = reach(start, frame).draft();
        double[] expected = frame.storedIn(draft.slots());
        draft.add(frame.write());
        sameState(fields(judge(draft.events())), fields(expected), draft.events(), "after the write");
    }

    @Property
    @Label("A write reads back, and one wrong bit in the answer is found")
    void writeReadsBack(@ForAll("readableFrames") Frame frame, @ForAll("seeds") long seed) {
        Host host = reach(bench.startUp(), frame);
        host.draft().add(frame.write());
        host.rest();
        readsAs(new Host(bench, host.draft().events(), seed), frame, Frame.settable(frame.register()));
    }

    @Property
    @Label("A reset restores the defaults")
    void resetRestoresDefaults(@ForAll("frameLists") List<Frame> frames, @ForAll("seeds") long seed) {
        Host host = new Host(bench, bench.startUp(), seed);
        for (Frame frame : frames) {
            host.approach(frame.register(), true);
            host.draft().add(frame.write());
        }
        host.reset();
        host.rest();
        Map<String, Long> defaults = new HashMap<>();
        for (Register register : device.map().registers()) {
            defaulted(register)
                    .forEach(field ->
                            defaults.put(field.name(), (long) printed(register).code(field)));
        }
        sameState(fields(judge(host.draft().events())), defaults, host.draft().events(), "after the reset");

        // Reaching a register may write others, so only one whose fields still hold their defaults is read.
        Frame frame = printed(host.any(frames).register());
        List<Field> known = defaulted(frame.register());
        if (frame.register().readable()
                && !known.isEmpty()
                && host.approach(frame.register(), false)
                && known.stream()
                        .allMatch(field -> host.draft()
                                        .slots()[
                                        Objects.requireNonNull(field.symbol()).slot()]
                                == frame.code(field))) {
            readsAs(host, frame, known);
        }
    }

    @Property
    @Label("A write that the chip refuses changes nothing")
    void refusedWriteChangesNothing(@ForAll("frames") Frame frame, @ForAll("seeds") long seed) {
        Host host = new Host(bench, bench.startUp(), seed);
        Assume.that(host.approach(frame.register(), true));
        List<RuleSpec> refusals = new ArrayList<>();
        Stream.of(Check.UNPOWERED, Check.IN_RESET)
                .flatMap(check -> Stream.ofNullable(device.checks().get(check)))
                .forEach(refusals::add);
        List<Gate> gates =
                host.gates(frame.register(), true).stream().filter(Gate::blocks).toList();
        gates.forEach(gate -> refusals.add(gate.rule()));
        refusals.removeIf(each ->
                isExcused(each, true, frame.register().page(), frame.register().address()));
        Assume.that(!refusals.isEmpty());
        RuleSpec rule = host.any(refusals);
        Optional<Gate> gate =
                gates.stream().filter(each -> each.rule().equals(rule)).findFirst();
        if (gate.isPresent()) {
            Goal shut = Goal.truth(gate.get().open(), false);
            Assume.that(host.pursue(shut)
                    && host.select(frame.register())
                    && host.pursue(shut)
                    && host.draft().listens());
        } else {
            Assume.that(new Faults(host)
                    .deafen(rule.equals(device.checks().get(Check.UNPOWERED)) ? Check.UNPOWERED : Check.IN_RESET));
        }
        trial.cite(rule.source());
        List<Event> before = host.draft().events();
        List<Event> after = plus(before, frame.write());
        sameState(judge(after).fields(), judge(before).fields(), after, "after the refused write");
        check(blamesLast(after, rule), after, () -> "the last write should break " + rule.id());
    }

    @Property
    @Label("A burst leaves the same state as single writes")
    void burstEqualsSingleWrites(
            @ForAll("burstStarts") Frame first, @ForAll @Size(min = 1, max = LONGEST_BURST) List<Byte> more) {
        List<Event> start = reach(bench.startUp(), first).draft().events();
        int address = first.register().address();
        int[] bytes = IntStream.concat(
                        IntStream.of(first.data().get(0)), more.stream().mapToInt(Byte::toUnsignedInt))
                .limit(0x100 - address)
                .toArray();
        List<Event> burst = plus(start, new Event.Write(address, Bytes.of(bytes)));
        Event[] singles = IntStream.range(0, bytes.length)
                .mapToObj(i -> new Event.Write(address + i, Bytes.of(bytes[i])))
                .toArray(Event[]::new);
        sameState(judge(burst).fields(), judge(plus(start, singles)).fields(), burst, "after the burst");
    }

    @Provide
    Arbitrary<Frame> frames() {
        return generators.frames(register -> true, "register that can be written");
    }

    @Provide
    Arbitrary<Frame> readableFrames() {
        return generators.frames(
                register -> register.readable() && !Frame.settable(register).isEmpty(),
                "register that can be both written and read");
    }

    @Provide
    Arbitrary<List<Frame>> frameLists() {
        if (device.rails().stream().noneMatch(Rail::required)) {
            throw new NotApplicable("the device has no supply whose loss resets it");
        }
        return frames().list().ofMinSize(1).ofMaxSize(6);
    }

    @Provide
    Arbitrary<Frame> burstStarts() {
        return generators.frames(
                register -> device.map().style() == RegisterMap.Style.BURST
                        && !register.parameters().isEmpty(),
                "auto-incrementing address");
    }

    /** A host whose next write of the frame is stored, and resets nothing. */
    private Host reach(List<Event> start, Frame frame) {
        Host host = new Host(bench, start, 0);
        Assume.that(host.approach(frame.register(), true));
        double[] before = host.draft().slots();
        Assume.that(!Lawful.mayReset(device, frame.register(), before, frame.storedIn(before)));
        trial.cite(device.cite(frame.register().source()));
        return host;
    }

    /** The frame is a right answer for these fields, and is wrong with any one of their bits flipped. */
    private void readsAs(Host host, Frame frame, List<Field> fields) {
        RuleSpec rule = Objects.requireNonNull(device.checks().get(Check.READ_BACK));
        int size = host.draft().size();
        Assume.that(!isExcused(
                        rule, false, frame.register().page(), frame.register().address())
                && host.approach(frame.register(), false)
                && host.draft().size() == size);
        Frame answer = frame;
        for (Field field : frame.register().fields()) {
            double own = field.value() != null
                    ? field.value().eval(host.draft().slots())
                    : field.readOnly() ? printed(frame.register()).code(field) : Double.NaN;
            answer = Double.isNaN(own) ? answer : answer.with(field, (int) own);
        }
        List<Event> right = plus(host.draft().events(), answer.read());
        check(!blamesLast(right, rule), right, () -> "the last read gives the right answer, but breaks " + rule.id());
        Field field = host.any(fields);
        List<Event> wrong = plus(
                host.draft().events(),
                answer.with(field, answer.code(field) ^ (1 << host.random().nextInt(field.msb() - field.lsb() + 1)))
                        .read());
        // A chip that latches at a frame that never comes may still hold the old value.
        Formula latch = device.map().latch();
        if (latch == null || !Double.isNaN(latch.eval(host.draft().slots()))) {
            check(
                    blamesLast(wrong, rule),
                    wrong,
                    () -> "the last read has a wrong bit in " + field.name() + ", and should break " + rule.id());
        }
    }

    private static Frame printed(Register register) {
        return new Frame(
                register,
                Bytes.of(register.parameters().stream()
                        .mapToInt(Parameter::reset)
                        .toArray()));
    }

    /** The fields whose reset value the datasheet gives. */
    private static List<Field> defaulted(Register register) {
        Frame known = new Frame(
                register,
                Bytes.of(register.parameters().stream()
                        .mapToInt(Parameter::known)
                        .toArray()));
        return register.fields().stream()
                .filter(field ->
                        field.symbol() != null && Integer.bitCount(known.code(field)) == field.msb() - field.lsb() + 1)
                .toList();
    }

    private Map<String, Long> fields(Outcome outcome) {
        Map<String, Long> fields = new HashMap<>(outcome.fields());
        fields.keySet()
                .retainAll(device.symbols().stream()
                        .filter(symbol -> symbol.kind() == Symbol.Kind.FIELD)
                        .map(Symbol::name)
                        .collect(Collectors.toSet()));
        return fields;
    }

    private Map<String, Long> fields(double[] slots) {
        return device.symbols().stream()
                .filter(symbol -> symbol.kind() == Symbol.Kind.FIELD && !Double.isNaN(slots[symbol.slot()]))
                .collect(Collectors.toMap(Symbol::name, symbol -> (long) slots[symbol.slot()]));
    }
}
