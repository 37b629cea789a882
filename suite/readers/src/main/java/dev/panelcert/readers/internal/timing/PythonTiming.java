package dev.panelcert.readers.internal.timing;

import dev.panelcert.readers.internal.source.lex.Limit;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.lex.Tokenizer;
import dev.panelcert.readers.internal.source.syntax.Constants;
import dev.panelcert.readers.internal.source.syntax.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The front end for Python: keyword arguments, dicts and assignments. */
final class PythonTiming {
    private static final int LONGEST_VALUE = 300;
    private static final Pattern TOKEN =
            Pattern.compile("(?<name>(?<![\\w.])[A-Za-z_][\\w.]*+)\\s*+(?::\\s*+(?:int|float)\\s*+)?=(?!=)"
                    + "|[\"'](?<key>[\\w-]++)[\"']\\s*+:|(?<text>\"[^\"\\n]*+\"|'[^'\\n]*+')"
                    + "|(?<scope>\\b(?:class|def) \\w++)|[\\w.]++|[(\\[{}\\])\\n]");

    /** A pair of brackets, or the file. */
    private static final class Bracket {

        final int from;
        int to;
        String name;
        boolean titled;

        Bracket(int from, String name) {
            this.from = from;
            this.name = name;
        }
    }

    private PythonTiming() {}

    /** The modes in a file. */
    static List<Timing> read(String source) {
        String text = withoutComments(source);
        Map<String, Value> constants = new HashMap<>();
        Map<Bracket, List<Setting>> found = new LinkedHashMap<>();
        Deque<Bracket> open = new ArrayDeque<>();
        Bracket top = new Bracket(0, "");
        String target = "";
        int line = 1;
        int values = 0;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            Bracket inner = open.isEmpty() ? top : open.getFirst();
            String name = token.group("name") != null ? token.group("name") : token.group("key");
            char first = text.charAt(token.start());
            if (name != null && !open.isEmpty() && !Setting.matters(name)) {
                target = name;
                inner.titled = true;
            } else if (name != null) {
                Modes.limit(++values, Modes.MOST_VALUES, "assignments");
                target = name;
                Setting setting = evaluate(name, valueAt(text, token.end()), line, constants);
                if (open.isEmpty()) {
                    constants.merge(
                            name,
                            setting.value(),
                            (old, now) ->
                                    old.equals(now) ? old : new Value.Unknown(name + " is assigned more than once"));
                }
                if (Setting.matters(name)) {
                    found.computeIfAbsent(inner, bracket -> new ArrayList<>()).add(setting);
                }
                inner.titled = true;
            } else if (token.group("scope") != null) {
                target = token.group().substring(token.group().indexOf(' ') + 1);
            } else if (token.group("text") != null && !inner.titled && !open.isEmpty()) {
                inner.name = token.group().substring(1, token.group().length() - 1);
                inner.titled = true;
            } else if ("([{".indexOf(first) >= 0) {
                open.push(new Bracket(line, target));
                Limit.NESTING.check(open.size(), line);
            } else if (")]}".indexOf(first) >= 0 && !open.isEmpty()) {
                open.pop().to = line;
            } else if (first == '\n' && open.isEmpty()) {
                target = "";
            }
            line += (int) token.group().chars().filter(c -> c == '\n').count();
        }
        List<Setting> settings = new ArrayList<>();
        Map<String, Bracket> owners = new HashMap<>();
        found.forEach((bracket, own) -> {
            String owner = bracket.equals(top) ? "" : "line " + bracket.from + " group " + owners.size();
            owners.put(owner, bracket);
            own.forEach(each -> settings.add(new Setting(each.name(), each.value(), each.line(), owner, 0, null)));
        });
        List<Timing> modes = Modes.among(settings, "python-timing");
        boolean dsi = text.contains("lane_bit_rate");
        for (Timing mode : modes) {
            Bracket bracket = owners.getOrDefault(mode.owner, top);
            mode.dsi = dsi;
            mode.from = bracket.from;
            mode.to = bracket.to;
            if (!bracket.equals(top)) {
                mode.named(bracket.name.isEmpty() ? "timing:" + bracket.from : bracket.name);
            }
        }
        if (modes.size() == 1) {
            modes.get(0).from = 0;
        }
        return modes;
    }

    private static String valueAt(String text, int start) {
        int depth = 0;
        int end = start;
        for (; end < Math.min(text.length(), start + LONGEST_VALUE); end++) {
            char c = text.charAt(end);
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            if (depth < 0 || (depth == 0 && ",;\n".indexOf(c) >= 0)) {
                break;
            }
        }
        return text.substring(start, end).strip();
    }

    private static Setting evaluate(String name, String value, int line, Map<String, Value> constants) {
        if (value.matches("[\"'].*[\"']")) {
            return Setting.parse(name, value.substring(1, value.length() - 1), line);
        }
        Value result = new Value.Unknown("its value is known only at run time");
        if (value.length() > LONGEST_VALUE / 2) {
            return new Setting(name, result, line);
        }
        // What is left after these changes means the same in C. Python's `/` keeps the fraction.
        String sum = value.replaceAll("\\b(const|int)\\(", "(").replaceAll("(?<=\\b\\d[\\d_]{0,20})_", "");
        if (sum.matches("[-+*/()\\w. ]+") && !sum.matches(".*(\\*\\*|/\\*).*")) {
            List<Token> tokens = new ArrayList<>();
            for (Token token : Tokenizer.tokenize(
                    sum.replace("//", "@").replace("/", "*1.0/").replace('@', '/'))) {
                double known = constants.getOrDefault(token.text(), result).number();
                tokens.add(
                        Double.isFinite(known) && known >= 0
                                ? token.as(Token.Kind.NUMBER, Timing.plain(known))
                                : token);
            }
            if (!tokens.isEmpty() && tokens.stream().noneMatch(Token::isName)) {
                result = Constants.condition(tokens);
            }
        }
        return new Setting(name, result, line);
    }

    /** The text with its comments and triple-quoted strings left out, on the same lines. */
    private static String withoutComments(String source) {
        StringBuilder text = new StringBuilder();
        String closer = "";
        for (int at = 0; at < source.length(); at++) {
            char c = source.charAt(at);
            boolean shown = closer.length() != 3 && !closer.equals("\n");
            if (closer.isEmpty() && (c == '#' || c == '"' || c == '\'')) {
                String triple = String.valueOf(c).repeat(3);
                closer = c == '#' ? "\n" : source.startsWith(triple, at) ? triple : String.valueOf(c);
                shown = c != '#' && closer.length() == 1;
                at += closer.length() - 1;
            } else if (c == '\\' && !closer.equals("\n") && !source.startsWith("\n", at + 1)) {
                at++;
                shown = false;
            } else if (!closer.isEmpty() && (source.startsWith(closer, at) || (c == '\n' && closer.length() == 1))) {
                at += closer.length() - 1;
                closer = "";
            }
            if (shown || c == '\n') {
                text.append(c);
            }
        }
        return text.toString();
    }
}
