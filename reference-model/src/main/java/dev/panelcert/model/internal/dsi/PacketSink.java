package dev.panelcert.model.internal.dsi;

/** An event sink that can also judge a host's packet where it lies in a reader's buffer, and name its place. */
public interface PacketSink {
    /**
     * Takes the bytes from {@code from} up to {@code to} as one high-speed transmission, and keeps no hold on them.
     *
     * @param offset where they start in their file
     */
    void transmission(byte[] bytes, int from, int to, long offset);
}
