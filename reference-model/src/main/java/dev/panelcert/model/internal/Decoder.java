package dev.panelcert.model.internal;

import dev.panelcert.model.Bytes;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.Check;
import dev.panelcert.spec.internal.Gate;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.RegisterMap;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.State;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes frames from the bus to their registers: power and reset, pages, bursts, lengths and gates. */
final class Decoder {
    private static final int LAST_ADDRESS = 0xFF;
    private static final int READ_BIT = 0x80;

    /** Told of each register that takes a write or answers a read. */
    interface Observer {
        void reached(Access access);
    }

    private final Plan plan;
    private final RegisterMap map;
    private final Values values;
    private final Access access;
    private final Ledger ledger;
    private final Timeline timeline;
    private final RegisterFile registers;
    private final DataJudge data;
    private final boolean onlyI2c;
    private boolean refused;

    @Nullable
    Observer observer;

    /** The register that took the last frame, or null if none did. */
    @Nullable
    Register reached;

    Decoder(Plan plan, Values values, Access access, Ledger ledger, Timeline timeline, RegisterFile registers) {
        this.plan = plan;
        this.map = plan.device.map();
        this.values = values;
        this.access = access;
        this.ledger = ledger;
        this.timeline = timeline;
        this.registers = registers;
        data = new DataJudge(access, ledger, registers);
        onlyI2c = plan.device.buses().size() == 1
                && plan.device.buses().get(0).kind().equals("i2c");
    }

    /** Takes one frame, and says whether it could be judged. */
    boolean frame(boolean write, int address, Bytes bytes) {
        if (address < 0 || address > LAST_ADDRESS) {
            throw new BadInputException(values.line, "the address " + Register.hex(address) + " is not a byte");
        }
        boolean single = map.style() == RegisterMap.Style.COMMANDS || bytes.size() <= 1;
        boolean burst = !single && map.style() == RegisterMap.Style.BURST;
        Plan.Route route = select(write, address, bytes, 0, burst ? 1 : bytes.size());
        boolean judged = true;
        if (isHeard()) {
            judged = (single || burst || !write) ? reach(route, route.first()) : longFrame(route);
            for (int i = 1; burst && i < bytes.size() && !refused; i++) {
                route = select(write, Math.min(address + i, LAST_ADDRESS), bytes, i, 1);
                judged &=
                        address + i > LAST_ADDRESS ? undescribed("a burst runs past FFh") : reach(route, route.later());
            }
        }
        access.active = false;
        return judged;
    }

    /** Compares an answer that comes apart from its read, and says whether it could be. */
    boolean answer(Register register, Bytes bytes) {
        select(false, register.address(), bytes, 0, bytes.size());
        access.register = register;
        boolean judged = register.documented() ? data.read(register) : undescribed(register.label() + " is only named");
        if (observer != null) {
            observer.reached(access);
        }
        access.active = false;
        return judged;
    }

    boolean listens() {
        return values.is(Signal.POWERED) && !timeline.inReset();
    }

    /** Takes a write whose bytes, and perhaps address, the input does not give. */
    void unknownWrite(int address, String reason) {
        Plan.Route route = select(true, Math.max(0, Math.min(LAST_ADDRESS, address)), Bytes.NONE, 0, 0);
        Register register = address < 0 ? null : route.register();
        access.register = register;
        access.address = address;
        ledger.breach(
                Check.NOT_JUDGED,
                () -> new Ledger.Words(access.label() + " is not judged" + (reason.isEmpty() ? "" : ": " + reason)));
        Hooks hooks = address < 0 ? plan.anyWrite() : route.first();
        timeline.reach(hooks);
        if (address < 0) {
            forgetAll();
        } else if (register != null && isHeard() && gatesAreOpen(hooks)) {
            registers.forget(register);
            timeline.act(hooks);
        }
        access.active = false;
    }

