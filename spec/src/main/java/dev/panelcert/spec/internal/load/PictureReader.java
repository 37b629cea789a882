package dev.panelcert.spec.internal.load;

import dev.panelcert.spec.internal.Curve;
import dev.panelcert.spec.internal.Picture;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Unit;
import dev.panelcert.spec.internal.toml.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads {@code [picture]}. */
final class PictureReader {
    private static final List<String> COLOURS = List.of("red", "green", "blue");

    private enum Kind {
        NOTE,
        MIRROR_X,
        MIRROR_Y,
        SWAP,
        INVERT,
        BLANK,
        UNDRAWN,
        DEPTH,
        PARTIAL,
        MATRIX,
        PATTERN,
        GAMMA,
        CRC
    }

    private final Scope scope;
    private final List<Curve> curves;

    private PictureReader(Scope scope, List<Curve> curves) {
        this.scope = scope;
        this.curves = curves;
    }

    /** The device's picture, or null if it has none. */
    static @Nullable Picture read(Sheets sheets, Scope scope, List<Curve> curves) {
        Table table = sheets.one("picture");
        return table == null ? null : new PictureReader(scope, curves).picture(table);
    }

    private Picture picture(Table table) {
        List<Picture.Stage> stages = new ArrayList<>();
        for (Table stage : table.tables("stage")) {
            stages.add(new Picture.Stage(
                    action(stage),
                    number(stage, "when", Formula.TRUE),
                    stage.text("summary"),
                    List.copyOf(stage.texts("assumes")),
                    stage.text("source")));
        }
        table.text("summary", "");
        return new Picture(
                number(table, "width"),
                number(table, "height"),
                table.integer("usual_width", 1, Picture.LONGEST_SIDE, 320),
                table.integer("usual_height", 1, Picture.LONGEST_SIDE, 240),
                List.copyOf(table.texts("assumes")),
                List.copyOf(stages),
                table.has("polarity") ? polarity(table.table("polarity")) : null,
                table.text("source"));
    }

    private Picture.Action action(Table stage) {
        stage.require("kind");
        Kind kind = stage.choice("kind", Kind.NOTE);
        return switch (kind) {
            case NOTE, MIRROR_X, MIRROR_Y, SWAP, INVERT, BLANK, UNDRAWN -> Picture.Plain.valueOf(kind.name());
            case DEPTH ->
                new Picture.Depth(List.of(number(stage, "red"), number(stage, "green"), number(stage, "blue")));
            case PARTIAL -> new Picture.Partial(List.of(number(stage, "first"), number(stage, "last")));
            case MATRIX -> matrix(stage);
            case PATTERN -> pattern(stage);
            case GAMMA -> gamma(stage);
            case CRC ->
                new Picture.Crc(
                        number(stage, "bits"),
                        number(stage, "polynomial"),
                        number(stage, "seed_ones", Formula.FALSE),
                        number(stage, "blue_first", Formula.FALSE),
                        number(stage, "reflected", Formula.FALSE),
                        number(stage, "low_byte_first", Formula.FALSE),
                        number(stage, "enabled", Formula.TRUE));
        };
    }

    private Picture.Matrix matrix(Table stage) {
        List<Formula> arguments = new ArrayList<>();
        for (String to : COLOURS) {
            for (String from : COLOURS) {
                arguments.add(number(stage.table(to), from, to.equals(from) ? Formula.TRUE : Formula.FALSE));
            }
        }
        for (String to : COLOURS) {
            arguments.add(number(stage.table(to), "offset", Formula.FALSE));
        }
        return new Picture.Matrix(List.copyOf(arguments));
    }

    private Picture.Pattern pattern(Table stage) {
        List<Formula> levels = new ArrayList<>();
        for (Table colour : stage.tables("colours")) {
            Formula grey = number(colour, "grey", Formula.FALSE);
            for (String component : COLOURS) {
                levels.add(number(colour, component, grey));
            }
        }
        List<String> tile = stage.has("tile") ? stage.texts("tile") : List.of("0");
        int count = Math.min(10, levels.size() / 3);
        boolean sound = !tile.isEmpty();
        for (String row : tile) {
            sound &= !row.isEmpty() && row.length() == tile.get(0).length();
            for (int i = 0; i < row.length(); i++) {
                sound &= row.charAt(i) >= '0' && row.charAt(i) < '0' + count;
            }
        }
        if (count == 0) {
            stage.problem("colours", "a pattern needs `colours`, such as [{ grey = 255 }]");
        } else if (!sound) {
            stage.problem("tile", "`tile` must be rows of one length, of the digits 0 to " + (count - 1));
        }
        return new Picture.Pattern(
                List.copyOf(levels), List.copyOf(tile), stage.integer("cell", 1, Picture.LONGEST_SIDE, 1));
    }

    private Picture.Gamma gamma(Table stage) {
        List<List<Curve>> all = new ArrayList<>();
        for (String colour : COLOURS) {
            List<String> names = stage.texts(colour);
            List<Curve> found = new ArrayList<>();
            for (Curve curve : curves) {
                if (names.contains(curve.name()) && !curve.taps().isEmpty() && curve.size() == 256) {
                    found.add(curve);
                }
            }
            if (names.isEmpty() || found.size() != names.size()) {
                stage.problem(colour, "`" + colour + "` must name curves of 256 codes, each once, not " + names);
            }
            all.add(List.copyOf(found));
        }
        return new Picture.Gamma(List.copyOf(all), stage.integer("full", 1, Integer.MAX_VALUE));
    }

    private Picture.Polarity polarity(Table table) {
        return new Picture.Polarity(
                number(table, "first_positive", Formula.TRUE),
                number(table, "lines"),
                scope.optional(table, "period", Unit.NONE),
                table.text("summary"),
                List.copyOf(table.texts("assumes")),
                table.text("source"));
    }

    private Formula number(Table table, String key) {
        return scope.formula(table, key, Unit.NONE);
    }

    private Formula number(Table table, String key, Formula fallback) {
        return scope.formula(table, key, Unit.NONE, fallback);
    }
}
