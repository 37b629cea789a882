package dev.panelcert.reports.internal.ci;

import dev.panelcert.reports.internal.Ink;
import dev.panelcert.reports.internal.WholeFile;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.toml.Problem;
import dev.panelcert.spec.internal.toml.Spelling;
import dev.panelcert.spec.internal.toml.Table;
import dev.panelcert.spec.internal.toml.Text;
import dev.panelcert.spec.internal.toml.TomlFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A file of waivers, version 1. It is changed as text, so that the user's order and comments stay. */
public final class WaiverFile {
    private static final String HEAD =
            "# Findings that panelcert does not fail on. Give each its real reason.\nformat = 1\n";
    private static final int MOST_PROBLEMS = 20;

    final Path path;
    final List<Waiver> waivers = new ArrayList<>();
    private final List<Table> tables;
    private final String text;

    /**
     * Reads the content of a file, and refuses it with all its problems.
     *
     * @param rulesNear the ids among which a rule must be, if it is one at all
     */
    public WaiverFile(Path path, byte[] bytes, Function<String, Collection<String>> rulesNear) {
        this.path = path;
        text = Text.decode(bytes);
        List<Problem> problems = new ArrayList<>();
        Table top = TomlFile.read(path.toString(), bytes, problems);
        if (problems.isEmpty() && !Long.valueOf(1).equals(top.value("format"))) {
            top.problem(
                    "format",
                    top.has("format")
                            ? "this panelcert reads waivers of `format = 1` only"
                            : "a file of waivers starts with `format = 1`");
        }
        refuse(problems);
        tables = top.tables("waiver");
        for (Table table : tables) {
            Waiver waiver = Waiver.read(table);
            String rule = waiver.rule().toLowerCase(Locale.ROOT);
            Collection<String> known = rulesNear.apply(rule);
            if (!rule.isBlank()
                    && problems.size() < MOST_PROBLEMS
                    && known.stream().noneMatch(rule::equalsIgnoreCase)) {
                String hint = Spelling.hint(rule, known);
                table.problem(
                        "rule",
                        "unknown rule `" + rule + "`" + (hint.isEmpty() ? "; copy the id from the finding" : hint));
            }
            waivers.add(waiver);
        }
        top.rejectUnknownKeys();
        refuse(problems);
    }

    /** Reads a file. One that is to be {@code written} may be missing or empty. */
    public static WaiverFile read(Path path, boolean written, Function<String, Collection<String>> rulesNear) {
        byte[] bytes = {};
        if (!written || Files.exists(path)) {
            try (InputStream in = Files.newInputStream(path)) {
                bytes = in.readNBytes(TomlFile.LARGEST + 1);
            } catch (IOException failure) {
                throw cannot("read", path, failure);
            }
        }
        WaiverFile file = new WaiverFile(
                path, written && bytes.length == 0 ? HEAD.getBytes(StandardCharsets.UTF_8) : bytes, rulesNear);
        if (written && file.text.indexOf('\uFFFD') >= 0) {
            throw new BadInputException(
                    path + ": writing it would spoil its text in a legacy code page; save it as UTF-8 first");
        }
        return file;
    }

    private static void refuse(List<Problem> problems) {
        if (!problems.isEmpty()) {
            throw new BadInputException("the waivers cannot be used:\n"
                    + problems.stream()
                            .sorted(Comparator.comparingInt(Problem::line))
                            .limit(MOST_PROBLEMS)
                            .map(problem -> Ink.harmless(problem.toString()))
                            .collect(Collectors.joining("\n")));
        }
    }

    int line(int index) {
        return tables.get(index).line("rule");
    }

    /**
     * Writes the file anew. A stale waiver stays as a comment, so that no reason is lost.
     *
     * @param stale by its index, how many findings a waiver still covers
     * @param added each with the message of its first finding
     */
    void write(Map<Integer, Integer> stale, List<Map.Entry<Waiver, String>> added) {
        List<String> blocks = new ArrayList<>(List.of(text.split("(?m)^(?=[ \\t]*\\[\\[[ \\t]*waiver[ \\t]*]])", -1)));
        if (blocks.size() != waivers.size() + 1 || (waivers.isEmpty() && text.matches("(?ms).*^\\s*waiver\\s*=.*"))) {
            // The waivers are written in some other way that TOML has, and cannot be told apart as text.
            blocks = new ArrayList<>(List.of(HEAD + "\n# The file as it was:\n" + commented(text) + "\n"));
            for (Waiver waiver : waivers) {
                blocks.add(waiver.toml() + "\n");
            }
        }
        StringBuilder out = new StringBuilder(blocks.get(0));
        for (int index = 0; index < waivers.size(); index++) {
            String block = blocks.get(index + 1);
            Integer left = stale.get(index);
            if (left == null) {
                out.append(block);
            } else if (left == 0) {
                out.append("# Stale:\n").append(commented(block));
            } else {
                out.append(block.replaceFirst("(?m)^([ \\t]*[\"']?count[\"']?[ \\t]*=[ \\t]*)[+\\w]+", "$1" + left));
            }
        }
        for (Map.Entry<Waiver, String> each : added) {
            while (out.lastIndexOf("\n\n") != out.length() - 2) {
                out.append('\n');
            }
            out.append(each.getKey().toml())
                    .append("# ")
                    .append(Ink.harmless(each.getValue()))
                    .append('\n');
        }
        replace(out.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String commented(String block) {
        return block.lines()
                .map(line -> line.isBlank() || line.startsWith("#") ? line + "\n" : "# " + line + "\n")
                .collect(Collectors.joining());
    }

    /** In one step, so that a full disk or an interrupt leaves the old reasons. */
    private void replace(byte[] bytes) {
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                throw new IOException("it is not a regular file");
            }
            WholeFile.replace(Files.exists(path) ? path.toRealPath() : path, bytes);
        } catch (IOException failure) {
            throw cannot("write", path, failure);
        }
    }

    private static BadInputException cannot(String verb, Path path, IOException failure) {
        String why = failure instanceof NoSuchFileException
                ? "no such file or folder"
                : failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
        return new BadInputException("cannot " + verb + " the waivers in " + path + ": " + why);
    }
}
