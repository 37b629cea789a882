package dev.panelcert.model.internal;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.internal.dsi.Packet;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.dsi.DsiCheck;
import dev.panelcert.spec.internal.dsi.Protocol.Fault;
import org.jspecify.annotations.Nullable;

/** Pairs the host's reads with what the chip sends when the bus turns. */
final class DsiReplies {
    private enum Due {
        NOTHING,
        DATA,
        /** The read had its header corrected, which is the one case in which a report must follow the data. */
        DATA_AND_REPORT,
        /** The input does not show what the chip would answer. */
        UNKNOWN
    }

    private final DsiLedger rules;
    private final DsiErrors errors;
    private final Decoder decoder;
    private int returnSize = -1;
    private Due due = Due.NOTHING;
    private @Nullable Register register;
    private boolean answered;
    private boolean reported;

    DsiReplies(DsiLedger rules, DsiErrors errors, Decoder decoder) {
        this.rules = rules;
        this.errors = errors;
        this.decoder = decoder;
    }

    void reset() {
        returnSize = -1;
        due = Due.NOTHING;
        register = null;
    }

    void returnSize(int bytes) {
        returnSize = bytes;
    }

    /** A read that the model has just taken. */
    void asked(int address, boolean corrected) {
        if (!rules.holds(DsiCheck.RETURN_SIZE, returnSize >= 0)) {
            rules.breach(
                    DsiCheck.RETURN_SIZE,
                    () -> Register.hex(address) + " is read before the maximum return size is set",
                    "send Set Maximum Return Packet Size first");
            errors.perhaps(Fault.PROTOCOL);
        }
        register = decoder.reached;
        due = register == null ? Due.UNKNOWN : corrected ? Due.DATA_AND_REPORT : Due.DATA;
    }

    /** The host goes on with a command, so the bus has turned for any read before it, though the input is silent. */
    void passOver() {
        if (due != Due.NOTHING) {
            errors.turnedWithoutReport();
            take(register, Bytes.NONE);
            lose();
        }
    }

    /** A read may have come that the model did not see. */
    void lose() {
        due = Due.UNKNOWN;
        register = null;
    }

    /** Takes a read response, and says whether it could be judged. */
    boolean response(Packet packet) {
        int length = packet.length();
        Register asked = register;
        boolean first = !answered && !reported;
        answered = true;
        if (!first) {
            return wrong("a response follows another packet, but the chip answers a read with one, and first");
        } else if (due == Due.NOTHING) {
            return wrong("the chip sends a response, but no read is waiting for one");
        } else if (returnSize >= 0 && length > returnSize) {
            return wrong("the response has " + length + " bytes, but the maximum return size is " + returnSize);
        } else if (asked == null) {
            rules.notJudged(() -> "what this response should hold is not known");
            return false;
        }
        int wanted = Math.min(asked.documented() ? asked.parameters().size() : 1, returnSize < 0 ? 1 : returnSize);
        if (!rules.holds(DsiCheck.RESPONSE, length >= wanted)) {
            wrong("the response has " + length + " of the " + wanted + " bytes that are due from " + asked.label());
        }
        register = null;
        return take(asked, packet.payload(0));
    }

    /** Compares what a register answered, if that is known, and says whether it could be. */
    boolean take(@Nullable Register asked, Bytes data) {
        if (asked == null) {
            return false;
        } else if (asked.address() == rules.spec().errorRegister()) {
            if (data.size() > 0) {
                errors.judgeRegister(asked, data);
            }
            errors.registerWasRead();
        } else if (data.size() > 0 && asked.address() == rules.spec().errorFlagRegister()) {
            errors.judgeFlag(asked, data);
        } else if (data.size() > 0) {
            return decoder.answer(asked, data);
        }
        return true;
    }

    void report(int bits) {
        if (reported) {
            wrong("the chip sends a second error report in one turnaround");
        } else {
            errors.judgeReport(bits);
        }
        reported = true;
    }

    /** The chip's transmission is over. One that was {@code damaged} may have held anything. */
    void turnBack(boolean damaged) {
        if (due == Due.DATA_AND_REPORT && answered && !reported && !damaged) {
            rules.breach(
                    DsiCheck.ERROR_REPORT,
                    () -> "the read had its header corrected, so an error report must follow the response",
                    "");
        }
        if (answered || damaged) {
            take(register, Bytes.NONE);
        }
        errors.turnedWithoutReport();
        due = Due.NOTHING;
        register = null;
        answered = false;
        reported = false;
    }

    private boolean wrong(String message) {
        rules.breach(DsiCheck.RESPONSE, () -> message, "");
        return true;
    }
}
