package dev.panelcert.readers.internal.source.table;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.source.Initialiser;
import dev.panelcert.readers.internal.source.SourceFile;
import dev.panelcert.readers.internal.source.SourceSequence;
import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.ExprParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the sequences that a file holds as data, and hands each list to the reader of its shape. */
public final class Tables {
    /** Longer than any sequence, and far shorter than most pictures. */
    private static final int MOST_FLAT_TOKENS = 40_000;

    private Tables() {}

    public static List<SourceSequence> read(SourceFile file) {
        Driver driver = new Driver(file);
        List<SourceSequence> found = new ArrayList<>();
        for (Initialiser place : file.initialisers()) {
            List<Token> tokens = place.tokens();
            boolean flat = tokens.size() <= MOST_FLAT_TOKENS
                    && (tokens.size() > 6 || tokens.get(tokens.size() / 2).kind() == Token.Kind.STRING);
            if (flat || place.nested()) {
                search(new Table(driver, place), place.parse(), found);
            }
        }
        Initialiser bare = found.isEmpty() ? BareRows.of(file) : null;
        if (bare != null) {
            search(new Table(driver, bare), bare.parse(), found);
        }
        if (!found.isEmpty() && driver.usesDsi(bare != null)) {
            for (SourceSequence sequence : found) {
                Event bus = new Event.Bus("dsi", Map.of());
                sequence.events()
                        .add(
                                0,
                                new SourceSequence.Placed(
                                        bus, sequence.origin().token().line()));
            }
        }
        return found;
    }

    private static void search(Table table, Expr value, List<SourceSequence> found) {
        Initialiser place = table.place;
        if (value.uncast() instanceof Expr.Cast literal) {
            Initialiser typed =
                    new Initialiser(place.name(), place.token(), place.scope(), literal.type(), place.tokens());
            search(new Table(table.driver, typed), literal.operand(), found);
            return;
        }
        SourceSequence sequence = value instanceof Expr.Braces list ? RowTables.read(table, list) : null;
        sequence = sequence == null ? flat(table, value) : sequence;
        if (sequence != null) {
            found.add(sequence);
        } else if (value instanceof Expr.Braces list) {
            for (int i = 0; i < list.items().size(); i++) {
                Expr.Item item = list.items().get(i);
                Expr inner = item.value().uncast();
                if (Columns.isList(inner) && (inner.tokens().size() > 6 || item.field() != null)) {
                    String suffix = item.field() == null ? "[" + i + "]" : "." + item.field();
                    search(new Table(table.driver, place.part(suffix, null, inner)), inner, found);
                }
            }
        }
    }

    private static @Nullable SourceSequence flat(Table table, Expr value) {
        if (table.foreign() || value.tokens().size() > MOST_FLAT_TOKENS) {
            return null;
        }
        List<Cell> cells = new ArrayList<>();
        if (value instanceof Expr.Braces list) {
            for (Expr.Item item : list.items()) {
                if (item.field() != null || item.index() != null || Columns.isList(item.value())) {
                    return null;
                }
                cells.add(table.cell(item.value()));
            }
        } else if (value instanceof Expr.Text text && text.bytes().size() < MOST_FLAT_TOKENS) {
            for (Token token : text.tokens()) {
                if (ExprParser.parse(List.of(token)) instanceof Expr.Text part) {
                    String doubt = Guard.doubt(token, table.place.token().guard());
                    for (int i = 0; i < part.bytes().size(); i++) {
                        cells.add(new Cell(part, token.line(), part.bytes().get(i), Words.NONE, "", doubt));
                    }
                }
            }
        }
        if (cells.size() < 4) {
            return null;
        }
        SourceSequence sequence = Opcodes.read(table, cells);
        sequence = sequence == null ? WordLists.read(table, cells) : sequence;
        return sequence == null ? PackedList.read(table, cells) : sequence;
    }
}
