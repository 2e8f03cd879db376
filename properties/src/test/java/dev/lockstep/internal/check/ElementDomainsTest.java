package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.document.CheckResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

/** Own methods get only elements that they can handle, and their faults on those still show. */
public class ElementDomainsTest {
  /** Gives the least number for a null. */
  public static final class NullableInts extends ArrayList<Integer> {
    private final boolean faulty;

    NullableInts(boolean faulty) {
      this.faulty = faulty;
    }

    public int getInt(int index) {
      Integer number = get(faulty && size() > 20 ? 0 : index);
      return number == null ? Integer.MIN_VALUE : number;
    }
  }

  /** Its methods on primitives take a number for "absent", which only a removal shows. */
  public static final class AbsentIsNegative extends HashMap<String, Integer> {
    private final int dropped;

    AbsentIsNegative(int dropped) {
      this.dropped = dropped;
    }

    public int removeKey(String key) {
      Integer old = remove(key);
      return old == null ? -1 : old;
    }

    public int computeIfAbsent(String key, ToIntFunction<String> function) {
      if (get(key) != null) {
        return get(key);
      }
      int value = function.applyAsInt(key);
      if (value != dropped) {
        put(key, value);
      }
      return value;
    }
  }

  /** A priority queue that compares its elements only to take one out. */
  public static final class LazyRanking<E> {
    private final List<E> elements = new ArrayList<>();
    private final boolean faulty;

    LazyRanking(boolean faulty) {
      this.faulty = faulty;
    }

    public void enqueue(E element) {
      elements.add(element);
    }

    public E dequeue() {
      if (faulty && size() == 20) {
        throw new ClassCastException();
      }
      E least = Collections.min(elements, null);
      elements.remove(least);
      return least;
    }

    public int size() {
      return elements.size();
    }
  }

  @Test
  void aMethodOnPrimitivesNeedNotGiveNull() {
    assertThat(failures(() -> new NullableInts(false))).isEmpty();
    assertThat(failures(() -> new NullableInts(true))).contains("position/getInt");
  }

  @Test
  void aFunctionNeverGivesTheNumberForAbsentButGivesItsNeighbours() {
    assertThat(failures(() -> new AbsentIsNegative(-1))).isEmpty();
    assertThat(failures(() -> new AbsentIsNegative(0))).contains("insertion/computeIfAbsent");
  }

  @Test
  void aQueueThatRanksLateGetsOnlyComparableElements() {
    assertThat(failures(() -> new LazyRanking<>(false))).isEmpty();
    assertThat(failures(() -> new LazyRanking<>(true))).anyMatch(id -> id.endsWith("/dequeue"));
  }

  private static List<String> failures(Supplier<?> factory) {
    CheckResult result = Checks.result(factory, Checks.settings(1, 20_000, 2));
    return Checks.ids(result.report().failures(false));
  }
}
