package dev.panelcert.cli;

import dev.panelcert.model.Event;
import dev.panelcert.model.VideoMode;
import dev.panelcert.readers.internal.Census;
import dev.panelcert.readers.internal.GivenMode;
import dev.panelcert.readers.internal.Sequence;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The sequence that stands for a file of several: the one with the most writes.
 *
 * @param withMode that sequence, with the file's one video mode if the file keeps it apart
 * @param empty whether it has no event
 */
record Longest(Sequence sequence, Sequence withMode, boolean empty) {
    static Longest of(List<Sequence> found) {
        if (found.size() == 1 && found.get(0).isCostly()) {
            return new Longest(found.get(0), found.get(0), false);
        }
        // Counting reads everything, so a mistyped line stops the run before half a result is printed.
        List<Census> counts = found.stream().map(Census::of).toList();
        Census most = Collections.max(
                counts, Comparator.comparingLong(Census::transfers).thenComparingLong(Census::events));
        Sequence longest = found.get(counts.indexOf(most));
        List<VideoMode> modes = counts.stream()
                .flatMap(each -> Stream.ofNullable(each.mode()))
                .map(Event.Mode::mode)
                .distinct()
                .toList();
        return new Longest(
                longest,
                most.mode() == null && modes.size() == 1 ? GivenMode.join(longest, modes.get(0)) : longest,
                most.events() == 0);
    }
}
