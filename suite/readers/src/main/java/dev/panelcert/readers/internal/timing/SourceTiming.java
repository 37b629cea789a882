package dev.panelcert.readers.internal.timing;

import dev.panelcert.readers.internal.source.Initialiser;
import dev.panelcert.readers.internal.source.SourceFile;
import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.preprocess.Macro;
import dev.panelcert.readers.internal.source.preprocess.Preprocessor;
import dev.panelcert.readers.internal.source.syntax.Constants;
import dev.panelcert.readers.internal.source.syntax.Declaration;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.ExprParser;
import dev.panelcert.readers.internal.source.syntax.Scope;
import dev.panelcert.readers.internal.source.syntax.Statement;
import dev.panelcert.readers.internal.source.syntax.Type;
import dev.panelcert.readers.internal.source.syntax.Types;
import dev.panelcert.readers.internal.source.syntax.Value;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The front end for C and C++: macros, constants, struct initialisers, assignments and constructors' arguments. */
public final class SourceTiming {
    private final SourceFile file;
    private final List<Setting> settings = new ArrayList<>();
    /** The macros and constants that the code uses, whose lines are where a user would change a value. */
    private final List<Setting> definitions = new ArrayList<>();

    private final IdentityHashMap<Scope, Integer> blocks = new IdentityHashMap<>();

    private SourceTiming(SourceFile file) {
        this.file = file;
    }

    /** The modes in a file, given the names of the {@code -D} options. */
    public static List<Timing> read(String text, SourceFile file, Set<String> options) {
        if (file.python()) {
            return PythonTiming.read(text);
        }
        SourceTiming reader = new SourceTiming(file);
        reader.macros(options);
        reader.code();
        boolean porches = false;
        for (Setting setting : reader.settings) {
            Alias alias = Alias.of(setting.name());
            porches |= alias != null && alias.marksMode();
        }
        return porches ? new SourceModes(file, reader.definitions).among(reader.settings) : List.of();
    }

    /** What a macro's name expands to at the end of the file. */
    public static List<Token> expansion(String name, Preprocessor source) {
        Token token = new Token(Token.Kind.NAME, name, 0, false, null);
        return source.expand(new Macro(token, Macro.Origin.OUTSIDE, null, false, List.of(token)));
    }

    /** The value of a constant expression, which may be empty. */
    public static Value value(List<Token> tokens, Constants constants, Scope scope) {
        return tokens.isEmpty() ? new Value.Unknown("it is empty") : constants.value(ExprParser.parse(tokens), scope);
    }

    /** The values in a macro that stands for a struct's initialiser, all on one line; none for any other macro. */
    public static List<Setting> fields(String name, List<Token> body, SourceFile file, int line) {
        SourceTiming reader = new SourceTiming(file);
        if (designates(body) && body.stream().mapToInt(Token::nesting).sum() == 0) {
            reader.walk(
                    name,
                    ExprParser.parse(body),
                    0,
                    List.of(),
                    new Site(name, file.outline().file(), null));
        }
        return reader.settings.stream()
                .map(each -> new Setting(each.name(), each.value(), line, name, 0, null))
                .toList();
    }

    private void macros(Set<String> options) {
        Preprocessor source = file.source();
        Scope scope = file.outline().file();
        for (Macro macro : source.macros()) {
            if (macro.parameters() == null && !macro.body().isEmpty() && Setting.matters(macro.name())) {
                Value value = value(source.expand(macro), file.constants(), scope);
                Setting setting = new Setting(macro.name(), value, macro.token().line(), "", 0, macro.guard());
                settings.add(setting);
                if (source.used(macro)) {
                    definitions.add(setting);
                }
            }
        }
        for (Macro macro : source.macros()) {
            // A header offers a mode as a macro whose arguments are such things as the pixel format.
            if (!macro.takesNoArguments()
                    && !source.used(macro)
                    && designates(macro.body())
                    && macro.body().get(0).is("{")) {
                Site site = new Site(macro.name(), scope, macro.guard());
                List<Token> body = source.expand(macro);
                if (body.stream().mapToInt(Token::nesting).sum() == 0) {
                    walk(macro.name(), ExprParser.parse(body), 0, List.of(), site);
                }
            }
        }
        for (String option : options) {
            if (!option.startsWith("!") && Setting.matters(option)) {
                settings.add(new Setting(option, value(expansion(option, source), file.constants(), scope), 0));
            }
        }
    }

