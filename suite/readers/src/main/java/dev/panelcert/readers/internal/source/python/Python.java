package dev.panelcert.readers.internal.source.python;

import dev.panelcert.readers.internal.source.lex.Limit;
import dev.panelcert.readers.internal.source.python.Scanner.Line;
import dev.panelcert.readers.internal.source.python.Scanner.Word;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Python in C's spelling: indentation becomes braces, an assignment a constant, a list or tuple a list in braces, and a
 * call with keyword arguments a struct. Only what a sequence can depend on keeps its meaning.
 */
public final class Python {
    private record Block(int indent, String closer, boolean function) {}

    private static final Set<String> SKIPPED =
            Set.of("import", "from", "pass", "global", "nonlocal", "@", "assert", "del");
    private static final Set<String> HEADS =
            Set.of("def", "class", "if", "elif", "else", "while", "for", "try", "except", "finally", "with");
    private static final Set<String> WRAPPERS = Set.of("bytes", "bytearray", "const", "tuple", "list", "memoryview");
    private static final Set<String> OPERATORS = Set.of("in", "and", "or", "not", "return", "if", "else", "is");
    private static final Set<String> CHANGES = Set.of("append", "extend", "insert");
    private static final Map<String, String> RESPELLED = Map.of(
            "None", "NULL", "True", "true", "False", "false", "and", "&&", "or", "||", "not", "!", "is", "==", "//",
            "/", "/", "* 1.0 /", "\\", "");

    private final StringBuilder out = new StringBuilder();
    private final Deque<Block> blocks = new ArrayDeque<>();
    private final Set<String> changed = new HashSet<>();
    private int line = 1;

    private Python() {}

