package dev.lockstep.planted.hidden;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.concurrent.ThreadLocalRandom;

/** Collections whose faults blind search is unlikely to meet. */
public final class Needles {
  private Needles() {}

  /** Drops one number, which is a literal in its code. */
  public static final class DropsALiteral extends HashSet<Integer> {
    @Override
    public boolean add(Integer element) {
      return (element != null && element == 0x5EED1234) || super.add(element);
    }
  }

  /** Drops one number, which is worked out when the class loads. */
  public static final class DropsAComputedNumber extends HashSet<Integer> {
    private static final int MARKER = "a marker of its own".hashCode();

    @Override
    public boolean add(Integer element) {
      return (element != null && element == MARKER) || super.add(element);
    }
  }

  /** Forgets to remove after a certain run of calls, each of which takes a branch of its own. */
  public static final class Combination extends ArrayList<Object> {
    private int stage;

    @Override
    public Object set(int index, Object element) {
      Object old = super.set(index, element);
      if (stage == 0 && index == 1) {
        stage = 1;
      } else if (stage == 1 && index == 3) {
        stage = 2;
      } else if (stage == 2 && index == 0) {
        stage = 3;
      } else if (stage == 3 && index == 2) {
        stage = 4;
      } else if (stage == 4 && index == 4) {
        stage = 5;
      } else if (stage == 5 && index == 1) {
        return element;
      } else {
        stage = 0;
      }
      return old;
    }

    /** The exception keeps it from being called. */
    public void neverCalled() throws java.io.IOException {
      stage = 0;
    }
  }

  /** Is sound, and takes its branches by chance. */
  public static final class Restless extends LinkedHashSet<Object> {
    @Override
    public boolean add(Object element) {
      return ThreadLocalRandom.current().nextBoolean()
          ? super.add(element)
          : !contains(element) && super.add(element);
    }
  }
}
