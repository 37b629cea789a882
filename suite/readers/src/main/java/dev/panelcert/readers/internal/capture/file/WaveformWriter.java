package dev.panelcert.readers.internal.capture.file;

import dev.panelcert.readers.internal.capture.EdgeSink;
import dev.panelcert.readers.internal.capture.Waveform;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a waveform of up to 64 channels as an analyser would, for tests, properties and benchmarks. */
public final class WaveformWriter {
    private WaveformWriter() {}

    private interface Stretch {
        /** The levels hold from one time up to another. */
        void held(long from, long to, long levels) throws IOException;
    }

    /** A VCD file. If the waveform is sampled, a comment gives the rate as sigrok's does. */
    public static void vcd(Waveform waveform, Path file) throws IOException {
        List<String> names = waveform.channels();
        try (Writer out = Files.newBufferedWriter(file)) {
            if (waveform.samplePeriod() > 0) {
                out.write("$comment Acquisition at " + rate(waveform) + " $end\n");
            }
            out.write("$timescale 1 ps $end\n$scope module top $end\n");
            for (int i = 0; i < names.size(); i++) {
                out.write("$var wire 1 " + (char) ('!' + i) + " " + names.get(i) + " $end\n");
            }
            out.write("$upscope $end\n$enddefinitions $end\n#0\n");
            long[] before = {0};
            stretches(waveform, (from, to, levels) -> {
                for (int i = 0; i < names.size(); i++) {
                    if (from == 0 || ((levels ^ before[0]) >>> i & 1) != 0) {
                        out.write((levels >>> i & 1) + "" + (char) ('!' + i) + "\n");
                    }
                }
                before[0] = levels;
                out.write("#" + to + "\n");
            });
        }
    }

    /** A sigrok session: version 2 in chunks of this many samples, or version 1 for 0. It must be sampled. */
    public static void sigrok(Waveform waveform, Path file, int chunk) throws IOException {
        List<String> names = waveform.channels();
        int unit = (names.size() + 7) / 8;
        StringBuilder metadata =
                new StringBuilder("[global]\nsigrok version=0.5.2\n\n[device 1]\ncapturefile=logic-1\n");
        metadata.append("total probes=" + names.size() + "\nsamplerate=" + rate(waveform) + "\n");
        for (int i = 0; i < names.size(); i++) {
            metadata.append("probe" + (i + 1) + "=" + names.get(i) + "\n");
        }
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.putNextEntry(new ZipEntry("version"));
            zip.write(chunk == 0 ? '1' : '2');
            zip.putNextEntry(new ZipEntry("metadata"));
            zip.write((metadata + "unitsize=" + unit + "\n").getBytes(StandardCharsets.UTF_8));
            OutputStream out = new BufferedOutputStream(zip, 1 << 16);
            byte[] run = new byte[4096 * unit];
            stretches(waveform, (from, to, levels) -> {
                long end = sample(waveform, to);
                long at = sample(waveform, from);
                for (int i = 0; i < Math.min(run.length, (end - at) * unit); i++) {
                    run[i] = (byte) (levels >>> (8 * (i % unit)));
                }
                while (at < end) {
                    long room = chunk == 0 ? Long.MAX_VALUE : chunk - at % chunk;
                    if (at == 0 || room == chunk) {
                        out.flush();
                        zip.putNextEntry(new ZipEntry(chunk == 0 ? "logic-1" : "logic-1-" + (at / chunk + 1)));
                    }
                    int count = (int) Math.min(Math.min(end - at, room), run.length / unit);
                    out.write(run, 0, count * unit);
                    at += count;
                }
            });
            out.flush();
        }
    }

    /** A sigrok CSV file, one row a sample. */
    public static void sigrokCsv(Waveform waveform, Path file) throws IOException {
        List<String> names = waveform.channels();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("; Channels (" + names.size() + "/64): " + String.join(", ", names) + "\n; Samplerate: "
                    + rate(waveform) + "\n" + String.join(",", Collections.nCopies(names.size(), "logic")) + "\n");
            stretches(waveform, (from, to, levels) -> {
                String row = row(levels, names.size());
                for (long at = sample(waveform, from); at < sample(waveform, to); at++) {
                    out.write(row);
                }
            });
        }
    }

    /** A raw Saleae CSV file, one row a change. */
    public static void saleaeCsv(Waveform waveform, Path file) throws IOException {
        List<String> names = waveform.channels();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("Time [s]," + String.join(",", names) + "\n");
            long[] end = new long[2];
            stretches(waveform, (from, to, levels) -> {
                out.write(BigDecimal.valueOf(from, 12).toPlainString() + "," + row(levels, names.size()));
                end[0] = to;
                end[1] = levels;
            });
            out.write(BigDecimal.valueOf(end[0], 12).toPlainString() + "," + row(end[1], names.size()));
        }
    }

    private static String row(long levels, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Long.toString(levels >>> i & 1))
                .collect(Collectors.joining(",", "", "\n"));
    }

    private static long sample(Waveform waveform, long time) {
        return Math.round(time / waveform.samplePeriod());
    }

    private static String rate(Waveform waveform) {
        if (waveform.samplePeriod() == 0) {
            throw new IllegalArgumentException("this format needs a waveform with a sample period");
        }
        return Math.round(1e12 / waveform.samplePeriod()) + " Hz";
    }

    private static void stretches(Waveform waveform, Stretch stretch) {
        waveform.replay(IntStream.range(0, waveform.channels().size()).toArray(), new EdgeSink() {
            private long since = -1;
            private long held;

            @Override
            public void levels(long time, long levels) {
                try {
                    if (since >= 0) {
                        stretch.held(since, time, held);
                    }
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
                since = time;
                held = levels;
            }

            @Override
            public void end(long time) {
                levels(Math.max(time, since + Math.round(waveform.samplePeriod())), held);
            }
        });
    }
}
