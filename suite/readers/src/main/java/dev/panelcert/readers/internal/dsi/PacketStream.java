package dev.panelcert.readers.internal.dsi;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.model.EventSink;
import dev.panelcert.model.internal.dsi.Packet;
import dev.panelcert.model.internal.dsi.PacketSink;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.dsi.DataType;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** One pass over raw packets. It finds where each ends, and leaves all judging to the model. */
final class PacketStream {
    /** So many short packets in a row are no accident. One long packet with its checksum is none either. */
    private static final int SHORT_RUN = 3;
    /** A file so short has no room to prove itself, and one right header is enough. */
    private static final int FEW_BYTES = 32;
    /** The most bytes that it takes to tell whether packets start somewhere. */
    static final int PROOF = SHORT_RUN * Packet.HEADER + Packet.LONGEST;

    /** The most bytes that are checksummed in looking for sound packets, beyond as many as were read. */
    private static final long MOST_SEARCHED = 64 << 20;

    private static final Event NO_TIME = new Event.UnknownDelay("raw packets carry no time");

    private final InputStream in;
    private final EventSink sink;
    private final Packet packet = new Packet();
    /** Room to look past a damaged packet, and yet small enough to stay in the processor's cache. */
    private final byte[] buffer = new byte[1 << 18];

    private int at;
    private int end;
    private long offset;
    private long searched;
    private boolean afterCommand;

    PacketStream(InputStream in, EventSink sink) {
        this.in = in;
        this.sink = sink;
    }

    void run() throws IOException {
        refuseOtherBytes();
        while (fill(Packet.HEADER) >= Packet.HEADER) {
            if (packet.at(buffer, at, false).header() != Packet.Header.BROKEN) {
                markTime(packet.type().role());
                send(Math.min(packet.size(), fill(packet.size())));
            } else if (!skipDamage()) {
                return;
            }
        }
        if (at < end) {
            send(end - at);
        }
    }

    private void markTime(DataType.Role role) {
        if (role == DataType.Role.WRITE || role == DataType.Role.GENERIC_WRITE || role == DataType.Role.READ) {
            if (afterCommand) {
                sink.accept(NO_TIME, 0);
            }
            afterCommand = true;
        }
    }

    /** A header beyond repair hides its packet's length, so all up to the next sound packet goes with it. */
    private boolean skipDamage() throws IOException {
        int size = nextSound();
        if (size > 0) {
            send(size);
            return true;
        }
        send(Packet.HEADER);
        long rest = end - at + in.transferTo(OutputStream.nullOutputStream());
        if (rest > 0) {
            sink.accept(
                    new Event.UnknownWrite(
                            -1,
                            "no sound packet starts near byte " + offset + ", so the last " + rest
                                    + " bytes are not read"),
                    0);
        }
        return false;
    }

    /** How far on sound packets start again, or -1 if they do not within the length of the longest packet. */
    private int nextSound() throws IOException {
        int left = fill(Packet.LONGEST + PROOF);
        for (int size = Packet.HEADER; size <= Math.min(left, Packet.LONGEST); size++) {
            if (isSound(packet, buffer, at + size, at + left)) {
                return size;
            }
            if (packet.header() == Packet.Header.GOOD && (searched += packet.size()) > MOST_SEARCHED + offset) {
                throw new BadInputException("from byte " + offset + " on, the file is too damaged to find its packets; "
                        + "capture it again, or give the part before");
            }
        }
        return -1;
    }

    /** A first packet may be damaged like any other. If nothing sound follows either, the file is something else. */
    private void refuseOtherBytes() throws IOException {
        if (fill(Packet.HEADER + 1) <= Packet.HEADER) {
            return;
        }
        Packet.Header header = packet.at(buffer, at, false).header();
        boolean plausible = packet.type().name().isEmpty()
                ? header == Packet.Header.GOOD && packet.type().code() != 0
                : header != Packet.Header.BROKEN;
        if (!(plausible && standsAlone()) && !soundFollows()) {
            throw new BadInputException("this holds no DSI packets: " + Bytes.copyOf(buffer, at, at + Packet.HEADER)
                    + " starts none, and no sound packet follows; give the host's packets back to back, with"
                    + " the lanes merged and no sync bytes");
        }
    }

    /** One short packet at the very end of many other bytes is an accident. */
    private boolean soundFollows() throws IOException {
        int next = nextSound();
        return next > 0 && (next <= FEW_BYTES || end - at - next > Packet.HEADER);
    }

    /** One random file in thirty starts with a header that can be repaired, so the next ones must bear it out. */
    private boolean standsAlone() throws IOException {
        int left = fill(PROOF);
        boolean good = packet.at(buffer, at, false).header() == Packet.Header.GOOD;
        int from = 0;
        for (int run = 0; run <= SHORT_RUN && from + Packet.HEADER <= left; run++, from += packet.size()) {
            if (packet.at(buffer, at + from, false).header() == Packet.Header.BROKEN) {
                return good && (run > 1 || left <= FEW_BYTES || isSound(packet, buffer, at, at + from));
            }
        }
        return good || from <= left || left == PROOF;
    }

    /** Whether packets of listed types, with a right ECC and checksum, start at {@code from}. */
    static boolean isSound(Packet packet, byte[] bytes, int from, int to) {
        int at = from;
        for (int run = 0; run < SHORT_RUN && (run == 0 || at < to); run++, at += packet.size()) {
            if (to - at < Packet.HEADER
                    || packet.at(bytes, at, false).header() != Packet.Header.GOOD
                    || packet.type().name().isEmpty()
                    || packet.size() > to - at) {
                return false;
            }
            if (packet.type().isLong()) {
                return packet.checksum() == packet.footer();
            }
        }
        return true;
    }

    private void send(int size) {
        if (sink instanceof PacketSink inPlace) {
            inPlace.transmission(buffer, at, at + size, offset);
        } else {
            sink.accept(new Event.Dsi(Event.Dsi.Link.HS, Bytes.copyOf(buffer, at, at + size)), 0);
        }
        at += size;
        offset += size;
    }

    /** Has {@code wanted} bytes ready and gives that number, or fewer at the end of the file. */
    private int fill(int wanted) throws IOException {
        if (end - at < wanted) {
            System.arraycopy(buffer, at, buffer, 0, end - at);
            end -= at;
            at = 0;
            for (int count; end < wanted && (count = in.read(buffer, end, buffer.length - end)) >= 0; ) {
                end += count;
            }
        }
        return Math.min(wanted, end - at);
    }
}
