package dev.panelcert.model.internal.dsi;

import dev.panelcert.model.Bytes;
import dev.panelcert.spec.internal.dsi.DataType;
import dev.panelcert.spec.internal.dsi.Protocol;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Packets decoded for a person. */
public final class PacketWords {
    private static final int MOST_BYTES = 16;

    private PacketWords() {}

    /** A whole packet whose header could be read, on one line. */
    public static String describe(Packet packet) {
        DataType type = packet.type();
        String content = switch (type.role()) {
            case PIXELS ->
                packet.length() * type.group() / type.groupBytes() + " pixels in " + packet.length() + " bytes";
            case FILLER -> packet.length() + " bytes";
            case RETURN_SIZE -> Integer.toString(packet.word());
            case ERROR_REPORT -> Protocol.dsi().describe(packet.word());
            case EOTP, FRAME_START, SYNC -> "";
            default -> brief(packet.payload(0));
        };
        String ecc = switch (packet.header()) {
            case CORRECTED -> "ECC corrects " + packet.flippedBit();
            case UNPROTECTED -> "no ECC";
            default -> "ECC good";
        };
        return "packet " + type.label() + (content.isEmpty() ? "" : ": " + content) + "; channel " + packet.channel()
                + ", " + ecc
                + (!type.isLong() ? "" : packet.checksum() == packet.footer() ? ", checksum good" : ", checksum wrong");
    }

    /** One line for each lane of a high-speed transmission. */
    public static List<String> lanes(Bytes transmission, int lanes) {
        List<String> lines = new ArrayList<>();
        for (Bytes lane : Lanes.split(transmission, lanes)) {
            lines.add("lane " + lines.size() + ": " + brief(lane));
        }
        return lines;
    }

    /** Sixteen bits as datasheets print them, such as {@code 1E0Eh}. */
    public static String hex(int word) {
        return HexFormat.of().withUpperCase().toHexDigits((short) word) + "h";
    }

    private static String brief(Bytes bytes) {
        return bytes.size() <= MOST_BYTES
                ? bytes.toString()
                : Bytes.copyOf(bytes.toArray(), 0, MOST_BYTES) + " ... (" + bytes.size() + " bytes)";
    }
}
