package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Token;
import java.util.List;

/** A statement, with the control flow that the outline leaves out. */
sealed interface Code {
    /** An expression, an assignment or a declaration. */
    record Simple(List<Token> tokens) implements Code {}

    /** Statements in order. */
    record Block(List<Code> statements) implements Code {}

    /** The {@code do { } while (0)} or {@code ({ })} of a macro. */
    record Once(List<Token> all, Code body) implements Code {}

    /** {@code if}; the head is the keyword and its condition. */
    record If(List<Token> head, Code then, Code otherwise) implements Code {}

    /** {@code for}, {@code while} or {@code do}. The parts of the head may be empty. */
    record Loop(List<Token> all, List<Token> start, List<Token> test, List<Token> step, Code body) implements Code {}

    /** {@code switch}, with the statements after each label. */
    record Switch(List<Token> head, List<Case> cases) implements Code {}

    /** What follows a label; the default has no tokens. */
    record Case(List<Token> label, int line, Block body) {}

    /** {@code return}, {@code goto}, {@code break} or {@code continue}. */
    record Jump(Token keyword, List<Token> value) implements Code {}

    /** Where a {@code goto} lands. */
    record Label(String name) implements Code {}

    /** Statements under an undecided {@code #if}. */
    record Guarded(Guard guard, int line, Block body) implements Code {}
}
