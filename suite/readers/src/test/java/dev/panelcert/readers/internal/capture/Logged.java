package dev.panelcert.readers.internal.capture;

import dev.panelcert.model.Finding;
import java.util.List;

/** A log for the test of one part of a decoder. */
public final class Logged {
    public final Log log = new Log((event, line) -> {});

    public List<Finding> findings() {
        return log.findings();
    }
}
