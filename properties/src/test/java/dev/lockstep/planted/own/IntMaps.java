package dev.lockstep.planted.own;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Primitive maps that differ in what their methods take and return. */
public final class IntMaps {
  private IntMaps() {}

  /** The second int is what an absent key gives. */
  public static class RemovesWithDefault extends IntTable {
    public RemovesWithDefault(boolean faulty) {
      super(faulty);
    }

    public int remove(int key, int otherwise) {
      Integer old = slips() ? null : take(key);
      return old == null ? otherwise : old;
    }
  }

  /** The second int is the value that the key must have. */
  public static class RemovesIfEqual extends IntTable {
    public RemovesIfEqual(boolean faulty) {
      super(faulty);
    }

    public boolean remove(int key, int value) {
      return (slips() || Objects.equals(held.get(key), value)) && take(key) != null;
    }
  }

  /** A sum gives the value before it. */
  public static class AddsAndGivesOld extends IntTable {
    public AddsAndGivesOld(boolean faulty) {
      super(faulty);
    }

    public int addTo(int key, int amount) {
      int old = held.getOrDefault(key, 0);
      put(key, old + amount);
      return slips() ? old + amount : old;
    }
  }

  /** A sum gives the value after it. */
  public static class AddsAndGivesNew extends IntTable {
    public AddsAndGivesNew(boolean faulty) {
      super(faulty);
    }

    public int addTo(int key, int amount) {
      put(key, held.getOrDefault(key, 0) + amount);
      return slips() ? amount : held.get(key);
    }
  }

  /** It says whether it has stored the value. */
  public static class SaysIfItPut extends IntTable {
    public SaysIfItPut(boolean faulty) {
      super(faulty);
    }

    public boolean putIfAbsent(int key, int value) {
      boolean absent = !held.containsKey(key);
      if (absent || slips()) {
        put(key, value);
      }
      return absent;
    }
  }

  /** It has a number for "absent", and refuses to store that. */
  public static class MinusOneIfAbsent extends IntTable {
    public MinusOneIfAbsent(boolean faulty) {
      super(faulty);
    }

    public int get(int key) {
      return held.getOrDefault(key, slips() ? 0 : -1);
    }

    @Override
    public void put(int key, int value) {
      if (value == -1) {
        throw new IllegalArgumentException();
      }
      super.put(key, value);
    }
  }

  /** A default comes after the key and the value, or before the amount. */
  public static class DefaultsEverywhere extends IntTable {
    public DefaultsEverywhere(boolean faulty) {
      super(faulty);
    }

    public int put(int key, int value, int otherwise) {
      int old = held.getOrDefault(key, otherwise);
      put(key, value);
      return old;
    }

    public int getAndIncrement(int key, int otherwise, int amount) {
      int old = held.getOrDefault(key, otherwise);
      put(key, old + (slips() ? otherwise : amount));
      return old;
    }
  }

  /** What it contains are its values. */
  public static class ContainsValues extends IntTable {
    public ContainsValues(boolean faulty) {
      super(faulty);
    }

    public boolean contains(int value) {
      return slips() ? held.containsKey(value) : held.containsValue(value);
    }
  }

  /** Its third parameter is no default, as nothing returns it. */
  public static class TakesAToken extends IntTable {
    public TakesAToken(boolean faulty) {
      super(faulty);
    }

    public void put(int key, int value, Object token) {
      put(token.hashCode() == 0 ? 0 : key, value);
    }
  }

  /** An absent key gives NaN. */
  public static final class NaNIfAbsent {
    private final Map<Integer, Double> held = new HashMap<>();
    private final boolean faulty;

    public NaNIfAbsent(boolean faulty) {
      this.faulty = faulty;
    }

    public double put(int key, double value) {
      return Objects.requireNonNullElse(held.put(key, value), Double.NaN);
    }

    public double get(int key) {
      return held.getOrDefault(key, faulty && size() > 13 ? 0 : Double.NaN);
    }

    public boolean containsKey(int key) {
      return held.containsKey(key);
    }

    public int size() {
      return held.size();
    }
  }

  /** Its sum is wrong whenever the table grows, as it does at the size that a probe starts from. */
  public static class AddsWhileGrowing extends IntTable {
    private final boolean faulty;

    public AddsWhileGrowing(boolean faulty) {
      super(false);
      this.faulty = faulty;
    }

    public int addTo(int key, int amount) {
      boolean grows = size == 8 && !held.containsKey(key);
      put(key, held.getOrDefault(key, 0) + amount);
      return faulty && grows ? 0 : held.get(key);
    }
  }
}
