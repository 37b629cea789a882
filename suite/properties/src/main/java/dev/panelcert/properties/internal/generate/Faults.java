package dev.panelcert.properties.internal.generate;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.spec.internal.BusSpec;
import dev.panelcert.spec.internal.Check;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Dphy;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Parameter;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.RegisterMap;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Breaks one of the model's own checks with the last event that it adds, and as little else as it can. */
public final class Faults {
    private static final int ADDRESSES = 256;

    private final Host host;
    private final Bench bench;
    private final DeviceSpec device;
    private final Draft draft;

    public Faults(Host host) {
        this.host = host;
        bench = host.bench();
        device = bench.device();
        draft = host.draft();
    }

    /** Says whether the fault is in place. */
    public boolean inject(Check check) {
        return switch (check) {
            case READ_ONLY ->
                spoil(
                        register -> !register.writable(),
                        frame -> frame.sized(Math.max(1, frame.data().size())).write());
            case WRITE_ONLY ->
                spoil(register -> !register.readable(), frame -> frame.sized(0).read());
            case TOO_FEW_PARAMETERS ->
                spoil(
                        register ->
                                takesData(register) && !register.parameters().isEmpty(),
                        frame -> frame.sized(host.random().nextInt(frame.data().size()))
                                .write());
            case TOO_MANY_PARAMETERS -> spoil(Faults::takesData, this::tooLong);
            case FIXED_BITS -> flip(Parameter::fixedMask);
            case RESERVED_BITS -> flip(Parameter::reserved);
            case RESERVED_CODE ->
                spoil(register -> !limited(register).isEmpty(), frame -> {
                    Field field = host.any(limited(frame.register()));
                    return frame.with(field, host.any(Frame.codes(field, false)))
                            .write();
                });
            case READ_BACK ->
                spoil(
                        register ->
                                register.readable() && !register.parameters().isEmpty(),
                        frame -> frame.flip(
                                        host.random().nextInt(frame.data().size()),
                                        1 << host.random().nextInt(Byte.SIZE))
                                .read());
            case UNDOCUMENTED_DATA ->
                spoil(
                                register -> !register.documented(),
                                frame -> frame.register().writable()
                                        ? frame.sized(1).write()
                                        : frame.read())
                        || longFrameOffSpi();
            case UNLISTED_ADDRESS -> listedPage() && unlisted();
            case UNLISTED_PAGE -> unlistedPage() && unlisted();
            case UNPOWERED, IN_RESET ->
                deafen(check)
                        && add(Frame.holding(host.any(device.map().registers()), draft.slots())
                                .write());
            case BUS ->
                bus(Signal.BUS_KINDS.stream()
                        .filter(kind -> device.buses().stream()
                                .noneMatch(bus -> bus.kind().equals(kind)))
                        .toList());
            case ESCAPE_COMMAND -> {
                List<String> known = BusSpec.escapes(device.buses());
                int code = host.random().nextInt(1 << Byte.SIZE);
                yield !known.contains(Dphy.TABLES.command(code).name()) && add(new Event.Escape(code));
            }
            case LANE_SEQUENCE -> add(new Event.Lane(Event.Lane.Action.BROKEN, ""));
            case STRAP -> strap();
            case NOT_JUDGED -> add(new Event.UnknownDelay("the trace does not give it"));
        };
    }

    private static boolean takesData(Register register) {
        return register.writable() && register.documented();
    }

    private static List<Field> limited(Register register) {
        return Frame.settable(register).stream()
                .filter(field -> Objects.requireNonNull(field.symbol()).allowed() != null
                        && !Frame.codes(field, false).isEmpty())
                .toList();
    }

