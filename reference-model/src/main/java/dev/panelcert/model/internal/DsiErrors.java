package dev.panelcert.model.internal;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.internal.dsi.PacketWords;
import dev.panelcert.spec.internal.Check;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.dsi.DsiCheck;
import dev.panelcert.spec.internal.dsi.Protocol;
import dev.panelcert.spec.internal.dsi.Protocol.Fault;

/** The faults that the chip has seen, and the three ways in which it tells: its report, a register and a flag. */
final class DsiErrors {
    /** Bits that must be set, and bits that may be, where the datasheet or the input leaves it open. */
    private static final class Bits {
        int must;
        int may;

        void clear() {
            must = 0;
            may = 0;
        }

        boolean admits(int got, int judged) {
            return (must & ~got & judged) == 0 && (got & ~(must | may) & judged) == 0;
        }
    }

    private final Protocol protocol = Protocol.dsi();
    private final int signalling = protocol.mask(Fault.SIGNALLING);
    private final int damage =
            protocol.mask(Fault.ECC_SINGLE) | protocol.mask(Fault.ECC_MULTI) | protocol.mask(Fault.CHECKSUM);
    private final DsiLedger rules;
    private final Bits sinceTurnaround = new Bits();
    private final Bits sinceRead = new Bits();
    /** How many packets had an ECC or checksum error since the register was read, and the last of them. */
    private long damaged;

    private long lastDamaged;

    DsiErrors(DsiLedger rules) {
        this.rules = rules;
    }

    void seen(Fault fault) {
        int mask = protocol.mask(fault);
        sinceTurnaround.must |= mask;
        sinceRead.must |= mask;
        if ((mask & damage) != 0 && lastDamaged != rules.values().event) {
            lastDamaged = rules.values().event;
            damaged++;
        }
    }

    void perhaps(Fault fault) {
        perhaps(protocol.mask(fault));
    }

    /** The chip has had bytes that the model could not follow. */
    void perhapsAnything() {
        perhaps(~protocol.mask(Fault.RESERVED));
    }

    private void perhaps(int mask) {
        sinceTurnaround.may |= mask;
        sinceRead.may |= mask;
    }

    void reset() {
        sinceTurnaround.clear();
        registerWasRead();
    }

    void registerWasRead() {
        sinceRead.clear();
        damaged = 0;
    }

    /** The bus turned and no report is known to have come. Whether the chip keeps its errors then is not stated. */
    void turnedWithoutReport() {
        sinceTurnaround.may |= sinceTurnaround.must;
        sinceTurnaround.must = 0;
    }

    void judgeReport(int got) {
        int wanted = sinceTurnaround.must;
        if (!rules.holds(DsiCheck.ERROR_REPORT, sinceTurnaround.admits(got, judged()))) {
            rules.breach(
                    DsiCheck.ERROR_REPORT,
                    () -> "the chip reports " + protocol.describe(got)
                            + ", but the packets since the last turnaround give " + protocol.describe(wanted),
                    "");
        }
        judgeSignalling(got);
        sinceTurnaround.clear();
    }

    /** The register holds the bits of the report or, by another page of the datasheet, a count of damaged packets. */
    void judgeRegister(Register register, Bytes data) {
        int got = data.get(0) | (data.size() > 1 ? data.get(1) << 8 : 0);
        boolean isCount = damaged > 0 && (got == damaged || (damaged > 0x7F && got > 0 && got <= 0xFF));
        boolean isBits = sinceRead.admits(got, judged() & (data.size() > 1 ? 0xFFFF : 0xFF));
        if (!rules.ledger().holds(Check.READ_BACK, isCount || isBits)) {
            String message = register.label() + " read " + data + ", but the packets since it was last read give "
                    + PacketWords.hex(sinceRead.must) + ", low byte first: " + protocol.describe(sinceRead.must);
            rules.ledger().breach(Check.READ_BACK, () -> new Ledger.Words(message, "", register.source()));
        } else if (!isCount) {
            judgeSignalling(got);
        }
    }

    void judgeFlag(Register register, Bytes data) {
        boolean set = (data.get(0) & 1) != 0;
        if (!rules.holds(DsiCheck.ERROR_FLAG, set ? (sinceRead.must | sinceRead.may) != 0 : damaged == 0)) {
            rules.breach(
                    DsiCheck.ERROR_FLAG,
                    () -> "bit 0 of " + register.label() + (set ? " is set, but no" : " is clear, but a")
                            + " bad packet came since the errors were last read",
                    "");
        }
    }

    private int judged() {
        return ~(signalling | rules.spec().unclearErrorBits());
    }

    private void judgeSignalling(int got) {
        int unclear = got & rules.spec().unclearErrorBits();
        int reported = got & signalling & ~unclear;
        if (!rules.holds(DsiCheck.REPORTED_FAULT, reported == 0)) {
            rules.breach(
                    DsiCheck.REPORTED_FAULT,
                    () -> "the chip reports " + protocol.describe(reported) + ", which packets alone cannot show",
                    "check the lanes' timing and levels");
        }
        if (unclear != 0) {
            rules.notJudged(() -> "the chip reports " + protocol.describe(unclear) + ", whose meaning is unclear");
        }
    }
}