    /** Anything may have been written. Only the page is kept, or nothing after it could be judged at all. */
    private void forgetAll() {
        Symbol page = map.page();
        double selected = page == null ? Double.NaN : values.slots[page.slot()];
        for (Register register : map.registers()) {
            if (register.writable()) {
                registers.forget(register);
            }
        }
        for (State state : plan.device.states()) {
            if (state.survives() == State.Survives.NOTHING) {
                values.set(state.symbol().slot(), Double.NaN);
            }
        }
        if (page != null) {
            values.restore(page.slot(), selected);
        }
    }

    private Plan.Route select(boolean write, int address, Bytes bytes, int from, int count) {
        double page = map.page() == null ? Double.NaN : values.slots[map.page().slot()];
        access.active = true;
        access.write = write;
        access.page = Double.isNaN(page) ? -1 : (int) page;
        access.address = address;
        access.frame = bytes;
        access.from = from;
        access.count = count;
        Plan.Route route = plan.route(write, access.page, address);
        access.register = route.register();
        refused = false;
        reached = null;
        return route;
    }

    private boolean isHeard() {
        if (map.registers().isEmpty()) {
            return true;
        }
        if (!ledger.holds(Check.UNPOWERED, values.is(Signal.POWERED))) {
            return ledger.breach(
                    Check.UNPOWERED,
                    () -> new Ledger.Words(
                            access.label() + " is sent while a supply is off", "switch every supply on first", ""));
        }
        return ledger.holds(Check.IN_RESET, !timeline.inReset())
                || ledger.breach(
                        Check.IN_RESET,
                        () -> new Ledger.Words(
                                access.label() + " is lost, as the chip is held in reset",
                                "release the reset pin first",
                                ""));
    }

    /** A shift register keeps the last two bytes of a long frame. What another bus does with one is not described. */
    private boolean longFrame(Plan.Route route) {
        if (values.is(Signal.I2C) || values.is(Signal.DSI)) {
            timeline.reach(route.first());
            if (route.register() == null) {
                return unlisted(route);
            }
            // The address may or may not increment.
            for (int at = access.address; at < access.address + access.count && at <= LAST_ADDRESS; at++) {
                Register next = map.find(access.page, at);
                if (next != null) {
                    registers.forget(next);
                }
            }
            return undescribed(access.label() + " is followed by " + access.count + " bytes");
        }
        Bytes bytes = access.frame;
        int address = bytes.get(bytes.size() - 2);
        ledger.breach(
                Check.TOO_MANY_PARAMETERS,
                () -> new Ledger.Words(
                        access.label() + " is followed by " + bytes.size()
                                + " bytes, but the address does not increment; only the last two count, as an access to "
                                + Register.hex(address & ~READ_BIT),
                        "send each register in a frame of its own",
                        ""));
        Plan.Route last = select(true, address, bytes, bytes.size() - 1, 1);
        return address >= READ_BIT || reach(last, last.first());
    }

    private boolean reach(Plan.Route route, Hooks hooks) {
        Register register = route.register();
        timeline.reach(hooks);
        boolean judged = true;
        boolean acts = false;
        if (register == null) {
            acts = gatesAreOpen(hooks);
            judged = unlisted(route);
        } else if (isWellFormed(register) && gatesAreOpen(hooks)) {
            acts = true;
            if (!register.documented()) {
                judged = undescribed(register.label() + " is only named");
            } else if (access.write) {
                data.write(register);
            } else {
                judged = data.read(register);
            }
        }
        timeline.judge(hooks);
        if (acts) {
            reached = register;
            if (observer != null && register != null) {
                observer.reached(access);
            }
            timeline.act(hooks);
        }
        return judged;
    }

