package dev.panelcert.readers.internal.source.preprocess;

import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Limit;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.lex.Token.Kind;
import dev.panelcert.readers.internal.source.lex.Tokenizer;
import dev.panelcert.readers.internal.source.preprocess.Macro.Origin;
import dev.panelcert.readers.internal.source.syntax.Value;
import dev.panelcert.spec.BadInputException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the directives of one file and its local headers, and holds the result. */
public final class Preprocessor {
    private static final Condition TRUE = new Condition(Value.Whole.of(true), Set.of());

    private final Macros macros = new Macros();
    private final Headers headers = new Headers();
    private final Expander expander;
    private final List<Token> output = new ArrayList<>();
    private final List<Macro> ownMacros = new ArrayList<>();
    private final Map<Integer, String> includes = new HashMap<>();
    private final Set<Path> once = new HashSet<>();
    private final Switches switches;
    private long tokensRead;
    private int openBranches;

    /** A file being read: the user's own at depth 0, or a header that the {@code #include} on {@code line} led to. */
    private record Place(Path file, int depth, int line) {}

    private Preprocessor(String text, Map<String, Macro> framework) {
        switches = new Switches(text, macros);
        expander = new Expander(macros, framework);
    }

    /** The macros that a text of {@code #define}s gives, to stand in for frameworks' headers. */
    public static Map<String, Macro> framework(String text) {
        Map<String, Macro> byName = new HashMap<>();
        List<Token> tokens = Tokenizer.tokenize(text);
        for (int at = 0; at < tokens.size(); ) {
            int end = next(tokens, at, Kind.END);
            Macro macro = Macro.parse(tokens.subList(at + 2, end), Origin.FRAMEWORK);
            byName.put(macro.name(), macro);
            at = end + 1;
        }
        return Map.copyOf(byName);
    }

    /**
     * Preprocesses a file.
     *
     * @param defines the {@code -D} options; a name that starts with {@code !} is known not to be defined
     */
    public static Preprocessor run(Path file, String text, Map<String, String> defines, Map<String, Macro> framework) {
        Preprocessor preprocessor = new Preprocessor(text, framework);
        // Either answer reads the same tables, and leaving it open would put `extern "C"` headers in doubt.
        boolean c = file.toString().endsWith(".c");
        preprocessor.option(c ? "!__cplusplus" : "__cplusplus", "201703L");
        for (Map.Entry<String, String> define : defines.entrySet()) {
            preprocessor.option(define.getKey(), define.getValue());
        }
        preprocessor.file(Tokenizer.tokenize(text), new Place(file, 0, 0), null);
        preprocessor.switches.assumption().ifPresent(preprocessor.expander.assumptions::add);
        return preprocessor;
    }

    /** The code, with macros expanded. Tokens from a header carry the line of its {@code #include}. */
    public List<Token> tokens() {
        return output;
    }

    /** The macros that the user's own file defines, in order. */
    public List<Macro> macros() {
        return ownMacros;
    }

    /** Whether the macro has been expanded, by the code or by {@link #expand}ing another. */
    public boolean used(Macro macro) {
        return expander.used.contains(macro);
    }

    /** The body of a macro that takes no arguments, expanded as at the end of the file, on its own lines. */
    public List<Token> expand(Macro macro) {
        List<Token> expanded = new ArrayList<>();
        expander.expand(macro.body(), expanded);
        return expanded;
    }

    /** The name of the constant that the user wrote where this token now stands, or null. */
    public @Nullable String writtenAs(Token token) {
        return expander.writtenAs.get(token);
    }

    /** The header that the {@code #include} on this line brought in, or null. */
    public @Nullable String includedOn(int line) {
        return includes.get(line);
    }

    /** What was taken for granted to expand the macros. */
    public Set<String> assumptions() {
        return expander.assumptions;
    }

    private void option(String name, String value) {
        boolean undefined = name.startsWith("!");
        List<Token> tokens = Tokenizer.tokenize(undefined ? name.substring(1) : name + " " + value);
        if (tokens.isEmpty() || !tokens.get(0).isName()) {
            throw new BadInputException("-D " + name + " does not start with a macro's name; write -D NAME=VALUE");
        }
        macros.define(Macro.parse(tokens, undefined ? Origin.UNDEFINED : Origin.OUTSIDE));
    }

    private void file(List<Token> tokens, Place place, @Nullable Guard around) {
        tokensRead += tokens.size();
        Limit.TOKENS.check(tokensRead, 0);
        Deque<Branches> open = new ArrayDeque<>();
        for (int at = 0; at < tokens.size(); ) {
            Branches innermost = open.peek();
            boolean live = innermost == null || innermost.live();
            Guard guard = innermost == null ? around : innermost.guard();
            boolean isDirective = tokens.get(at).kind() == Kind.DIRECTIVE;
            int end = next(tokens, at, isDirective ? Kind.END : Kind.DIRECTIVE);
            if (!isDirective) {
                if (live) {
                    expander.expand(placed(tokens.subList(at, end), place, guard), output);
                }
                at = end;
                continue;
            }
            List<Token> directive = tokens.subList(at + 1, end);
            at = end + 1;
            switch (directive.isEmpty() ? "" : directive.get(0).text()) {
                case "if", "ifdef", "ifndef" -> {
                    Branches branches = new Branches(directive.get(0).line(), guard, live);
                    open.push(branches);
                    Limit.NESTING.check(++openBranches, branches.line);
                    if (live) {
                        switches.read(directive, guard, tokens, at);
                    }
                    branch(branches, directive, live && setsDefault(directive, tokens, at, guard), place);
                }
                case "elif", "elifdef", "elifndef", "else" -> {
                    Branches branches = inside(innermost, directive);
                    if (!branches.settled()) {
                        switches.read(directive, branches.outer(), tokens, at);
                    }
                    branch(branches, directive, directive.get(0).is("else"), place);
                }
                case "endif" -> {
                    inside(innermost, directive).close(output);
                    open.pop();
                    openBranches--;
                }
                default -> {
                    if (live && directive.size() > 1) {
                        obey(placed(directive, place, guard), place);
                    }
                }
            }
        }
        if (!open.isEmpty()) {
            throw new BadInputException(open.getFirst().line, "this #if has no #endif; is the file cut short?");
        }
    }

