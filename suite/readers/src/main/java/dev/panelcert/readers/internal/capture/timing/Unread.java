package dev.panelcert.readers.internal.capture.timing;

import dev.panelcert.readers.internal.capture.CaptureRule;
import dev.panelcert.readers.internal.capture.Decoder;
import dev.panelcert.readers.internal.capture.Protocol;
import java.util.function.LongConsumer;

/** The decoder of a signal that cannot be counted. It has its say when the capture ends. */
record Unread(LongConsumer atEnd) implements Decoder {
    static Protocol.Tap because(String message) {
        return log -> new Unread(time -> log.finding(CaptureRule.UNCOUNTED, 0, () -> message));
    }

    @Override
    public void levels(long time, long levels) {}

    @Override
    public void end(long time) {
        atEnd.accept(time);
    }
}
