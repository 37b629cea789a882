package dev.panelcert.properties.internal.results;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.laws.Trial;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one property on one device, over any number of batches. It needs no device description to be shown.
 *
 * @param title what must hold
 * @param sources the datasheet sections that it rests on
 * @param message why it failed or was skipped, or empty
 * @param started in milliseconds since 1970, or 0 if it never ran
 * @param rules those that its cases met or tripped, by id
 */
public record Entry(
        String device,
        String property,
        String area,
        String title,
        List<String> sources,
        Status status,
        String message,
        long cases,
        long started,
        long millis,
        Map<String, Outcome.Coverage> rules,
        @JsonSetter(nulls = Nulls.SET) @Nullable Failure failure) {

    /** The last of two is the one to show: the worse, then one with a warning, and of two failures the shorter. */
    private static final Comparator<Entry> TELLING = Comparator.comparing(Entry::status)
            .thenComparing(entry -> !entry.message.isEmpty())
            .thenComparingInt(
                    entry -> entry.failure == null ? 0 : -entry.failure.trace().length());

    public static Entry planned(String device, String property, String area, String title, List<String> sources) {
        return new Entry(
                device,
                property,
                area,
                title,
                sources,
                Status.UNREACHED,
                "the run ended first",
                0,
                0,
                0,
                Map.of(),
                null);
    }

    /** The same property, with the result of a batch that began at {@code start} and has just ended. */
    public Entry ran(
            Instant start,
            Status status,
            String message,
            long cases,
            Map<String, Outcome.Coverage> rules,
            @Nullable Failure failure) {
        long millis = Math.max(0, Duration.between(start, Instant.now()).toMillis());
        return new Entry(
                device,
                property,
                area,
                title,
                sources,
                status,
                message,
                cases,
                start.toEpochMilli(),
                millis,
                rules,
                failure);
    }

    public String id() {
        return device + "/" + property;
    }

    /** Of this and another result of the same property, the one that must be shown. */
    Entry or(Entry other) {
        return TELLING.compare(other, this) > 0 ? other : this;
    }

    /** Adds up two results of one property. */
    Entry plus(Entry other) {
        Entry shown = or(other);
        Map<String, Outcome.Coverage> counts = new TreeMap<>(rules);
        other.rules.forEach((id, more) -> counts.merge(id, more, Trial::sum));
        return new Entry(
                device,
                property,
                area,
                title,
                Stream.concat(sources.stream(), other.sources.stream())
                        .distinct()
                        .sorted()
                        .toList(),
                shown.status,
                shown.message,
                cases + other.cases,
                started == 0 ? other.started : started,
                millis + other.millis,
                counts,
                shown.failure);
    }
}
