package dev.panelcert.readers.internal.capture;

/**
 * Turns edges into events, which it gives to a {@link Log}. It is called for the first levels and whenever one of the
 * channels that its protocol claimed changes. The levels also hold other decoders' bits.
 */
public interface Decoder extends EdgeSink {
    /**
     * The earliest time that it may still give an event, if that lies before the last edge; else {@code
     * Long.MAX_VALUE}. Other decoders' events wait for it.
     */
    default long pendingSince() {
        return Long.MAX_VALUE;
    }

    /** Too many events are waiting for it, so it should give what it holds. What comes later is stamped late. */
    default void hurry() {}
}
