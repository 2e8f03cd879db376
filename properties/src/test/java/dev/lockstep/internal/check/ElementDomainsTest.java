package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.document.CheckResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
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
  void aQueueThatRanksLateGetsOnlyComparableElements() {
    assertThat(failures(() -> new LazyRanking<>(false))).isEmpty();
    assertThat(failures(() -> new LazyRanking<>(true))).anyMatch(id -> id.endsWith("/dequeue"));
  }

  private static List<String> failures(Supplier<?> factory) {
    CheckResult result = Checks.result(factory, Checks.settings(1, 20_000, 2));
    return Checks.ids(result.report().failures(false));
  }
}
