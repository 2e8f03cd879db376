package dev.lockstep.planted.own;

import java.util.ArrayList;
import java.util.List;

/** What the fixtures of primitive lists have alike: a size, an array, and a way to append. */
public class IntStore {
  protected final List<Integer> held = new ArrayList<>();

  /**
   * Whether the fixture's own method goes wrong. It does so only past the sizes that probes use.
   */
  private final boolean faulty;

  IntStore(boolean faulty) {
    this.faulty = faulty;
  }

  protected boolean slips() {
    return faulty && held.size() > 13;
  }

  public void add(int element) {
    held.add(element);
  }

  public int size() {
    return held.size();
  }

  public int[] toArray() {
    return held.stream().mapToInt(each -> each).toArray();
  }
}
