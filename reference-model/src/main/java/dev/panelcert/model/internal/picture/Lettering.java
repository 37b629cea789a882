package dev.panelcert.model.internal.picture;

/** A line of text in a font of 5 by 5 dots, so that no picture depends on the fonts of a machine. */
record Lettering(String text, int left, int top, int dot) {
    private static final String LETTERS = "ABCDEFGKLMNOPRTWY+-";
    private static final String[] ROWS = {
        ".###. ####. .#### ####. ##### ##### .#### #...# #.... #...# #...# .###. ####. ####. ##### #...# #...# ..#.. .....",
        "#...# #...# #.... #...# #.... #.... #.... #..#. #.... ##.## ##..# #...# #...# #...# ..#.. #...# .#.#. ..#.. .....",
        "##### ####. #.... #...# ####. ####. #..## ###.. #.... #.#.# #.#.# #...# ####. ####. ..#.. #.#.# ..#.. ##### #####",
        "#...# #...# #.... #...# #.... #.... #...# #..#. #.... #...# #..## #...# #.... #..#. ..#.. ##.## ..#.. ..#.. .....",
        "#...# ####. .#### ####. ##### #.... .###. #...# ##### #...# #...# .###. #.... #...# ..#.. #...# ..#.. ..#.. .....",
    };

    static Lettering centred(String text, int x, int y, int dot) {
        return new Lettering(text, x - (6 * text.length() - 1) * dot / 2, y - 5 * dot / 2, dot);
    }

    boolean covers(int x, int y) {
        int column = Math.floorDiv(x - left, dot);
        int row = Math.floorDiv(y - top, dot);
        if (column < 0 || column >= 6 * text.length() || column % 6 == 5 || row < 0 || row >= ROWS.length) {
            return false;
        }
        int letter = LETTERS.indexOf(text.charAt(column / 6));
        return letter >= 0 && ROWS[row].charAt(6 * letter + column % 6) == '#';
    }
}
