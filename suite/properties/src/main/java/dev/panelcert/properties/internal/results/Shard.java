package dev.panelcert.properties.internal.results;

import dev.panelcert.spec.BadInputException;

/** One of {@code count} shares of a run. The index counts from 1. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);
    private static final int MOST = 10_000;

    public Shard {
        if (index < 1 || index > count || count > MOST) {
            throw refused(index + "/" + count);
        }
    }

    public static Shard parse(String text) {
        if (!text.matches("[0-9]{1,9}/[0-9]{1,9}")) {
            throw refused(text);
        }
        int slash = text.indexOf('/');
        return new Shard(Integer.parseInt(text.substring(0, slash)), Integer.parseInt(text.substring(slash + 1)));
    }

    private static BadInputException refused(String text) {
        return new BadInputException(
                "--shard takes I/N, with I from 1 to N and N up to " + MOST + ", such as 1/4, not '" + text + "'");
    }

    /** The place in a list, from 0, of this shard's nth item, from 0. No two shards have a place in common. */
    public long place(long nth) {
        return nth * count + index - 1;
    }

    /** The shard of this one's run that has a place. */
    public Shard owner(int place) {
        return new Shard(place % count + 1, count);
    }

    String fileName() {
        return index + "-of-" + count;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
