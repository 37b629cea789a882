package dev.panelcert.model.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The card has ten bands: three for the corner, two for the bars, four ramps, and the steps. */
class CardsTest {
    private static final List<String> R = List.of("####.", "#...#", "####.", "#..#.", "#...#");
    private static final List<String> G = List.of(".####", "#....", "#..##", "#...#", ".###.");

    /** Which of the dots from a corner have this ink. */
    private static List<String> dots(Frame frame, int left, int top, int dot, int columns, int ink) {
        return IntStream.range(0, 5)
                .mapToObj(row -> IntStream.range(0, columns)
                        .mapToObj(column -> frame.at(left + column * dot, top + row * dot) == ink ? "#" : ".")
                        .collect(Collectors.joining()))
                .toList();
    }

    @Test
    void barsRampsAndStepsLieInsideAWhiteBorder() {
        Frame card = Cards.test(256, 80);
        assertThat(List.of(card.at(0, 50), card.at(255, 30), card.at(50, 0), card.at(50, 79)))
                .containsOnly(Frame.WHITE);
        for (int y : new int[] {24, 39}) {
            assertThat(IntStream.range(0, 8).map(bar -> card.at(32 * bar + 1, y)))
                    .containsExactly(0xFF0000, 0x00FF00, 0x0000FF, 0x00FFFF, 0xFF00FF, 0xFFFF00, 0xFFFFFF, 0);
        }
        assertThat(IntStream.of(40, 48, 56, 71, 72).map(y -> card.at(0x9C, y)))
                .containsExactly(0x9C0000, 0x009C00, 0x00009C, 0x9C9C9C, 0x999999);
    }

    @Test
    void theCornerAndTheBarsAreLettered() {
        Frame card = Cards.test(256, 80);
        assertThat(List.of(card.at(1, 20), card.at(20, 1))).containsOnly(0xFF8000);
        assertThat(card.at(11, 11)).isEqualTo(card.at(200, 23)).isNotEqualTo(0xFF8000);
        assertThat(dots(card, 24, 6, 2, 25, Frame.WHITE))
                .containsExactly(
                        "#####..###..####........#",
                        "..#...#...#.#...#.......#",
                        "..#...#...#.####........#",
                        "..#...#...#.#...........#",
                        "..#....###..#...........#");
        assertThat(dots(card, 11, 27, 2, 5, Frame.WHITE)).isEqualTo(R);
        assertThat(dots(card, 43, 27, 2, 5, Frame.BLACK)).isEqualTo(G);
    }

    @Test
    void theCardForNoPictureIsHatchedAndSaysSo() {
        Frame card = Cards.undrawn(160, 40);
        assertThat(dots(card, 87, 15, 2, 5, Frame.WHITE))
                .as("the R of NOT DRAWN")
                .isEqualTo(R);
        assertThat(dots(card, 99, 15, 2, 5, Frame.WHITE)).containsExactly(".###.", "#...#", "#####", "#...#", "#...#");
        assertThat(card.at(3, 4)).isEqualTo(card.at(8, 8)).isNotEqualTo(card.at(4, 4));
    }
}