    private static Branches inside(@Nullable Branches innermost, List<Token> directive) {
        if (innermost == null) {
            Token keyword = directive.get(0);
            throw new BadInputException(
                    keyword.line(), "this #" + keyword.text() + " has no #if; add one or remove it");
        }
        return innermost;
    }

    private void branch(Branches branches, List<Token> directive, boolean holds, Place place) {
        Condition condition = holds || branches.settled()
                ? TRUE
                : Condition.of(placed(directive, place, branches.outer()), macros, expander);
        String where =
                " on line " + directive.get(0).line() + (place.depth == 0 ? "" : " of " + place.file.getFileName());
        branches.next(condition, "`#" + Token.quote(directive).substring(1) + where, output.size());
    }

    /** Whether this is {@code #ifndef X}, then {@code #define X}: an include guard, or a value's default. */
    private boolean setsDefault(List<Token> directive, List<Token> tokens, int next, @Nullable Guard guard) {
        if (next + 2 >= tokens.size()
                || tokens.get(next).kind() != Kind.DIRECTIVE
                || !tokens.get(next + 1).is("define")) {
            return false;
        }
        String name = tokens.get(next + 2).text();
        String test = Token.spell(directive).replace(" ", "");
        if (!List.of("ifndef" + name, "if!defined" + name, "if!defined(" + name + ")")
                        .contains(test)
                || !macros.at(name, guard).isEmpty()) {
            return false;
        }
        expander.defaults.put(name, name + " has its #ifndef default; pass -D " + name + "=VALUE if the build sets it");
        return true;
    }

    private void obey(List<Token> directive, Place place) {
        List<Token> rest = directive.subList(1, directive.size());
        switch (directive.get(0).text()) {
            case "define" -> {
                Macro macro = Macro.parse(rest, place.depth == 0 ? Origin.FILE : Origin.OUTSIDE);
                macros.define(macro);
                if (place.depth == 0) {
                    ownMacros.add(macro);
                }
            }
            case "undef" -> macros.define(Macro.parse(rest.subList(0, 1), Origin.UNDEFINED));
            case "include" -> include(rest, place);
            case "pragma" -> {
                if (rest.get(0).is("once")) {
                    once.add(place.file.toAbsolutePath().normalize());
                }
            }
            default -> {}
        }
    }

    private void include(List<Token> operand, Place place) {
        Token at = operand.get(0);
        List<Token> expanded = new ArrayList<>();
        expander.expand(at.isName() ? operand : List.of(at), expanded);
        String quoted = expanded.size() == 1 && expanded.get(0).kind() == Kind.STRING
                ? expanded.get(0).text()
                : "";
        Path header = quoted.isEmpty() ? null : Headers.find(place.file, quoted.substring(1, quoted.length() - 1));
        if (header == null) {
            // Inside an initialiser the file holds data, which must not vanish unremarked.
            Token before = output.isEmpty() ? at : output.get(output.size() - 1);
            if (before.is(",") || before.is("{") || before.is("=")) {
                output.add(at.as(Kind.DOUBT, "the included file " + Token.quote(operand) + " is not beside this one"));
                output.add(at.as(Kind.SYMBOL, ","));
            }
        } else if (!once.contains(header)) {
            if (place.depth == 0) {
                includes.put(at.line(), quoted);
            }
            Limit.INCLUDE_DEPTH.check(place.depth + 1L, at.line());
            try {
                file(
                        Tokenizer.tokenize(headers.read(header)),
                        new Place(header, place.depth + 1, at.line()),
                        at.guard());
            } catch (BadInputException problem) {
                if (problem.getMessage() != null && problem.getMessage().startsWith("in the included file ")) {
                    throw problem;
                }
                String line = problem.line() == 0 || problem.line() == at.line() ? "" : ", line " + problem.line();
                throw new BadInputException(
                        at.line(), "in the included file " + quoted + line + ": " + problem.getMessage());
            }
        }
    }

    private static List<Token> placed(List<Token> tokens, Place place, @Nullable Guard guard) {
        if (place.depth == 0 && guard == null) {
            return tokens;
        }
        List<Token> placed = new ArrayList<>(tokens.size());
        for (Token token : tokens) {
            placed.add(token.at(place.depth == 0 ? token.line() : place.line, guard));
        }
        return placed;
    }

    private static int next(List<Token> tokens, int from, Kind kind) {
        int at = from;
        while (at < tokens.size() && tokens.get(at).kind() != kind) {
            at++;
        }
        return at;
    }
}
