package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.readers.internal.source.SourceFile;
import dev.panelcert.readers.internal.source.SourceSequence;
import dev.panelcert.readers.internal.source.lex.Limit;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Brackets;
import dev.panelcert.readers.internal.source.syntax.Constants;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.ExprParser;
import dev.panelcert.readers.internal.source.syntax.Value;
import dev.panelcert.spec.Device;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The functions of one file, and what has been worked out about them. */
final class Program {
    final Constants constants;
    final List<Routine> routines;
    final Name device;

    private final Set<String> tables = new HashSet<>();
    private final Map<String, List<Routine>> byName = new HashMap<>();
    private final Map<String, Name> names = new HashMap<>();
    private final IdentityHashMap<Routine, Code> code = new IdentityHashMap<>();
    /** The calls of each function, by its unqualified name and then by the function that they stand in. */
    private final Map<String, List<List<Site>>> sites = new HashMap<>();

    private final Map<String, Usage> usages = new HashMap<>();
    private final IdentityHashMap<Routine, List<Step>> probes = new IdentityHashMap<>();
    private long work;

    /** The tokens of a call, from the function's name on. */
    record Site(Routine caller, List<Token> tokens) {}

    Program(SourceFile file, List<SourceSequence> read) {
        constants = file.constants();
        routines = Routine.all(file);
        Device chip = file.device();
        device = Name.of(chip == null || routines.isEmpty() ? "" : chip.id());
        for (SourceSequence table : read) {
            tables.add(table.origin().name());
        }
        for (Routine routine : routines) {
            byName.computeIfAbsent(Name.last(routine.name()), unused -> new ArrayList<>())
                    .add(routine);
            Map<String, List<Site>> own = new HashMap<>();
            List<Token> body = routine.body();
            for (int at = 0; at + 1 < body.size(); at++) {
                if (body.get(at).isName() && body.get(at + 1).is("(")) {
                    int end = Math.min(Brackets.close(body, at + 1) + 1, body.size());
                    own.computeIfAbsent(body.get(at).text(), unused -> new ArrayList<>())
                            .add(new Site(routine, body.subList(at, end)));
                }
            }
            own.forEach((name, calls) ->
                    sites.computeIfAbsent(name, unused -> new ArrayList<>()).add(calls));
        }
    }

    /** The steps of a function that is called with nothing known. */
    List<Step> walk(Routine routine) {
        return walk(routine, -1, 0);
    }

    /** The steps of a function whose last argument is {@code value}. It is asked once for each function. */
    List<Step> probe(Routine routine, int value, int depth) {
        List<Step> steps = probes.get(routine);
        if (steps == null) {
            probes.put(routine, List.of());
            steps = walk(routine, value, depth);
            probes.put(routine, steps);
        }
        return steps;
    }

    private List<Step> walk(Routine routine, int last, int depth) {
        Trail trail = new Trail();
        trail.line = routine.origin().token().line();
        Frame frame = new Frame(routine, constants, trail);
        for (int i = 0; i < routine.parameters().size(); i++) {
            Cell cell = Cell.unknown(routine.parameter(i) + " is known only at run time");
            if (last >= 0 && i == routine.parameters().size() - 1) {
                cell.bytes = Frame.declaresBytes(routine.parameters().get(i));
                cell.set(0, Value.Whole.of(last), null);
            }
            frame.cells.put(routine.parameter(i), cell);
        }
        new Walker(this, frame, trail, depth).walk();
        return trail.steps;
    }

    /** The one function of the files that a call can mean, or null. A method of the caller's class comes first. */
    @Nullable
    Routine defined(String callee, int arguments, Routine caller) {
        String name = Name.last(callee);
        boolean member = (callee.contains(".") || callee.contains("->"))
                && !callee.equals("this->" + name)
                && !callee.equals("self." + name);
        String sibling = callee.contains("::")
                ? callee
                : caller.name().substring(0, caller.name().lastIndexOf(':') + 1) + name;
        List<Routine> found = new ArrayList<>();
        for (Routine routine : byName.getOrDefault(name, List.of())) {
            if (routine.takes(arguments)
                    && !member
                    && (routine.name().equals(sibling) || routine.name().equals(callee))) {
                found.add(routine);
            }
        }
        return found.size() == 1 ? found.get(0) : null;
    }

    /** What all the calls of a function show about it. */
    Usage usage(String name) {
        Usage usage = usages.get(name);
        if (usage == null) {
            List<List<Site>> byCaller = new ArrayList<>(sites.getOrDefault(name, List.of()));
            byCaller.sort((one, other) -> other.size() - one.size());
            List<Site> all = new ArrayList<>();
            byCaller.forEach(all::addAll);
            usage = new Usage(new Sites(all, constants));
            usages.put(name, usage);
        }
        return usage;
    }

    /** Whether the name of some function that is called has a word of this sense. */
    boolean calls(Vocabulary.Sense sense) {
        for (String name : sites.keySet()) {
            if (name(name).says(sense)) {
                return true;
            }
        }
        return false;
    }

    boolean callsAny(String prefix) {
        for (String name : sites.keySet()) {
            if (name.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    boolean isTable(String name) {
        return tables.contains(name);
    }

    Name name(String text) {
        return names.computeIfAbsent(text, Name::of);
    }

    Code code(Routine routine) {
        return code.computeIfAbsent(routine, CodeParser::parse);
    }

    Expr parse(List<Token> tokens) {
        work += tokens.size();
        return ExprParser.parse(tokens);
    }

    void spend(int line) {
        Limit.WALK.check(++work, line);
    }
}
