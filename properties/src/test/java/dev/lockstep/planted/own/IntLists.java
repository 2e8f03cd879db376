package dev.lockstep.planted.own;

import java.util.Collections;

/** Primitive lists whose methods have a well-known name and another meaning than it suggests. */
public final class IntLists {
  private IntLists() {}

  /** Two ints are two elements. */
  public static class AddsBoth extends IntStore {
    public AddsBoth(boolean faulty) {
      super(faulty);
    }

    public void add(int first, int second) {
      held.add(slips() ? second : first);
      held.add(second);
    }
  }

  /** Two ints are an index and an element. */
  public static class Inserts extends IntStore {
    public Inserts(boolean faulty) {
      super(faulty);
    }

    public void add(int index, int element) {
      held.add(slips() ? 0 : index, element);
    }
  }

  /** The int is an element. */
  public static class RemovesByValue extends IntStore {
    public RemovesByValue(boolean faulty) {
      super(faulty);
    }

    public boolean remove(int element) {
      return !slips() && held.remove((Integer) element);
    }

    public boolean removeInt(int element) {
      return held.remove((Integer) element);
    }
  }

  /** The int is an index. */
  public static class RemovesByIndex extends IntStore {
    public RemovesByIndex(boolean faulty) {
      super(faulty);
    }

    public int removeInt(int index) {
      return held.remove(slips() ? 0 : index);
    }
  }

  /** It counts the copies that it has removed. */
  public static class RemovesEveryCopy extends IntStore {
    public RemovesEveryCopy(boolean faulty) {
      super(faulty);
    }

    public int removeAll(int element) {
      int count = Collections.frequency(held, element);
      held.removeIf(each -> each == element);
      return slips() ? 1 : count;
    }
  }

  /** It says where the element stood. */
  public static class RemovesFirstCopy extends IntStore {
    public RemovesFirstCopy(boolean faulty) {
      super(faulty);
    }

    public int removeFirst(int element) {
      int index = slips() ? held.lastIndexOf(element) : held.indexOf(element);
      if (index >= 0) {
        held.remove(index);
      }
      return index;
    }
  }

  /** It changes itself, though its result looks like a new version. */
  public static class ReturnsItself extends IntStore {
    public ReturnsItself(boolean faulty) {
      super(faulty);
    }

    public ReturnsItself without(int element) {
      if (!slips()) {
        held.remove((Integer) element);
      }
      return this;
    }
  }

  /** Past a size, the result is a new list, and the receiver is left as it was. */
  public static class MayReturnAnother extends IntStore {
    public MayReturnAnother(boolean faulty) {
      super(faulty);
    }

    public MayReturnAnother with(int element) {
      MayReturnAnother result = held.size() > 20 ? new MayReturnAnother(false) : this;
      if (result != this) {
        result.held.addAll(held);
      }
      result.held.add(slips() ? 0 : element);
      return result;
    }
  }

  /** It has a capacity to tune. */
  public static class Trims extends IntStore {
    public Trims(boolean faulty) {
      super(faulty);
    }

    public void trimToSize() {
      if (slips()) {
        held.remove(held.size() - 1);
      }
    }
  }

  /** No dialect knows its names, or it means something else by them. */
  public static class TakesFromTheFront extends IntStore {
    public TakesFromTheFront(boolean faulty) {
      super(faulty);
    }

    public int yank(int index) {
      return held.remove(slips() ? 0 : index);
    }

    /** It shuffles its elements round by one, which no meaning of this name does. */
    public void reverse() {
      Collections.rotate(held, 1);
    }
  }

  /** Its iterator hands out one cursor object again and again, and is itself reused. */
  public static class Cursors extends IntStore {
    public Cursors(boolean faulty) {
      super(faulty);
    }

    /** An element in passing. */
    public static final class Slot {
      public int value;
    }

    /** It has no remove, and a field for hasNext. */
    public final class Walker {
      public boolean hasNext;
      private final Slot slot = new Slot();
      private int index;

      public Slot next() {
        slot.value = held.get(index++);
        hasNext = index < held.size() - (slips() ? 1 : 0);
        return slot;
      }
    }

    private final Walker walker = new Walker();

    public Walker values() {
      walker.index = 0;
      walker.hasNext = !held.isEmpty();
      return walker;
    }
  }

  /** Its size wraps round. */
  public static class CountsInAShort extends IntStore {
    public CountsInAShort() {
      super(false);
    }

    @Override
    public int size() {
      return (short) held.size();
    }
  }

  /** Equal lists have one hash code. */
  public static class Hashes extends IntStore {
    public Hashes(boolean faulty) {
      super(faulty);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Hashes list && list.held.equals(held);
    }

    @Override
    public int hashCode() {
      return slips() ? System.identityHashCode(this) : held.hashCode();
    }
  }

  /** It crashes on an absent element, which must not keep its method from being checked. */
  public static class CrashesIfAbsent extends IntStore {
    private final int absent;

    public CrashesIfAbsent(boolean faulty) {
      super(false);
      absent = faulty ? -1 : 0;
    }

    public boolean contains(int element) {
      return new boolean[] {false, true}[held.contains(element) ? 1 : absent];
    }
  }

  /** One method tells a place in a ring buffer, and the other wants something else than numbers. */
  public static class Misleads extends IntStore {
    private int head;

    public Misleads() {
      super(false);
    }

    public int removeFirst(int element) {
      int index = held.indexOf(element);
      if (index < 0) {
        return -1;
      }
      held.remove(index);
      return index == 0 ? head++ : head + index;
    }

    public boolean containsAll(Iterable<?> texts) {
      for (Object text : texts) {
        if (!held.contains(Integer.valueOf((String) text))) {
          return false;
        }
      }
      return true;
    }
  }
}
