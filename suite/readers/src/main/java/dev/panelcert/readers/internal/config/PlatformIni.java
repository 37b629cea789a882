package dev.panelcert.readers.internal.config;

import dev.panelcert.readers.internal.ReadOptions;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.source.lex.Limit;
import dev.panelcert.readers.internal.timing.Timing;
import dev.panelcert.spec.BadInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A {@code platformio.ini}: the flags of each section, with those that it inherits and refers to. */
final class PlatformIni {
    private static final List<String> FLAG_OPTIONS =
            List.of("board_build.extra_flags", "build_flags", "build_src_flags", "src_build_flags");
    private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^.{}]++)\\.([^{}]++)}");
    private static final int MOST_CHARACTERS = 16_000_000;

    private record Line(String text, int number) {}

    private final Map<String, Map<String, List<Line>>> sections = new LinkedHashMap<>();
    private final Set<String> shared = new HashSet<>();
    private final Set<String> missing = new LinkedHashSet<>();
    private long characters;

    private PlatformIni(String text) {
        Map<String, List<Line>> section = new HashMap<>();
        List<Line> option = new ArrayList<>();
        String[] lines = text.split("\n", -1);
        for (int number = 1; number <= lines.length; number++) {
            String whole = lines[number - 1];
            String line = whole.split("(^|\\s)[;#]", 2)[0].strip();
            int sign = line.indexOf('=');
            if (line.startsWith("[") && line.endsWith("]")) {
                section = sections.computeIfAbsent(line.substring(1, line.length() - 1), name -> new LinkedHashMap<>());
                option = new ArrayList<>();
            } else if (sign > 0 && Character.isLetter(whole.charAt(0))) {
                option = new ArrayList<>(
                        List.of(new Line(line.substring(sign + 1).strip(), number)));
                section.put(line.substring(0, sign).strip().toLowerCase(Locale.ROOT), option);
            } else if (!line.isEmpty()) {
                option.add(new Line(line, number));
            }
        }
    }

    static List<Sequence> read(String text, ReadOptions options) {
        PlatformIni ini = new PlatformIni(text);
        Map<String, Flags> flags = new LinkedHashMap<>();
        ini.sections.keySet().forEach(section -> flags.put(section, ini.flags(section)));
        Map<String, List<Timing>> boards = Flags.modes(flags, options);
        List<Sequence> found = new ArrayList<>();
        boards.forEach((section, modes) -> {
            // What others inherit is judged where it is used, unless it is asked for.
            if (section.startsWith("env:") || !ini.shared.contains(section) || section.equals(options.sequence())) {
                found.addAll(Timing.within(section, modes));
            }
        });
        if (found.isEmpty()) {
            boards.forEach((section, modes) -> found.addAll(Timing.within(section, modes)));
        }
        return found;
    }

    private Flags flags(String section) {
        missing.clear();
        Flags flags = new Flags();
        Set<String> names = new LinkedHashSet<>(FLAG_OPTIONS);
        if (!section.startsWith("env:")) {
            names.addAll(sections.getOrDefault(section, Map.of()).keySet());
            names.remove("build_unflags");
        }
        for (String name : names) {
            expand(section, name, section, 0).forEach(line -> flags.add(line.text, line.number));
        }
        expand(section, "build_unflags", section, 0).forEach(line -> flags.remove(line.text));
        missing.forEach(name -> flags.assume(name + " is not in this file, and is taken to set no timing"));
        return flags;
    }

    /** An option's lines with references filled in. A reference to several lines adds each on its own number. */
    private List<Line> expand(String section, String option, String board, int depth) {
        List<Line> expanded = new ArrayList<>();
        for (Line line : lookUp(section, option, new HashSet<>())) {
            spend(line.text.length(), line.number);
            if (depth > 40) {
                throw new BadInputException(
                        line.number,
                        "references expand through more than 40 levels, or in a circle; write the flags out");
            }
            StringBuilder text = new StringBuilder();
            Matcher reference = REFERENCE.matcher(line.text);
            while (reference.find()) {
                String from = reference.group(1).equals("this") ? board : reference.group(1);
                List<Line> value = expand(from, reference.group(2).toLowerCase(Locale.ROOT), board, depth + 1);
                use(from, section);
                boolean inline =
                        reference.start() > 0 && !Character.isWhitespace(line.text.charAt(reference.start() - 1));
                if (inline) {
                    String joined = value.stream().map(Line::text).collect(Collectors.joining(" "));
                    reference.appendReplacement(
                            text, value.isEmpty() ? "$0" : Matcher.quoteReplacement(joined.strip()));
                } else {
                    reference.appendReplacement(text, "");
                    expanded.add(new Line(text.toString(), line.number));
                    text.setLength(0);
                    expanded.addAll(value);
                }
            }
            expanded.add(new Line(reference.appendTail(text).toString(), line.number));
        }
        return expanded;
    }

    /** The section's own option, or else that of the last section that it extends, or else that of {@code [env]}. */
    private List<Line> lookUp(String section, String option, Set<String> seen) {
        Map<String, List<Line>> options = sections.getOrDefault(section, Map.of());
        List<Line> found = options.getOrDefault(option, List.of());
        if (!found.isEmpty() || !seen.add(section)) {
            return found;
        }
        List<String> parents = new ArrayList<>();
        if (seen.size() == 1 && section.startsWith("env:") && sections.containsKey("env")) {
            parents.add("env");
        }
        for (Line line : options.getOrDefault("extends", List.of())) {
            Limit.NESTING.check(seen.size(), line.number);
            spend(line.text.length(), line.number);
            Collections.addAll(parents, line.text.split("\\s*,\\s*"));
        }
        parents.remove("");
        for (int i = parents.size() - 1; i >= 0 && found.isEmpty(); i--) {
            use(parents.get(i), section);
            found = lookUp(parents.get(i), option, seen);
        }
        return found;
    }

    private void use(String section, String user) {
        if (!sections.containsKey(section) && !section.equals("sysenv") && !section.equals("platformio")) {
            missing.add("[" + section + "]");
        } else if (!section.equals(user)) {
            shared.add(section);
        }
    }

    private void spend(int length, int line) {
        characters += length + 20L;
        if (characters > MOST_CHARACTERS) {
            throw new BadInputException(
                    line, "references expand to more than " + MOST_CHARACTERS + " characters; write the flags out");
        }
    }
}
