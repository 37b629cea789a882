package dev.panelcert.model.internal.dsi;

import dev.panelcert.model.Bytes;
import java.util.ArrayList;
import java.util.List;

/** A high-speed transmission is dealt out to the data lanes a byte at a time, from lane 0 and across packets. */
public final class Lanes {
    private Lanes() {}

    /** What each lane carries. Where the bytes do not come out even, the later lanes end one byte early. */
    public static List<Bytes> split(Bytes transmission, int lanes) {
        List<Bytes> split = new ArrayList<>();
        for (int lane = 0; lane < lanes; lane++) {
            byte[] bytes = new byte[share(transmission.size(), lane, lanes)];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) transmission.get(i * lanes + lane);
            }
            split.add(Bytes.copyOf(bytes, 0, bytes.length));
        }
        return List.copyOf(split);
    }

    /** The transmission that these lanes carry. Throws IllegalArgumentException if none splits into such lengths. */
    public static Bytes merge(List<Bytes> lanes) {
        byte[] bytes = new byte[lanes.stream().mapToInt(Bytes::size).sum()];
        for (int lane = 0; lane < lanes.size(); lane++) {
            Bytes carried = lanes.get(lane);
            int share = share(bytes.length, lane, lanes.size());
            if (carried.size() != share) {
                throw new IllegalArgumentException(
                        "lane " + lane + " has " + carried.size() + " of " + bytes.length + " bytes, not " + share);
            }
            for (int i = 0; i < share; i++) {
                bytes[i * lanes.size() + lane] = (byte) carried.get(i);
            }
        }
        return Bytes.copyOf(bytes, 0, bytes.length);
    }

    private static int share(int bytes, int lane, int lanes) {
        return (bytes + lanes - 1 - lane) / lanes;
    }
}
