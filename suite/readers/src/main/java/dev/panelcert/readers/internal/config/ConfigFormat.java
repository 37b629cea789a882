package dev.panelcert.readers.internal.config;

import dev.panelcert.readers.internal.Format;
import dev.panelcert.readers.internal.Input;
import dev.panelcert.readers.internal.NothingToJudgeException;
import dev.panelcert.readers.internal.ReadOptions;
import dev.panelcert.readers.internal.Sequence;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A configuration file that describes a panel. Its name rules out C and traces, and its content decides the rest. */
public final class ConfigFormat implements Format {
    private static final long LARGEST = 4 << 20;
    private static final Set<String> OTHERS = Set.of("trace", "c", "h", "cc", "cpp", "hpp", "ino", "py");

    /** Lines of {@code key = value} may as well be code, so only these names are taken for settings. */
    private static final Set<String> SETTINGS_FILES = Set.of("toml", "ini", "cfg", "conf", "fex", "defaults");

    /** The kinds, in the order in which they are tried. */
    private enum Kind {
        TASMOTA("(?m)^ *+:H,"),
        DEVICE_TREE(
                "(?m)^[ \\t]*+(/dts-v1/|(/|&[\\w{}/@-]++)\\s*+\\{)|^[^#\\n]*?(-porch|-command|-sequence)\\s*+=\\s*+[<\\[]"),
        YAML("(?m)^(display:|[ -]*+(hsync_(back|front)_porch|init_sequence|pclk_frequency):)"),
        JSON("\\A\\s*+(\\{\\s*+\"|\\[\\s*+\\{\\s*+\")"),
        INI("(?m)^(build_(src_)?flags\\s*+=|\\[env[:\\]])|^[ \\t]++['\"]?-D ?\\w++="),
        RASPBERRY_PI("(?m)^[^#\\n]*?(hdmi|dpi)_timings(:\\d)?[= \"']++[\\d$]|^dt(param|overlay)=.*[hv][fb]p="),
        SETTINGS("(?im)^\\w{0,80}(porch|_[hv][fb]p)[ \\t]*+=[ \\t]*+\\d++[ \\t]*+(#|$)");

        private final String sign;

        Kind(String sign) {
            this.sign = sign;
        }
    }

    @Override
    public boolean recognises(Input input) {
        return kind(input) != null;
    }

    /** Whether its content says that it is about a panel or a build, which being JSON or YAML does not. */
    public static boolean isMarked(Input input) {
        Kind kind = kind(input);
        return kind != null
                && Pattern.compile(kind == Kind.JSON ? "extra_flags" : kind.sign)
                        .matcher(input.text())
                        .find();
    }

    private static @Nullable Kind kind(Input input) {
        if (OTHERS.contains(input.extension())
                || input.isBinary()
                || input.path().toFile().length() > LARGEST) {
            return null;
        }
        String text = input.text();
        boolean script = text.startsWith("#!") || input.extension().equals("sh");
        for (Kind kind : script ? List.of(Kind.RASPBERRY_PI, Kind.DEVICE_TREE) : List.of(Kind.values())) {
            if ((kind != Kind.SETTINGS || SETTINGS_FILES.contains(input.extension()) || text.contains("\nCONFIG_"))
                    && Pattern.compile(kind.sign).matcher(text).find()) {
                return kind;
            }
        }
        return switch (input.extension()) {
            case "dts", "dtsi", "dtso", "overlay" -> Kind.DEVICE_TREE;
            case "yaml", "yml" -> text.contains(": ") ? Kind.YAML : null;
            default -> null;
        };
    }

    @Override
    public List<Sequence> read(Input input, ReadOptions options) {
        String text = input.text();
        return switch (Objects.requireNonNull(kind(input))) {
            case TASMOTA -> some(Tasmota.read(text, options), "a Tasmota display.ini", "RGB or DSI timing, or :I rows");
            case DEVICE_TREE ->
                some(
                        TreePanels.read(DeviceTree.parse(input.origin(), text, options.defines()), options),
                        "a device tree",
                        "a panel's timing or command bytes");
            case YAML -> some(EspHome.read(text, options), "ESPHome YAML", "a display's timing or init_sequence");
            case JSON -> some(BoardJson.read(text, options), "a PlatformIO board", "-D flags for the porches");
            case INI -> some(PlatformIni.read(text, options), "a PlatformIO ini file", "-D flags for the porches");
            case SETTINGS -> some(Sections.read(text), "a file of settings", "the porches");
            case RASPBERRY_PI ->
                some(BootConfig.read(text), "a Raspberry Pi configuration", "hdmi_timings or dpi_timings in force");
        };
    }

    private static List<Sequence> some(List<Sequence> found, String kind, String wanted) {
        if (found.isEmpty()) {
            throw new NothingToJudgeException(
                    "read as " + kind + ", but no init sequence or video mode was found in it; "
                            + "give the file that holds " + wanted + ", or give the mode with --mode");
        }
        return found;
    }
}
