package dev.lockstep.collections;

import static dev.lockstep.collections.BlockTree.WIDTH;
import static dev.lockstep.collections.HashTable.NONE;
import static dev.lockstep.collections.RankedOrder.SHORTEST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An indexed map that is large enough for its blocks to split and dissolve. */
class RankedOrderTest {
  private final IndexedHashMap<Integer, Integer> map = new IndexedHashMap<>();
  private final List<Integer> model = new ArrayList<>();
  private final Random random = new Random(1);
  private int nextKey;

  enum Where {
    FRONT,
    MIDDLE,
    BACK,
    ANYWHERE
  }

  @ParameterizedTest
  @CsvSource({"ANYWHERE, ANYWHERE", "BACK, FRONT", "FRONT, BACK", "MIDDLE, MIDDLE"})
  void agreesWithAListAsItGrowsAndDrains(Where adding, Where removing) {
    for (int round = 0; round < 2; round++) {
      add(6 * WIDTH, adding);
      for (int move = 0; move < WIDTH; move++) {
        Integer key = model.remove(random.nextInt(model.size()));
        map.putFirst(key, key);
        model.add(0, key);
      }
      remove(6 * WIDTH, removing);
    }
  }

  @Test
  void aFullBlockSplitsAndASparseOneJoinsItsNeighbour() {
    add(WIDTH - 1, Where.BACK);
    assertThat(blockLengths()).containsExactly(WIDTH - 1);
    add(1, Where.BACK);
    assertThat(blockLengths()).containsExactly(WIDTH / 2, WIDTH / 2);
    remove(WIDTH / 2 - SHORTEST, Where.FRONT);
    assertThat(blockLengths()).containsExactly(SHORTEST, WIDTH / 2);
    remove(1, Where.FRONT);
    assertThat(blockLengths()).containsExactly(SHORTEST - 1 + WIDTH / 2);
  }

  @Test
  void aClearedMapUsesItsBlocksAgain() {
    add(3 * WIDTH, Where.BACK);
    int[][] before = ranks().blocks.clone();
    map.clear();
    model.clear();
    compareAll();
    add(3 * WIDTH, Where.BACK);
    for (int block = 0; block < before.length; block++) {
      assertThat(ranks().blocks[block]).isSameAs(before[block]);
    }
  }

  @Test
  void theTreeHasRoomForFarFewerBlocksThanThereAreEntries() {
    add(4 * WIDTH, Where.BACK);
    assertThat(ranks().blocks.length).isLessThanOrEqualTo(2 * map.size() / SHORTEST);
  }

  @Test
  void theOnlyBlockOfASmallMapIsNoLongerThanTheTable() {
    add(1, Where.BACK);
    assertThat(ranks().blocks[1]).hasSize(13);
    add(20, Where.ANYWHERE);
    assertThat(ranks().blocks[1]).hasSize(25);
  }

  private void add(int count, Where where) {
    for (int i = 0; i < count; i++) {
      int index = pick(where, model.size() + 1);
      Integer key = nextKey++;
      map.putAt(index, key, key);
      model.add(index, key);
      compareNowAndThen();
    }
    compareAll();
  }

  private void remove(int count, Where where) {
    for (int i = 0; i < count; i++) {
      int index = pick(where, model.size());
      Integer key = model.remove(index);
      assertEquals(key, i % 2 == 0 ? map.remove(key) : map.removeAt(index).getValue());
      compareNowAndThen();
    }
    compareAll();
  }

  private int pick(Where where, int bound) {
    return switch (where) {
      case FRONT -> 0;
      case MIDDLE -> bound / 2;
      case BACK -> bound - 1;
      case ANYWHERE -> random.nextInt(bound);
    };
  }

  private void compareNowAndThen() {
    if (random.nextInt(100) == 0) {
      compareAll();
    }
  }

  private void compareAll() {
    Invariants.check(map.table);
    for (int index = 0; index < model.size(); index++) {
      assertEquals(index, map.indexOf(model.get(index)));
      assertEquals(model.get(index), map.entryAt(index).getKey());
    }
    assertEquals(NONE, ranks().slotAt(model.size()));
  }

  private List<Integer> blockLengths() {
    return Invariants.balancedNodes(ranks().tree, ranks().tree.root).stream()
        .map(ranks().tree::length)
        .toList();
  }

  private RankedOrder ranks() {
    return (RankedOrder) map.table.order;
  }
}
