package dev.lockstep.collections;

import static dev.lockstep.collections.HashTable.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ForestTest {
  private final Forest forest = new Forest(101);
  private final List<Integer> model = new ArrayList<>();
  private int root = NONE;

  @Test
  void staysBalancedAndInOrderWhereverNodesComeAndGo() {
    Random random = new Random(1);
    for (int step = 0; step < 3_000; step++) {
      int node = 1 + random.nextInt(100);
      if (model.remove((Integer) node)) {
        root = forest.remove(node);
      } else {
        // The ends are where a tree tips over.
        int[] places = {0, model.size(), random.nextInt(model.size() + 1)};
        insert(places[step / 250 % 3], node);
      }
      assertEquals(model, Invariants.balancedNodes(forest, root));
    }
  }

  @Test
  void leansAsFarAsAllowedBeforeItRotates() {
    insert(0, 1);
    insert(0, 2);
    assertThat(root).isEqualTo(1);
    insert(0, 3);
    assertThat(root).isEqualTo(1);
    insert(0, 4);
    assertThat(root).isEqualTo(2);
  }

  @Test
  void leansAsFarToTheRight() {
    for (int node = 1; node <= 3; node++) {
      insert(model.size(), node);
    }
    assertThat(root).isEqualTo(1);
  }

  private void insert(int rank, int node) {
    root = forest.insertBefore(root, rank < model.size() ? model.get(rank) : NONE, node);
    model.add(rank, node);
  }

  @Test
  void aSmallTreeStaysBalancedThroughAnyMixOfChanges() {
    Random random = new Random(1);
    Forest small = new Forest(13);
    List<Integer> nodes = new ArrayList<>();
    int top = 0;
    for (int turn = 0; turn < 5_000; turn++) {
      Integer node = 1 + random.nextInt(12);
      if (nodes.remove(node)) {
        top = small.remove(node);
      } else {
        int index = random.nextInt(nodes.size() + 1);
        top = small.insertBefore(top, index == nodes.size() ? 0 : nodes.get(index), node);
        nodes.add(index, node);
      }
      assertEquals(nodes, Invariants.balancedNodes(small, top));
    }
  }
}
