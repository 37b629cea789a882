package dev.panelcert.readers.internal.capture.timing;

import java.util.LinkedHashMap;
import java.util.Map;

/** The commonest of some figures. Of two as common, the first wins. */
final class Votes {
    private static final int MOST_KINDS = 1000;

    private final Map<Double, Long> counts = new LinkedHashMap<>();
    private long cast;

    /** NaN abstains. */
    void add(double value) {
        if (!Double.isNaN(value)) {
            cast++;
            if (counts.size() < MOST_KINDS || counts.containsKey(value)) {
                counts.merge(value, 1L, Long::sum);
            }
        }
    }

    long cast() {
        return cast;
    }

    /** NaN if there is none. */
    double winner() {
        double winner = Double.NaN;
        long most = 0;
        for (Map.Entry<Double, Long> entry : counts.entrySet()) {
            if (entry.getValue() > most) {
                winner = entry.getKey();
                most = entry.getValue();
            }
        }
        return winner;
    }

    /** The winner's part of the vote, and 1 if there was none. */
    double share() {
        return cast == 0 ? 1 : counts.getOrDefault(winner(), 0L) / (double) cast;
    }
}