    /** Whether a file is Python: by its name or, if that has no extension of C's, by a line that only Python has. */
    public static boolean recognises(Path file, String text) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        for (String extension : List.of(".c", ".h", ".cpp", ".hpp", ".cc", ".ino")) {
            if (name.endsWith(extension)) {
                return false;
            }
        }
        return name.endsWith(".py")
                || Pattern.compile(
                                "(?m)\\A#!.*python|^(import \\w[\\w., ]*|from [\\w.]+ import .*|def \\w+\\(.*:)\\s*$")
                        .matcher(text)
                        .find();
    }

    /** The C text, with everything on its own line. */
    public static String asC(String text) {
        Python python = new Python();
        List<Line> lines = Scanner.scan(text);
        for (Line each : lines) {
            List<Word> words = each.words();
            if (words.size() > 2 && (words.get(1).is("+=") || words.get(1).is("[") || changes(words))) {
                python.changed.add(words.get(0).text());
            }
        }
        for (Line each : lines) {
            python.closeBlocks(each.indent());
            python.statement(each.words(), each.indent());
        }
        python.closeBlocks(-1);
        return python.out.toString();
    }

    private static boolean changes(List<Word> words) {
        return words.size() > 2
                && words.get(1).is(".")
                && CHANGES.contains(words.get(2).text());
    }

    private void closeBlocks(int indent) {
        while (!blocks.isEmpty() && blocks.getFirst().indent() >= indent) {
            out.append(blocks.pop().closer());
        }
    }

    private void statement(List<Word> words, int indent) {
        Word first = words.get(0);
        if (SKIPPED.contains(first.text()) || first.isString()) {
            return;
        }
        int colon = find(words, 0, ":");
        if (HEADS.contains(first.text()) && colon < words.size()) {
            head(words.subList(0, colon), indent);
            if (colon + 1 < words.size()) {
                statement(words.subList(colon + 1, words.size()), indent);
            }
            return;
        }
        int sign = find(words, 0, "=");
        boolean assigns = sign > 0 && sign + 1 < words.size();
        List<Word> value = assigns ? words.subList(sign + 1, words.size()) : words;
        int arguments = keywordCall(value, assigns);
        if (assigns && first.isName() && Math.min(sign, colon) == 1) {
            boolean list = arguments < 0 && isList(value);
            emit(
                    (changed.contains(first.text()) ? "" : "const ")
                            + (list ? "uint8_t " : "auto ")
                            + first.text()
                            + (list ? "[] =" : " ="),
                    first);
        } else if (assigns) {
            expression(words.subList(0, sign + 1));
        } else if (arguments >= 0) {
            Word name = value.get(value.get(arguments + 1).isString() ? arguments + 1 : arguments - 1);
            emit("const auto " + identifier(name) + " =", first);
        } else if (changes(words)) {
            emit(first.text() + " += 0;", first);
        }
        if (arguments >= 0) {
            fields(value.subList(arguments + 1, value.size() - 1), "=", first);
        } else if (assigns && find(value, 0, ",") < value.size()) {
            enclose("{", value, "}", first);
        } else {
            expression(value);
        }
        out.append(';');
    }

    /** Whether the value is written as a list, a tuple or bytes. */
    private static boolean isList(List<Word> value) {
        Word first = value.get(0);
        int open = WRAPPERS.contains(first.text()) ? 1 : 0;
        if (open + 2 < value.size() && value.get(open).is("(") && close(value, open) == value.size() - 1) {
            return isList(value.subList(open + 1, value.size() - 1));
        }
        return first.isString() || first.is("[") || find(value, 0, ",") < value.size();
    }

    private void head(List<Word> words, int indent) {
        Word keyword = words.get(0);
        List<Word> rest = words.subList(1, words.size());
        String name = rest.isEmpty() ? "_" : identifier(rest.get(0));
        switch (keyword.text()) {
            case "def" -> emit("void " + name + "()", keyword);
            case "class" -> emit("struct " + name, keyword);
            case "if", "while" -> enclose(keyword.text() + " (", rest, ")", keyword);
            case "elif" -> enclose("else if (", rest, ")", keyword);
            case "else" -> emit("else", keyword);
            case "except" -> emit("if (exception)", keyword);
            case "for" -> {
                int in = Math.min(find(rest, 0, "in"), rest.size() - 1);
                emit("for (", keyword);
                for (Word target : rest.subList(0, Math.max(in, 0))) {
                    emit(target.isName() ? target.text() + " :" : "", target);
                }
                enclose("", rest.subList(in + 1, rest.size()), ")", keyword);
            }
            default -> {}
        }
        out.append(" {");
        boolean function =
                keyword.is("def") || (!blocks.isEmpty() && blocks.getFirst().function());
        blocks.push(new Block(indent, keyword.is("class") ? "};" : "}", function));
        Limit.NESTING.check(blocks.size(), keyword.line());
    }

    /** Where the arguments open, if this is one call that configures something by keywords; or -1. */
    private int keywordCall(List<Word> words, boolean assigned) {
        int open = -1;
        for (int i = 0; i < words.size(); i++) {
            if (words.get(i).nesting() > 0) {
                open = i;
                i = close(words, i);
            } else if (!words.get(i).isName() && !words.get(i).is(".")) {
                return -1;
            }
        }
        if (open < 1
                || !words.get(open).is("(")
                || close(words, open) != words.size() - 1
                || words.get(0).is("return")) {
            return -1;
        }
        boolean inFunction = !blocks.isEmpty() && blocks.getFirst().function();
        boolean configures = assigned || !inFunction || words.get(open - 1).is("__init__");
        return configures && find(words.subList(0, words.size() - 1), open + 1, "=") < words.size() - 1 ? open : -1;
    }

    /** Keyword arguments, or a dictionary's entries, as designated fields. */
    private void fields(List<Word> words, String separator, Word place) {
        emit("{", place);
        for (int from = 0; from < words.size(); ) {
            List<Word> item = words.subList(from, find(words, from, ","));
            from += item.size() + 1;
            if (item.size() > 2 && item.get(1).is(separator)) {
                enclose("." + identifier(item.get(0)) + " =", item.subList(2, item.size()), ",", item.get(0));
            } else if (item.size() > 6) {
                enclose("", item, ",", item.get(0));
            }
        }
        out.append('}');
    }

    private void expression(List<Word> words) {
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            Word before = i == 0 ? null : words.get(i - 1);
            Word after = i + 1 == words.size() ? word : words.get(i + 1);
            if (word.nesting() > 0) {
                int close = close(words, i);
                List<Word> inside = words.subList(i + 1, close);
                boolean applied = before != null
                        && (before.nesting() < 0
                                || before.isString()
                                || (before.isName() && !OPERATORS.contains(before.text())))
                        && !(word.is("(") && WRAPPERS.contains(before.text()));
                if (applied) {
                    enclose(word.text(), inside, word.is("(") ? ")" : "]", word);
                } else if (word.is("{") && find(inside, 0, ":") < inside.size()) {
                    fields(inside, ":", word);
                } else if (word.is("(") && !inside.isEmpty() && find(inside, 0, ",") == inside.size()) {
                    enclose("(", inside, ")", word);
                } else {
                    enclose("{", inside, "}", word);
                }
                i = close;
            } else if (WRAPPERS.contains(word.text()) && after.is("(")) {
                // bytes(3) is three zeros, which must not be read as the number.
                boolean sized = word.text().startsWith("byte")
                        && i + 2 < words.size()
                        && Character.isDigit(words.get(i + 2).text().charAt(0));
                emit(sized ? word.text() : "", word);
            } else if (!(word.is("+") && before != null && before.isString() && after.isString())
                    && word.nesting() == 0) {
                emit(RESPELLED.getOrDefault(word.text(), word.text()), word);
            }
        }
    }

    private void enclose(String opener, List<Word> inside, String closer, Word place) {
        emit(opener, place);
        expression(inside);
        out.append(closer);
    }

    private void emit(String text, Word place) {
        for (; line < place.line(); line++) {
            out.append('\n');
        }
        boolean tight = text.equals(".") || (!out.isEmpty() && out.charAt(out.length() - 1) == '.');
        out.append(tight ? "" : " ").append(text);
    }

    private static String identifier(Word word) {
        String name = word.text().replace("\"", "").replaceAll("\\W", "_");
        return name.isEmpty() || Character.isDigit(name.charAt(0)) ? "_" + name : name;
    }

    /** The index of the first such word outside brackets, or the list's size. */
    private static int find(List<Word> words, int from, String wanted) {
        for (int i = from; i < words.size(); i++) {
            if (words.get(i).is(wanted)) {
                return i;
            }
            i = words.get(i).nesting() > 0 ? close(words, i) : i;
        }
        return words.size();
    }

    private static int close(List<Word> words, int open) {
        int depth = 0;
        for (int i = open; i < words.size(); i++) {
            depth += words.get(i).nesting();
            if (depth == 0) {
                return i;
            }
        }
        return words.size();
    }
}
