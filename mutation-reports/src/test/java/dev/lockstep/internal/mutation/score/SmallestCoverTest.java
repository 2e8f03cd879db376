package dev.lockstep.internal.mutation.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SmallestCoverTest {
  private static final int LAWS = 9;

  @Test
  void theLawWithTheMostKillsNeedNotBeInIt() {
    List<List<String>> broken =
        List.of(
            List.of("greedy", "left"),
            List.of("greedy", "left", "x"),
            List.of("greedy", "right"),
            List.of("greedy", "right", "y"),
            List.of("left"),
            List.of("right"),
            List.of());
    assertThat(SmallestCover.of(broken)).containsExactlyInAnyOrder("left", "right");
  }

  @Test
  void itIsAsSmallAsTryingEverySubsetShows() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      List<List<String>> broken =
          random
              .ints(14, 1, 1 << LAWS)
              .map(a -> a & random.nextInt())
              .mapToObj(this::laws)
              .toList();
      int least =
          IntStream.range(0, 1 << LAWS)
              .filter(subset -> covers(laws(subset), broken))
              .map(Integer::bitCount)
              .min()
              .orElseThrow();
      List<String> cover = SmallestCover.of(broken);
      assertThat(cover).hasSize(least);
      assertThat(covers(cover, broken)).isTrue();
    }
  }

  private List<String> laws(int bits) {
    return IntStream.range(0, LAWS)
        .filter(i -> (bits >> i & 1) == 1)
        .mapToObj(i -> "l" + i)
        .toList();
  }

  private static boolean covers(List<String> chosen, List<List<String>> broken) {
    return broken.stream().allMatch(laws -> laws.isEmpty() || !Collections.disjoint(laws, chosen));
  }
}