    private boolean unlisted(Plan.Route route) {
        Check check = route.pageIsListed()
                ? Check.UNLISTED_ADDRESS
                : access.page < 0 ? Check.NOT_JUDGED : Check.UNLISTED_PAGE;
        RuleSpec rule = Objects.requireNonNull(plan.device.checks().get(check));
        ledger.breach(check, () -> {
            String what = switch (check) {
                case UNLISTED_ADDRESS ->
                    map.registers().isEmpty()
                            ? " reaches nothing, as the chip has no registers"
                            : " is not in the datasheet" + (map.page() == null ? "" : "'s page " + access.page);
                case UNLISTED_PAGE ->
                    " is sent while page " + Register.hex(access.page)
                            + " is selected, which has no documented register";
                default -> " is sent to a page that is not known";
            };
            return new Ledger.Words(
                    access.label() + what + (rule.severity() == Severity.NOTE ? ", so it is not judged" : ""));
        });
        return rule.severity() != Severity.NOTE;
    }

    private boolean undescribed(String what) {
        Check check =
                plan.device.checks().containsKey(Check.UNDOCUMENTED_DATA) ? Check.UNDOCUMENTED_DATA : Check.NOT_JUDGED;
        Register register = access.register;
        ledger.breach(
                check,
                () -> new Ledger.Words(
                        what + "; the datasheet does not describe the data, so it is not judged",
                        "",
                        register == null ? "" : register.source()));
        return false;
    }

    /** Judges direction and length, and says whether the chip takes the access. */
    private boolean isWellFormed(Register register) {
        ledger.holds(Check.UNLISTED_ADDRESS, true);
        ledger.holds(Check.UNLISTED_PAGE, register.page() >= 0);
        ledger.holds(Check.UNDOCUMENTED_DATA, register.documented());
        ledger.holds(Check.NOT_JUDGED, register.documented());
        if (!access.write) {
            return ledger.holds(Check.WRITE_ONLY, register.readable())
                    || ledger.breach(
                            Check.WRITE_ONLY,
                            () -> new Ledger.Words(register.label() + " cannot be read", "", register.source()));
        }
        if (access.count == 0 && map.style() == RegisterMap.Style.BURST && (onlyI2c || values.is(Signal.I2C))) {
            // On I2C, an address alone only sets the pointer for a read.
            return false;
        }
        if (!ledger.holds(Check.READ_ONLY, register.writable())) {
            return ledger.breach(
                    Check.READ_ONLY,
                    () -> new Ledger.Words(register.label() + " is read-only", "remove the write", register.source()));
        }
        int wanted = register.parameters().size();
        if (register.documented() && !ledger.holds(Check.TOO_MANY_PARAMETERS, access.count <= wanted)) {
            ledger.breach(Check.TOO_MANY_PARAMETERS, () -> wrongLength(register));
        }
        return ledger.holds(Check.TOO_FEW_PARAMETERS, access.count >= wanted)
                || ledger.breach(Check.TOO_FEW_PARAMETERS, () -> wrongLength(register))
                || (map.shortWrite() == RegisterMap.ShortWrite.KEPT && !values.is(Signal.DSI));
    }

    private Ledger.Words wrongLength(Register register) {
        int wanted = register.parameters().size();
        return new Ledger.Words(
                register.label() + " takes " + parameters(wanted) + ", but got " + access.count,
                "send it with " + parameters(wanted),
                register.source());
    }

    private static String parameters(int count) {
        return count == 0 ? "no parameter" : count == 1 ? "1 parameter" : count + " parameters";
    }

    private boolean gatesAreOpen(Hooks hooks) {
        boolean open = true;
        for (Gate gate : hooks.gates) {
            double state = gate.open().eval(values.slots);
            if (Formula.isTrue(state)) {
                ledger.met(gate.rule());
            } else if (state == 0) {
                boolean accepted = ledger.breach(gate.rule(), gate.rule().severity(), values.here(), () -> shut(gate));
                open &= accepted || !gate.blocks();
                refused |= !open && gate.guards().targets().isEmpty();
            }
        }
        return open;
    }

    private Ledger.Words shut(Gate gate) {
        return new Ledger.Words(access.label()
                + (gate.blocks() ? " is ignored: " : ": ")
                + gate.rule().summary());
    }
}
