package dev.panelcert.readers.internal.timing;

import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.syntax.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A named value, as a front end found it.
 *
 * @param name with the names of the structs around it, as in {@code cfg.hsync.back_porch}
 * @param owner the variable, function or call that holds it, or empty if it is visible to the whole file
 * @param block tells apart the branches and blocks of one owner
 * @param guard the undecided {@code #if} around it
 */
public record Setting(
        String name,
        Value value,
        int line,
        String owner,
        int block,
        @Nullable Guard guard) {
    private static final Pattern FREQUENCY =
            Pattern.compile("([0-9]+(?:\\.[0-9]*)?(?:e[0-9]{1,2})?)\\s*(k|M|)(?:Hz)?", Pattern.CASE_INSENSITIVE);

    /** A value of the whole file, node or section. */
    public Setting(String name, Value value, int line) {
        this(name, value, line, "", 0, null);
    }

    /** Whether a name is in the vocabulary, so that its value is worth working out. */
    public static boolean matters(String name) {
        return Alias.of(name) != null;
    }

    /** A value in a configuration file: a decimal or hex number, or a frequency with its unit. */
    public static Setting parse(String name, String text, int line) {
        String bare = text.strip().replace("_", "");
        Matcher number = FREQUENCY.matcher(bare);
        if (bare.length() < 40 && number.matches()) {
            int power = number.group(2).isEmpty() ? 0 : number.group(2).equalsIgnoreCase("k") ? 3 : 6;
            double value =
                    new BigDecimal(number.group(1)).scaleByPowerOfTen(power).doubleValue();
            return new Setting(number.end(1) < bare.length() ? name + "_hz" : name, new Value.Real(value), line);
        }
        if (bare.matches("0[xX][0-9a-fA-F]{1,8}")) {
            return new Setting(name, new Value.Real(Long.decode(bare)), line);
        }
        String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
        return new Setting(name, new Value.Unknown("`" + shown.strip() + "` is not a number"), line);
    }

    /** The values of one line, named by a layout of the vocabulary. */
    public static List<Setting> positional(String layout, List<String> values, int line) {
        List<String> names = Vocabulary.layout(layout);
        List<Setting> settings = new ArrayList<>();
        for (int i = 0; i < Math.min(names.size(), values.size()); i++) {
            if (!names.get(i).equals("-")) {
                settings.add(parse(names.get(i), values.get(i), line));
            }
        }
        return settings;
    }
}
