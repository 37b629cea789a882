package dev.panelcert.cli;

import dev.panelcert.model.VideoMode;
import dev.panelcert.readers.internal.Formats;
import dev.panelcert.readers.internal.GivenMode;
import dev.panelcert.readers.internal.Input;
import dev.panelcert.readers.internal.ReadOptions;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.capture.CaptureOptions;
import dev.panelcert.readers.internal.trace.ModeParser;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say how to read a file, for any command to mix in. */
final class InputOptions {
    @Option(names = "--sequence", paramLabel = "NAME", description = "One of several sequences in a source file.")
    @Nullable
    String sequence;

    @Option(
            names = "-D",
            paramLabel = "NAME[=VALUE]",
            mapFallbackValue = "1",
            description = "Define a macro, as for a C compiler.")
    Map<String, String> defines = new LinkedHashMap<>();

    @Option(
            names = "--mode",
            paramLabel = "'KEY=VALUE ...'",
            converter = ModeConverter.class,
            description = "A video mode, as on a trace's mode line. Its keys override the file's own.")
    @Nullable
    VideoMode mode;

    @Option(names = "--bus", paramLabel = "NAME", description = "The bus in a capture, such as spi9 or i2c.")
    @Nullable
    String bus;

    @Option(
            names = "--pins",
            paramLabel = "ROLE=CHANNEL",
            split = ",",
            description = "A capture's channels, where their names do not tell: cs=D0,clk=D1,mosi=D2.")
    Map<String, String> pins = new LinkedHashMap<>();

    /** The sequences that were asked for, as the file has them. */
    List<Sequence> read(Input input, @Nullable Device device) {
        return Formats.read(input, options(device));
    }

    ReadOptions options(@Nullable Device device) {
        CaptureOptions capture =
                new CaptureOptions(bus == null ? null : bus.toLowerCase(Locale.ROOT), pins, Progress.onTerminal());
        return new ReadOptions(device, defines, sequence, capture);
    }

    /** The sequence with {@code --mode} applied, which can make it two. */
    List<Sequence> withMode(Sequence read) {
        return mode == null ? List.of(read) : GivenMode.apply(read, mode);
    }

    static final class ModeConverter implements ITypeConverter<VideoMode> {
        @Override
        public VideoMode convert(String text) {
            try {
                return ModeParser.parse(text);
            } catch (BadInputException bad) {
                throw new TypeConversionException(bad.getMessage());
            }
        }
    }
}
