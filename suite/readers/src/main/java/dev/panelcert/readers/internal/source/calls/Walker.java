package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.Value;
import java.util.List;
import java.util.Locale;

/** Goes through one function. Where a condition is not known, it goes through every arm, each as a {@link Branch}. */
final class Walker {
    /** How a statement ends. */
    private enum Flow {
        ON,
        BREAK,
        CONTINUE,
        GOTO,
        RETURN
    }

    /** A longer loop fills the screen or burns time. */
    private static final int MOST_TURNS = 256;

    private final Program program;
    private final Frame frame;
    private final Trail trail;
    private final Effects effects;
    private String label = "";
    /** Counts the jumps that an undecided arm may have made, which leave the number of a loop's turns open. */
    private int leaks;

    Walker(Program program, Frame frame, Trail trail, int depth) {
        this.program = program;
        this.frame = frame;
        this.trail = trail;
        this.effects = new Effects(program, frame, trail, depth);
    }

    void walk() {
        trail.active.add(frame.routine.key());
        Flow flow = run(program.code(frame.routine));
        trail.active.remove(frame.routine.key());
        if (flow == Flow.GOTO) {
            trail.note(Step.Kind.SENDER, "`goto " + label + "` is not followed");
        }
    }

    private Flow run(Code code) {
        program.spend(trail.line);
        if (code instanceof Code.Simple simple) {
            locate(simple.tokens());
            effects.statement(simple.tokens());
        } else if (code instanceof Code.Block block) {
            return block(block.statements());
        } else if (code instanceof Code.Once once) {
            locate(once.all());
            Flow flow = run(once.body());
            return flow == Flow.BREAK || flow == Flow.CONTINUE ? Flow.ON : flow;
        } else if (code instanceof Code.If choice) {
            return choose(choice);
        } else if (code instanceof Code.Loop loop) {
            return loop(loop);
        } else if (code instanceof Code.Switch choice) {
            return select(choice);
        } else if (code instanceof Code.Guarded guarded) {
            arm(guarded.body(), new Branch(trail.branch, guarded.guard(), guarded.guard(), "", guarded.line()));
        } else if (code instanceof Code.Jump jump) {
            Flow flow = Flow.valueOf(jump.keyword().text().toUpperCase(Locale.ROOT));
            if (flow == Flow.GOTO) {
                label = Token.spell(jump.value());
            } else if (!jump.value().isEmpty()) {
                locate(jump.value());
                effects.expression(jump.value());
            }
            return flow;
        }
        return Flow.ON;
    }

    private Flow block(List<Code> statements) {
        for (int at = 0; at < statements.size(); at++) {
            Flow flow = run(statements.get(at));
            int target = flow == Flow.GOTO
                    ? statements.subList(at, statements.size()).indexOf(new Code.Label(label))
                    : -1;
            if (target >= 0) {
                at += target;
            } else if (flow != Flow.ON) {
                return flow;
            }
        }
        return Flow.ON;
    }

    /** A macro's tokens may carry the lines of its definition, so the first line inside the function counts. */
    private void locate(List<Token> tokens) {
        for (Token token : tokens) {
            if (token.line() >= frame.routine.origin().token().line()) {
                trail.line = token.line();
                return;
            }
        }
    }

    private Flow choose(Code.If choice) {
        List<Token> head = choice.head();
        locate(head);
        if (head.size() < 4) {
            return run(choice.then());
        }
        Expr test = effects.expression(head.subList(2, head.size() - 1));
        frame.sawStatus = false;
        Value truth = frame.value(test);
        boolean status = frame.sawStatus;
        if (!(truth instanceof Value.Unknown) && Guard.doubt(head, head.get(0).guard()) == null) {
            return run(truth.isTrue() ? choice.then() : choice.otherwise());
        }
        if (status && (exits(choice.then()) || frame.onSuccess(test).isTrue())) {
            // The bus is taken to work.
            boolean chain = !exits(choice.then()) || (frame.onSuccess(test).isTrue() && exits(choice.otherwise()));
            return run(chain ? choice.then() : choice.otherwise());
        }
        Object identity = new Object();
        Branch first = new Branch(trail.branch, identity, null, Token.quote(head), trail.line);
        Branch second = new Branch(trail.branch, identity, null, "the `else` of " + Token.quote(head), trail.line);
        boolean thenExits = exits(choice.then());
        if (thenExits == exits(choice.otherwise())) {
            Flow one = arm(choice.then(), first);
            Flow other = arm(choice.otherwise(), second);
            return one == other ? one : thenExits ? Flow.RETURN : Flow.ON;
        }
        // What follows is reached only through the arm that stays.
        int mark = trail.steps.size();
        arm(thenExits ? choice.then() : choice.otherwise(), thenExits ? first : second);
        if (trail.count(mark, Step.Kind.COMMAND) + trail.count(mark, Step.Kind.WORD) == 0) {
            trail.since(mark).clear();
        }
        return run(thenExits ? choice.otherwise() : choice.then());
    }