    private void code() {
        Constructors constructors = new Constructors(file.constants(), settings);
        for (Initialiser place : file.initialisers()) {
            // A header may hold modes for many panels, of which this file's code uses the values that it wants.
            if (file.source().includedOn(place.token().line()) != null) {
                continue;
            }
            Scope scope = place.scope();
            List<Declaration> fields = place.type() == null ? List.of() : Types.fields(place.type(), scope);
            if (designates(place.tokens()) || namesPorch(fields)) {
                String owner = scope.function().isEmpty() ? place.origin().qualifiedName() : scope.function();
                int ranks = place.type() == null ? 0 : place.type().bounds().size();
                walk(
                        place.name(),
                        place.parse(),
                        ranks,
                        fields,
                        new Site(owner, scope, place.token().guard()));
            } else if (Setting.matters(place.name()) && scalar(place) != null) {
                Site site = new Site(scope.name(), scope, place.token().guard());
                add(place.name(), Objects.requireNonNull(scalar(place)), site);
                if (place.type() != null && place.type().constant()) {
                    definitions.add(settings.get(settings.size() - 1));
                }
            }
            constructors.read(place.name(), place.tokens(), scope);
        }
        for (Statement statement : file.outline().statements()) {
            if (statement.target().isEmpty()) {
                constructors.read("", statement.tokens(), statement.scope());
            }
        }
    }

    /** The value if it is one number, which C++ may put in braces; else null. */
    private static @Nullable Expr scalar(Initialiser place) {
        if (!place.tokens().get(0).is("{")) {
            return ExprParser.parse(place.tokens());
        }
        boolean array = place.type() == null || place.type().array();
        return !array
                        && place.parse() instanceof Expr.Braces list
                        && list.items().size() == 1
                        && list.items().get(0).field() == null
                ? list.items().get(0).value()
                : null;
    }

    /** Where a value stands. */
    private record Site(String owner, Scope scope, @Nullable Guard guard) {}

    private static boolean designates(List<Token> tokens) {
        for (int i = 0; i + 2 < tokens.size(); i++) {
            Token before = tokens.get(i);
            if (before.is(".")
                    ? tokens.get(i + 2).is("=")
                    : (before.is("{") || before.is(",")) && tokens.get(i + 2).is(":")) {
                String field = tokens.get(i + 1).text();
                // The struct around a field may give its axis.
                if (Setting.matters(field) || Setting.matters("h_".concat(field))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean namesPorch(List<Declaration> fields) {
        for (Declaration field : fields) {
            Alias alias = Alias.of(field.name());
            if (alias != null && alias.marksMode()) {
                return true;
            }
        }
        return false;
    }

    /** Takes the values of an array of {@code ranks} dimensions, or of a struct with these fields if they are known. */
    private void walk(String name, Expr value, int ranks, List<Declaration> fields, Site site) {
        Expr inner = value instanceof Expr.Unary address && address.operator().equals("&") ? address.operand() : value;
        if (inner.uncast() instanceof Expr.Cast literal) {
            inner = literal.operand();
        }
        if (!(inner instanceof Expr.Braces list)) {
            if (Setting.matters(name)) {
                add(name, value, site);
            }
            return;
        }
        List<Expr.Item> items = list.items();
        if (items.size() == 3 && items.get(1).field() == null && ranks == 0 && Setting.matters(name)) {
            add(name, items.get(1).value(), site); // The minimum, typical and maximum of a display_timing.
            return;
        }
        boolean inOrder = ranks == 0;
        for (int i = 0; i < items.size(); i++) {
            Expr.Item item = items.get(i);
            // After a designator, or an item that may be missing, positions say nothing.
            inOrder &= item.field() == null && Guard.doubt(item.value().tokens(), site.guard) == null;
            if (item.field() != null) {
                String field = item.field().replace(" ", "");
                walk(field.equals("typ") ? name : name + "." + field, item.value(), 0, List.of(), site);
            } else if (inOrder && i < fields.size()) {
                Type type = fields.get(i).type();
                String field = name + "." + fields.get(i).name();
                walk(field, item.value(), type.bounds().size(), Types.fields(type, site.scope), site);
            } else if (item.value().uncast() instanceof Expr.Braces || item.value() instanceof Expr.Cast) {
                walk(name + "[" + i + "]", item.value(), Math.max(0, ranks - 1), ranks > 0 ? fields : List.of(), site);
            }
        }
    }

    private void add(String name, Expr expr, Site site) {
        String doubt = Guard.doubt(expr.tokens(), site.guard);
        Value value =
                doubt != null ? new Value.Unknown(doubt) : file.constants().value(expr, site.scope);
        blocks.putIfAbsent(site.scope, blocks.size() + 1);
        int block = site.owner.isEmpty() ? 0 : blocks.getOrDefault(site.scope, 0);
        settings.add(new Setting(name, value, expr.line(), site.owner, block, site.guard));
    }
}
