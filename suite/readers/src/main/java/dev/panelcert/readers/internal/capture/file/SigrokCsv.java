package dev.panelcert.readers.internal.capture.file;

import dev.panelcert.readers.internal.capture.EdgeSink;
import dev.panelcert.readers.internal.capture.Waveform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** sigrok's CSV. Its time column adds up a rounded period and so drifts: time comes from the sample rate. */
final class SigrokCsv implements Waveform {
    private static final Pattern CHANNELS = Pattern.compile("(?i);\\s*Channels[^:]*:(.*)");
    private static final Pattern RATE = Pattern.compile("(?i)(?:;|META)\\s*Samplerate:([^,;]*).*");
    private static final Pattern TIME = Pattern.compile("(?i)time|samples|(milli|micro|nano|pico)?seconds");
    private static final int LOOKED_AT = 1000;

    private final Path file;
    private final DoubleConsumer progress;
    private final List<String> names = new ArrayList<>();
    private final List<Integer> columns = new ArrayList<>();
    private final int width;
    private final boolean labelled;
    private double period;
    /** If repeated rows were left out, what the time column gains in one sample; else 0. */
    private long step;

    SigrokCsv(Path file, DoubleConsumer progress) {
        this.file = file;
        this.progress = progress;
        try (Rows rows = new Rows(file, progress)) {
            List<String> listed = comments(rows);
            List<String> first = rows.cells();
            width = first.size();
            labelled = !first.stream().allMatch(cell -> cell.matches("[-+.\\deE]+"));
            boolean timed = labelled ? TIME.matcher(first.get(0)).matches() : width == listed.size() + 1;
            if (labelled && !rows.next()) {
                throw rows.problem("the file holds no samples");
            }
            rows.expect(width);
            for (int column = timed ? 1 : 0, at = 0; column < width; column++, at++) {
                boolean own = labelled && !first.get(column).equalsIgnoreCase("logic");
                // The other columns are analog.
                if (!own || rows.cell(column).matches("[01]")) {
                    names.add(own ? first.get(column) : at < listed.size() ? listed.get(at) : "D" + at);
                    columns.add(column);
                }
            }
            if (timed) {
                findStep(rows);
            }
        }
    }

    private List<String> comments(Rows rows) {
        List<String> listed = List.of();
        while (rows.next()) {
            if (!rows.isComment()) {
                if (period == 0) {
                    throw rows.problem(
                            "the file gives no sample rate; add a first line such as '; Samplerate: 24 MHz'");
                }
                return listed;
            }
            Matcher channels = CHANNELS.matcher(rows.whole());
            Matcher rate = RATE.matcher(rows.whole());
            listed = channels.matches() ? List.of(channels.group(1).strip().split("\\s*,\\s*")) : listed;
            period = rate.matches() ? SampleRate.period(rate.group(1)) : period;
        }
        throw rows.problem("the file holds no samples");
    }

    private void findStep(Rows rows) {
        double first = count(rows);
        double last = first;
        double least = Double.MAX_VALUE;
        double most = 0;
        for (int row = 0; row < LOOKED_AT && rows.next() && !rows.isComment(); row++) {
            double next = count(rows);
            least = Math.min(least, next - last);
            most = Math.max(most, next - last);
            last = next;
        }
        if (most > 1.5 * least + 1) {
            // The first row is stamped one step in.
            step = (long) first;
            if (step < 1) {
                throw rows.problem("the rows are not evenly spaced; export every sample, without dedup");
            }
        }
    }

    private static double count(Rows rows) {
        try {
            return Double.parseDouble(rows.cell(0));
        } catch (NumberFormatException bad) {
            throw rows.problem(Chars.quote(rows.cell(0)) + " is not a time; the file is truncated or corrupt");
        }
    }

    @Override
    public List<String> channels() {
        return names;
    }

    @Override
    public double samplePeriod() {
        return period;
    }

    @Override
    public void replay(int[] wanted, EdgeSink sink) {
        int[] picked = Arrays.stream(wanted).map(columns::get).toArray();
        long sample = 0;
        long before = 0;
        try (Rows rows = new Rows(file, progress)) {
            boolean label = labelled;
            while (rows.next()) {
                if (rows.isComment() || label) {
                    label &= rows.isComment();
                    continue;
                }
                rows.expect(width);
                long at = step == 0 ? sample : Math.round(count(rows) / step) - 1;
                if (at < sample) {
                    throw rows.backwards();
                }
                long levels = rows.levels(picked);
                if (sample == 0 || levels != before) {
                    sink.levels(SampleRate.time(at, period), levels);
                }
                before = levels;
                sample = at + 1 + rows.skipRepeats();
            }
        }
        sink.end(SampleRate.time(sample, period));
    }
}