    private static boolean exits(Code code) {
        return code instanceof Code.Block block
                ? !block.statements().isEmpty()
                        && exits(block.statements().get(block.statements().size() - 1))
                : code instanceof Code.Jump jump
                        && (jump.keyword().is("return") || jump.keyword().is("goto"));
    }

    private Flow arm(Code code, Branch branch) {
        trail.branch = branch;
        Flow flow = run(code);
        trail.branch = branch.outer;
        if (flow == Flow.BREAK || flow == Flow.CONTINUE) {
            leaks++;
        }
        return flow;
    }

    private Flow loop(Code.Loop loop) {
        locate(loop.all());
        int line = trail.line;
        int mark = trail.steps.size();
        int leaked = leaks;
        for (Token token : loop.all()) {
            if (program.isTable(token.text())) {
                trail.note(Step.Kind.TABLE, "it sends " + token.text() + ", which is judged on its own");
                effects.forgetChanged(loop.all());
                return Flow.ON;
            }
        }
        effects.statement(loop.start());
        for (int turn = 0;
                !loop.test().isEmpty() && turn <= MOST_TURNS && leaks == leaked && trail.turns-- > 0;
                turn++) {
            Value truth = frame.value(effects.expression(loop.test()));
            if (truth instanceof Value.Unknown) {
                break;
            }
            Flow flow = truth.isTrue() ? run(loop.body()) : Flow.BREAK;
            if (flow != Flow.ON && flow != Flow.CONTINUE && leaks == leaked) {
                return flow == Flow.BREAK ? Flow.ON : flow;
            }
            effects.statement(loop.step());
        }
        trail.since(mark).clear();
        trail.line = line;
        effects.forgetChanged(loop.all());
        Branch branch = new Branch(trail.branch, new Object(), null, "the loop", line);
        arm(new Code.Block(List.of(new Code.Simple(loop.test()), loop.body())), branch);
        if (trail.steps.size() == mark) {
            trail.note(Step.Kind.STRANGER, "the loop on line " + line + " takes a time that is not known");
        }
        effects.forgetChanged(loop.all());
        leaks = leaked;
        return Flow.ON;
    }

    private Flow select(Code.Switch choice) {
        List<Token> head = choice.head();
        locate(head);
        double selector = head.size() < 4
                ? Double.NaN
                : frame.value(effects.expression(head.subList(2, head.size() - 1)))
                        .number();
        int chosen = choice.cases().size();
        boolean known = !Double.isNaN(selector);
        for (int i = 0; i < choice.cases().size() && known; i++) {
            List<Token> tokens = choice.cases().get(i).label();
            double value = tokens.isEmpty()
                    ? selector
                    : frame.value(program.parse(tokens)).number();
            known = !Double.isNaN(value);
            chosen = value == selector
                            && (!tokens.isEmpty() || chosen == choice.cases().size())
                    ? i
                    : chosen;
        }
        Object identity = new Object();
        int leaked = leaks;
        for (Code.Case each :
                choice.cases().subList(known ? chosen : 0, choice.cases().size())) {
            if (known) {
                Flow flow = run(each.body());
                if (flow != Flow.ON) {
                    return flow == Flow.BREAK ? Flow.ON : flow;
                }
            } else {
                arm(
                        each.body(),
                        new Branch(trail.branch, identity, null, "the case of " + Token.quote(head), each.line()));
            }
        }
        leaks = leaked;
        return Flow.ON;
    }
}
