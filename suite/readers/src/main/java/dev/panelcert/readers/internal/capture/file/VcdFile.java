package dev.panelcert.readers.internal.capture.file;

import dev.panelcert.readers.internal.capture.EdgeSink;
import dev.panelcert.readers.internal.capture.Waveform;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A value change dump. {@code z} reads as high, as with a pull-up, and {@code x} as the nearest level before it. */
final class VcdFile implements Waveform {
    private static final double NANOSECOND = 1000;

    private final Path file;
    private final DoubleConsumer progress;
    private final VcdHeader header;
    private final long[] ids;
    private boolean sawUnknown;

    VcdFile(Path file, DoubleConsumer progress) {
        this.file = file;
        this.progress = progress;
        try (VcdWords words = new VcdWords(file, progress)) {
            header = new VcdHeader(words);
        }
        ids = header.ids.stream().mapToLong(Long::longValue).sorted().toArray();
    }

    @Override
    public List<String> channels() {
        return header.names;
    }

    @Override
    public double samplePeriod() {
        if (header.period > 0) {
            // Times that were rounded to the timescale are less sure by that much.
            return header.period + (header.period % header.scale == 0 ? 0 : header.scale);
        }
        return header.scale > NANOSECOND ? header.scale : 0;
    }

    @Override
    public List<String> assumptions() {
        return sawUnknown ? List.of("a channel that went to x kept the level that it had") : List.of();
    }

    @Override
    public void replay(int[] wanted, EdgeSink sink) {
        // A simulation starts with x. Each channel gets its first known level from the start, so that this is no edge.
        Pass first = new Pass(wanted, 0, null);
        first.run();
        new Pass(wanted, first.firstLevels, sink).run();
    }

    private final class Pass {
        private final long[] fed = new long[ids.length];
        private final int[] positions;
        private final @Nullable EdgeSink sink;
        private final char[] value = new char[Long.SIZE];
        private long unknown;
        private long firstLevels;
        private long levels;
        private long shown;
        private boolean started;
        private long origin = -1;
        private long time;

        /** With no sink, it stops when every channel has had a level. */
        Pass(int[] wanted, long levels, @Nullable EdgeSink sink) {
            this.levels = levels;
            this.sink = sink;
            positions = new int[wanted.length];
            for (int bit = 0; bit < wanted.length; bit++) {
                VcdHeader.Bit source = header.bits.get(wanted[bit]);
                fed[Arrays.binarySearch(ids, source.id())] |= 1L << bit;
                positions[bit] = source.position();
                unknown |= 1L << bit;
            }
        }

        void run() {
            try (VcdWords words = new VcdWords(file, progress)) {
                while (words.next() && !words.text().equals("$enddefinitions")) {
                    if (words.word[0] == '$') {
                        words.section();
                    }
                }
                while ((sink != null || unknown != 0) && words.next()) {
                    take(words);
                }
            }
            show();
            if (sink != null) {
                sink.end(time);
            }
        }

        private void take(VcdWords words) {
            char first = words.word[0];
            switch (first) {
                case '#' -> advance(words);
                case '$' -> {
                    if (words.text().equals("$comment")) {
                        words.section();
                    }
                }
                case 'b', 'B', 'r', 'R', 's', 'S' -> {
                    int length = Math.min(words.length - 1, value.length);
                    System.arraycopy(words.word, words.length - length, value, 0, length);
                    words.next();
                    change(words, 0, first == 'b' || first == 'B' ? length : 0);
                }
                default -> {
                    value[0] = first;
                    change(words, 1, 1);
                }
            }
        }

        private void advance(VcdWords words) {
            long steps = words.length > 1 && words.length < 20 ? 0 : -1;
            for (int i = 1; i < words.length && steps >= 0; i++) {
                int digit = words.word[i] - '0';
                steps = digit < 0 || digit > 9 ? -1 : steps * 10 + digit;
            }
            if (steps < 0) {
                throw words.problem(Chars.quote(words.text()) + " is not a time; the file is truncated or corrupt");
            }
            long next = SampleRate.time(steps, header.scale);
            if (next < time) {
                throw words.problem("time runs backwards; the file is truncated or corrupt");
            }
            if (next > time && origin >= 0) {
                show();
            }
            origin = origin < 0 ? next : origin;
            time = next;
        }

        private void show() {
            if (sink != null && (!started || levels != shown)) {
                sink.levels(started ? time : 0, levels);
            }
            started = true;
            shown = levels;
        }

        private void change(VcdWords words, int from, int length) {
            int signal = Arrays.binarySearch(ids, VcdWords.id(words.word, from, words.length));
            if (signal < 0) {
                throw words.problem(Chars.quote(words.text())
                        + " is not a change of a signal that the file defines; it is truncated or corrupt");
            }
            for (long rest = length == 0 ? 0 : fed[signal]; rest != 0; rest &= rest - 1) {
                long bit = Long.lowestOneBit(rest);
                int position = positions[Long.numberOfTrailingZeros(bit)];
                char level = position < length ? value[length - 1 - position] : value[0] == '1' ? '0' : value[0];
                switch (level) {
                    case '0', 'l', 'L' -> levels &= ~bit;
                    case '1', 'h', 'H', 'z', 'Z' -> levels |= bit;
                    case 'x', 'X', 'u', 'U', 'w', 'W', '-' -> {
                        sawUnknown |= (unknown & bit) == 0;
                        continue;
                    }
                    default -> throw words.problem("'" + level + "' is not a level; the file is corrupt");
                }
                firstLevels |= levels & unknown & bit;
                unknown &= ~bit;
            }
        }
    }
}
