package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.readers.internal.source.calls.Vocabulary.Sense;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.Value;
import java.util.List;
import java.util.Locale;

/** Follows the level of the data/command pin, which says what the next plain byte is. */
final class DcPin {
    private final Program program;
    private final Frame frame;
    private final Trail trail;

    DcPin(Program program, Frame frame, Trail trail) {
        this.program = program;
        this.frame = frame;
        this.trail = trail;
    }

    /** An assignment may set the D/C pin, as on an 8051. */
    void stored(Expr target, Value value) {
        if (program.name(Token.spell(target.tokens())).says(Sense.DC)) {
            trail.dc = new Cell.Slot(value, trail.branch);
        }
    }

    /** Whether a call sets the pin. If so, the trail keeps the level. */
    boolean isSetBy(Name name, List<Expr> arguments) {
        boolean pin = name.says(Sense.DC);
        for (int i = 0; i < arguments.size() && name.says(Sense.QUIET); i++) {
            pin |= arguments.get(i).tokens().size() < 8
                    && program.name(Token.spell(arguments.get(i).tokens())).says(Sense.DC);
        }
        if (!pin || (name.says(Sense.COMMAND) && name.says(Sense.SEND))) {
            return false;
        }
        Expr last = arguments.isEmpty() ? null : arguments.get(arguments.size() - 1);
        String text = last == null ? "" : Token.spell(last.tokens());
        double level = last == null || (arguments.size() == 1 && !name.says(Sense.DC))
                ? Double.NaN
                : frame.value(last).number();
        level = Double.isNaN(level) ? Name.level(text) : level;
        level = Double.isNaN(level) && arguments.size() < 2
                ? Name.level(name.text().toUpperCase(Locale.ROOT))
                : level;
        trail.dc = new Cell.Slot(Double.isNaN(level) ? Frame.STATUS : Value.Whole.of(level != 0), trail.branch);
        return true;
    }
}
