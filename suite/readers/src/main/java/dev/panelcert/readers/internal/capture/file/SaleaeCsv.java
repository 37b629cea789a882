package dev.panelcert.readers.internal.capture.file;

import dev.panelcert.readers.internal.capture.EdgeSink;
import dev.panelcert.readers.internal.capture.Waveform;
import dev.panelcert.spec.internal.formula.Unit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Saleae's raw export: a time and the levels, a row a change. It names no sample rate, so the times must tell. */
final class SaleaeCsv implements Waveform {
    /** The rates that such analysers offer, slowest first. */
    private static final double[] MEGAHERTZ = {
        1, 2, 2.5, 4, 5, 6.25, 8, 10, 12, 12.5, 16, 20, 24, 25, 32, 40, 48, 50, 62.5, 80, 100, 125, 200, 250, 500, 1000
    };

    private static final int LOOKED_AT = 5_000;
    private static final long NANOSECOND = 1000;

    private final Path file;
    private final DoubleConsumer progress;
    private final List<String> header;
    private final long origin;
    private double period;
    private double rounding;

    SaleaeCsv(Path file, DoubleConsumer progress) {
        this.file = file;
        this.progress = progress;
        long[] times = new long[LOOKED_AT];
        int count = 0;
        try (Rows rows = new Rows(file, progress)) {
            rows.next();
            header = rows.cells();
            if (header.stream().skip(1).anyMatch(header.get(0)::equals)) {
                throw rows.problem("each channel has a time column of its own; export all with one time column");
            }
            while (count < LOOKED_AT && rows.next()) {
                times[count++] = rows.time(0);
            }
            if (count == 0) {
                throw rows.problem("the file holds no samples");
            }
        }
        origin = Math.min(0, times[0]);
        findPeriod(Arrays.copyOf(times, count));
    }

    private void findPeriod(long[] times) {
        boolean wholeNanoseconds = Arrays.stream(times).allMatch(time -> time % NANOSECOND == 0);
        for (double megahertz : MEGAHERTZ) {
            period = 1e6 / megahertz;
            rounding = period % 1 == 0 && (!wholeNanoseconds || period % NANOSECOND == 0)
                    ? 0
                    : wholeNanoseconds ? NANOSECOND : 1;
            boolean fits = true;
            // The first and last rows are where the export was cut, which need not be on a sample.
            for (int i = 2; fits && i < times.length - 1; i++) {
                fits = Math.abs(Math.IEEEremainder((double) (times[i] - times[1]), period)) <= rounding;
            }
            if (fits) {
                return;
            }
        }
    }

    @Override
    public List<String> channels() {
        return header.subList(1, header.size());
    }

    @Override
    public double samplePeriod() {
        return period + rounding;
    }

    @Override
    public List<String> assumptions() {
        List<String> all = new ArrayList<>();
        all.add("the sample rate is " + Unit.HERTZ.format(1e12 / period) + ", the lowest that fits the file's times");
        all.addAll(shifted(origin));
        return all;
    }

    /** Times before a trigger are negative, and the model's are not. */
    static List<String> shifted(long origin) {
        return origin == 0
                ? List.of()
                : List.of(
                        "times count from the first row, which the file puts at " + Unit.SECOND.format(origin / 1e12));
    }

    @Override
    public void replay(int[] wanted, EdgeSink sink) {
        int[] columns = Arrays.stream(wanted).map(at -> at + 1).toArray();
        long now = -1;
        long before = 0;
        try (Rows rows = new Rows(file, progress)) {
            rows.next();
            while (rows.next()) {
                rows.expect(header.size());
                long time = rows.time(0) - origin;
                if (time < Math.max(0, now)) {
                    throw rows.backwards();
                }
                long levels = rows.levels(columns);
                if (now < 0 || levels != before) {
                    sink.levels(now < 0 ? 0 : time, levels);
                }
                now = time;
                before = levels;
            }
        }
        sink.end(now);
    }
}
