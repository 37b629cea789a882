package dev.panelcert.model.internal;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event.Dsi.Link;
import dev.panelcert.model.internal.dsi.Packet;
import dev.panelcert.model.internal.dsi.PacketWords;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.dsi.DataType;
import dev.panelcert.spec.internal.dsi.DataType.Role;
import dev.panelcert.spec.internal.dsi.DsiCheck;
import dev.panelcert.spec.internal.dsi.DsiSpec;
import dev.panelcert.spec.internal.dsi.Protocol;
import dev.panelcert.spec.internal.dsi.Protocol.Fault;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes transmissions apart, and hands each packet that the chip would take to the registers, replies or video. */
final class DsiLink {
    /** The way to the registers. It says whether the frame could be judged. */
    interface Frames {
        boolean frame(boolean write, int address, Bytes data);
    }

    private final DsiSpec spec;
    private final Values values;
    private final Decoder decoder;
    private final RegisterFile registers;
    private final Frames frames;
    private final DsiLedger rules;
    private final DsiErrors errors;
    private final DsiReceiver receiver;
    private final DsiReplies replies;
    private final DsiVideo video;
    private final Packet packet = new Packet();
    private long resets;
    private boolean usesEotp;
    private boolean anyJudged;
    private boolean anyUnjudged;

    DsiLink(DsiLedger rules, Decoder decoder, RegisterFile registers, Frames frames) {
        this.rules = rules;
        this.decoder = decoder;
        this.registers = registers;
        this.frames = frames;
        spec = rules.spec();
        values = rules.values();
        errors = new DsiErrors(rules);
        receiver = new DsiReceiver(rules, errors);
        replies = new DsiReplies(rules, errors, decoder);
        video = new DsiVideo(rules);
        resets = decoder.listens() ? registers.resets : -1;
        if (values.line == 0) {
            // A capture may start anywhere, even between a read and its answer.
            missed();
        }
    }

    /** The chip has had traffic that the input does not show. */
    void missed() {
        errors.perhapsAnything();
        replies.lose();
    }

    /** Takes one transmission, and says whether it could be judged. */
    boolean transmission(Link link, byte[] bytes, int from, int to, @Nullable Consumer<String> explained) {
        boolean fromDevice = link == Link.RX;
        boolean damaged = false;
        boolean ended = false;
        int packets = 0;
        anyJudged = false;
        anyUnjudged = false;
        for (int at = from; at < to; at += packet.size()) {
            // Each packet is an event of its own, so that a limit is blamed on the right one.
            values.event++;
            followResets();
            if (!receiver.frames(packet, bytes, at, to, fromDevice)) {
                video.lose(true);
                damaged = true;
                break;
            }
            if (explained != null) {
                explained.accept(PacketWords.describe(packet));
            }
            if (ended) {
                misplacedEotp("a packet follows the End of Transmission packet");
            }
            ended = !fromDevice && packet.type().role() == Role.EOTP;
            packets++;
            if (receiver.takes(packet, fromDevice)) {
                act();
            } else {
                damaged = true;
                if (packet.type().role() == Role.PIXELS) {
                    video.lose(false);
                }
            }
        }
        if (fromDevice) {
            replies.turnBack(damaged);
        } else if (link == Link.HS && !damaged) {
            judgeEnd(ended, packets);
        }
        return anyJudged || !anyUnjudged;
    }

    private void act() {
        DataType type = packet.type();
        switch (type.role()) {
            case WRITE, GENERIC_WRITE -> write();
            case READ -> {
                replies.passOver();
                count(frames.frame(false, packet.get(0), Bytes.NONE));
                replies.asked(packet.get(0), packet.header() == Packet.Header.CORRECTED);
            }
            case RETURN_SIZE -> replies.returnSize(packet.word());
            case EOTP -> eotp();
            case PIXELS -> video.pixels(packet);
            case SYNC -> video.sync();
            case FRAME_START -> video.frameStart();
            case RESPONSE -> count(replies.response(packet));
            case ERROR_REPORT -> replies.report(packet.word());
            case FILLER -> {}
            case OTHER -> {
                rules.notJudged(() -> "the model does not know what " + type.label() + " does");
                count(false);
            }
        }
    }

    private void write() {
        if (packet.length() > 0) {
            replies.passOver();
            count(frames.frame(true, packet.get(0), packet.payload(1)));
        } else if (packet.type().role() == Role.WRITE) {
            rules.breach(DsiCheck.LENGTH, () -> packet.type().label() + " is empty, so it holds no command", "");
            errors.perhapsAnything();
        }
    }

    private void eotp() {
        int wanted = Protocol.dsi().eotp();
        if (!rules.holds(DsiCheck.EOTP, packet.word() == wanted)) {
            rules.breach(
                    DsiCheck.EOTP,
                    () -> packet.type().label() + " carries " + PacketWords.hex(packet.word()) + " in place of "
                            + PacketWords.hex(wanted),
                    "");
            errors.perhaps(Fault.PROTOCOL);
        }
    }

    /** An EoTP on its own, as a file of raw packets gives it, does not show how the host ends its transmissions. */
    private void judgeEnd(boolean ended, int packets) {
        if (!rules.holds(DsiCheck.EOTP_PLACE, ended || !usesEotp)) {
            misplacedEotp("this high-speed transmission has no End of Transmission packet, though earlier ones had");
        }
        usesEotp |= ended && packets > 1;
    }

    private void misplacedEotp(String message) {
        rules.breach(DsiCheck.EOTP_PLACE, () -> message, "end every high-speed transmission with one EoTP, or none");
        errors.perhaps(Fault.PROTOCOL);
    }

    /** Whether reads of an address tell of the link's errors. */
    boolean answers(int address) {
        return address == spec.errorRegister() || address == spec.errorFlagRegister();
    }

    /** Takes such a read, which the input gives as an event and not as packets. */
    boolean read(int address, Bytes data) {
        followResets();
        boolean judged = frames.frame(false, address, Bytes.NONE);
        Register register = decoder.reached;
        return register == null ? judged : replies.take(register, data);
    }

    /** A chip that does not listen gathers nothing either. */
    private void followResets() {
        if (resets != registers.resets) {
            resets = decoder.listens() ? registers.resets : -1;
            errors.reset();
            replies.reset();
        }
    }

    private void count(boolean judged) {
        anyJudged |= judged;
        anyUnjudged |= !judged;
    }

    void finish() {
        video.finish();
    }
}