    private boolean spoil(Predicate<Register> suits, Function<Frame, Event> fault) {
        List<Register> registers = bench.registers(suits);
        if (registers.isEmpty()) {
            return false;
        }
        Register register = host.any(registers);
        boolean write = fault.apply(Frame.holding(register, draft.slots())) instanceof Event.Write;
        int size = draft.size();
        boolean reached = host.approach(register, write);
        if (draft.size() > size) {
            host.rest();
        }
        return reached && add(fault.apply(Frame.holding(register, draft.slots())));
    }

    /** Where only a frame's last two bytes count, they repeat the write. */
    private Event tooLong(Frame frame) {
        int address = frame.register().address();
        return device.map().style() == RegisterMap.Style.FRAMES && frame.data().size() == 1
                ? new Event.Write(
                        address,
                        Bytes.of(frame.data().get(0), address, frame.data().get(0)))
                : frame.sized(frame.data().size() + 1).write();
    }

    private boolean flip(ToIntFunction<Parameter> mask) {
        return spoil(register -> takesData(register) && !bits(register, mask).isEmpty(), frame -> {
            int bit = host.any(bits(frame.register(), mask));
            return frame.flip(bit / Byte.SIZE, 1 << (bit % Byte.SIZE)).write();
        });
    }

    private static List<Integer> bits(Register register, ToIntFunction<Parameter> mask) {
        return IntStream.range(0, register.parameters().size() * Byte.SIZE)
                .filter(bit ->
                        (mask.applyAsInt(register.parameters().get(bit / Byte.SIZE)) >> (bit % Byte.SIZE) & 1) == 1)
                .boxed()
                .toList();
    }

    private boolean longFrameOffSpi() {
        return bus(device.buses().stream()
                        .map(BusSpec::kind)
                        .filter(kind -> !kind.startsWith("spi"))
                        .toList())
                && spoil(Faults::takesData, this::tooLong);
    }

    private boolean unlisted() {
        Symbol page = device.map().page();
        int selected = page == null ? -1 : (int) draft.slots()[page.slot()];
        List<Integer> free = IntStream.range(0, ADDRESSES)
                .filter(address -> device.map().find(selected, address) == null)
                .boxed()
                .toList();
        return !free.isEmpty() && add(new Event.Write(host.any(free), Bytes.of(0)));
    }

    private boolean listedPage() {
        List<Register> paged = bench.registers(register -> register.page() >= 0);
        if (paged.isEmpty()) {
            return true;
        }
        boolean selected = host.select(host.any(paged));
        host.rest();
        return selected;
    }

    private boolean unlistedPage() {
        Symbol page = Objects.requireNonNull(device.map().page());
        List<Integer> pages = IntStream.rangeClosed(0, (int) bench.axis(page).highest())
                .filter(number -> !device.map().hasPage(number))
                .boxed()
                .toList();
        List<Integer> legal = pages.stream().filter(page::allows).toList();
        if (!pages.isEmpty()) {
            host.set(page, host.any(legal.isEmpty() ? pages : legal));
        }
        return !pages.isEmpty();
    }

    /** Takes the power away, or holds the chip in reset, as the check says. */
    public boolean deafen(Check check) {
        if (check == Check.UNPOWERED) {
            host.power(false);
        } else {
            Pin reset = Objects.requireNonNull(device.resetPin());
            host.set(reset.symbol(), reset.resetsAt());
        }
        return !draft.listens();
    }

    private boolean bus(List<String> kinds) {
        if (!kinds.isEmpty()) {
            host.set(Signals.bus(host.any(kinds)), 1);
        }
        return !kinds.isEmpty();
    }

    private boolean strap() {
        List<Event> wrong = new ArrayList<>();
        for (Pin pin : device.pins()) {
            IntStream.range(0, 1 << pin.width())
                    .filter(code -> !pin.symbol().allows(code))
                    .forEach(code -> wrong.add(new Event.Strap(pin.symbol().name(), code)));
        }
        return !wrong.isEmpty() && add(host.any(wrong));
    }

    private boolean add(Event event) {
        draft.add(event);
        return true;
    }
}
