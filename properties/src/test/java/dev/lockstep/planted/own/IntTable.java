package dev.lockstep.planted.own;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/**
 * What the fixtures of primitive maps have alike. Each instance traverses in an order of its own.
 */
public class IntTable {
  /** A library's own callback. */
  public interface Visitor {
    boolean visit(int key, int value);
  }

  public int size;
  protected final Map<Integer, Integer> held = new HashMap<>();
  private final int salt = ThreadLocalRandom.current().nextInt();
  private final boolean faulty;

  IntTable(boolean faulty) {
    this.faulty = faulty;
  }

  protected boolean slips() {
    return faulty && size > 13;
  }

  public void put(int key, int value) {
    held.put(key, value);
    size = held.size();
  }

  protected Integer take(int key) {
    Integer old = held.remove(key);
    size = held.size();
    return old;
  }

  public void forEachEntry(Visitor visitor) {
    held.keySet().stream()
        .sorted(Comparator.comparing(key -> key * 0x9E3779B9 ^ salt))
        .forEach(key -> visitor.visit(key, held.get(key)));
  }
}
