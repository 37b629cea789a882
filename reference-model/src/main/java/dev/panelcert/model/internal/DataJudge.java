package dev.panelcert.model.internal;

import dev.panelcert.spec.internal.Check;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Parameter;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.formula.Symbol;

/** Judges the bytes of one access against its register, and stores them. */
final class DataJudge {
    private final Access access;
    private final Ledger ledger;
    private final RegisterFile registers;

    DataJudge(Access access, Ledger ledger, RegisterFile registers) {
        this.access = access;
        this.ledger = ledger;
        this.registers = registers;
    }

    void write(Register register) {
        int count = Math.min(access.count, register.parameters().size());
        for (int i = 0; i < count; i++) {
            int at = register.offset() + i;
            int value = access.get(i);
            if (!isPlain(registers.cell(at), value)) {
                complain(register, i, value);
            }
            registers.store(at, value);
        }
    }

    private boolean isPlain(Cell cell, int value) {
        Parameter parameter = cell.parameter;
        boolean plain = parameter.fixedMask() == 0
                || ledger.holds(Check.FIXED_BITS, (value & parameter.fixedMask()) == parameter.fixed());
        plain &= parameter.reserved() == 0 || ledger.holds(Check.RESERVED_BITS, (value & parameter.reserved()) == 0);
        for (Field field : cell.limited) {
            plain &= ledger.holds(Check.RESERVED_CODE, field.allows(field.extract(value)));
        }
        return plain;
    }

    private void complain(Register register, int index, int value) {
        Parameter parameter = register.parameters().get(index);
        int legal = (value & ~parameter.fixedMask() & ~parameter.reserved()) | parameter.fixed();
        String fix = "write " + Register.hex(legal) + " in place of " + Register.hex(value);
        if ((value & parameter.fixedMask()) != parameter.fixed()) {
            ledger.breach(
                    Check.FIXED_BITS,
                    () -> new Ledger.Words(
                            place(register, index) + " is " + Register.hex(value) + ", but its fixed bits are "
                                    + pattern(parameter.fixedMask(), parameter.fixed()),
                            fix,
                            register.source()));
        }
        if ((value & parameter.reserved()) != 0) {
            ledger.breach(
                    Check.RESERVED_BITS,
                    () -> new Ledger.Words(
                            place(register, index) + " is " + Register.hex(value)
                                    + ", which sets reserved bits; they reset to " + pattern(parameter.reserved(), 0),
                            fix,
                            register.source()));
        }
        for (Field field : parameter.fields()) {
            Symbol symbol = field.symbol();
            int code = field.extract(value);
            if (symbol != null && !field.readOnly() && !symbol.allows(code)) {
                ledger.breach(
                        Check.RESERVED_CODE,
                        () -> new Ledger.Words(
                                register.label() + " sets " + field.name() + " to " + code + " (" + Register.hex(code)
                                        + "), a code that the datasheet bars or leaves undefined",
                                "give " + field.name() + " a code in " + symbol.allowed(),
                                register.source()));
            }
        }
    }

    /** Compares an answer with the model's, and says whether any of it could be. */
    boolean read(Register register) {
        boolean compared = access.count == 0;
        int count = Math.min(access.count, register.parameters().size());
        for (int i = 0; i < count; i++) {
            int index = i;
            int got = access.get(i);
            int answer = registers.answer(register, i);
            int known = answer >> 8;
            registers.observe(register, i, got);
            compared |= known != 0;
            if (known != 0 && !ledger.holds(Check.READ_BACK, ((got ^ answer) & known) == 0)) {
                ledger.breach(
                        Check.READ_BACK,
                        () -> new Ledger.Words(
                                place(register, index) + " read " + Register.hex(got) + ", but should read "
                                        + (known == 0xFF
                                                ? Register.hex(answer & 0xFF)
                                                : pattern(known, answer) + " in binary, where x may be either"),
                                "",
                                register.source()));
            }
        }
        if (!compared) {
            ledger.breach(
                    Check.NOT_JUDGED,
                    () -> new Ledger.Words(
                            "what " + register.label() + " holds is not known, so the answer is not judged",
                            "",
                            register.source()));
        } else if (access.count > count) {
            ledger.breach(
                    Check.NOT_JUDGED,
                    () -> new Ledger.Words(
                            register.label() + " answers with " + count + " bytes, so those after them are not judged",
                            "",
                            register.source()));
        }
        return compared;
    }

    private static String place(Register register, int index) {
        return (register.parameters().size() > 1 ? "byte " + (index + 1) + " of " : "") + register.label();
    }

    private static String pattern(int mask, int bits) {
        StringBuilder pattern = new StringBuilder();
        for (int bit = 0x80; bit > 0; bit >>= 1) {
            pattern.append((mask & bit) == 0 ? 'x' : (bits & bit) == 0 ? '0' : '1');
        }
        return pattern.toString();
    }
}
