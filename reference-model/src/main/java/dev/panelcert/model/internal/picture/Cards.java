package dev.panelcert.model.internal.picture;

/** The pictures that are built in. */
final class Cards {
    private static final String BAR_NAMES = "RGBCMYWK";
    private static final int[] BARS = {0xFF0000, 0x00FF00, 0x0000FF, 0x00FFFF, 0xFF00FF, 0xFFFF00, 0xFFFFFF, 0};
    private static final int[] RAMPS = {0x010000, 0x000100, 0x000001, 0x010101};
    private static final int GREY = 0x404040;

    private Cards() {}

    /**
     * Words and a wedge in one corner show mirroring, lettered bars the colour order, smooth ramps the depth, and 16
     * steps of grey the gamma.
     */
    static Frame test(int width, int height) {
        int band = Math.max(1, height / 10);
        int dot = Math.max(1, Math.min(width / 72, band / 4));
        Lettering corner = new Lettering("TOP LEFT", 12 * dot, 3 * dot, dot);
        return new Frame(width, height, (x, y) -> {
            if (x == 0 || y == 0 || x == width - 1 || y == height - 1) {
                return Frame.WHITE;
            }
            if (y < 3 * band) {
                return x + y < 11 * dot ? 0xFF8000 : corner.covers(x, y) ? Frame.WHITE : GREY;
            }
            if (y < 5 * band) {
                int bar = x * BARS.length / width;
                Lettering name = Lettering.centred(
                        BAR_NAMES.substring(bar, bar + 1), (2 * bar + 1) * width / (2 * BARS.length), 4 * band, dot);
                int ink = Frame.level(BARS[bar], 1) == 0 ? Frame.WHITE : Frame.BLACK;
                return name.covers(x, y) ? ink : BARS[bar];
            }
            return y < 9 * band ? RAMPS[y / band - 5] * (x * 256 / width) : 0x111111 * (x * 16 / width);
        });
    }

    /** Stands for a picture that the datasheet does not give, and cannot be taken for one. */
    static Frame undrawn(int width, int height) {
        Lettering words = Lettering.centred("NOT DRAWN", width / 2, height / 2, Math.max(1, width / 80));
        return new Frame(
                width, height, (x, y) -> words.covers(x, y) ? Frame.WHITE : (x + y) / 8 % 2 == 0 ? GREY : 0x606060);
    }
}
