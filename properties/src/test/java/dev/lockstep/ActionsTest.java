package dev.lockstep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.sessions.JqwikSession;
import net.jqwik.api.state.ActionChain;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** An action chain finds what needs the generator's keys, sizes and iterators. */
class ActionsTest {
  /** Takes a key for present if another has its hash code. */
  static final class TrustsHashes extends HashSet<Object> {
    private static final long serialVersionUID = 1L;

    @Override
    public boolean add(Object element) {
      return stream().noneMatch(other -> Objects.hashCode(other) == Objects.hashCode(element))
          && super.add(element);
    }
  }

  /** Its list iterator starts one place too early. */
  static final class LagsBehind extends ArrayList<Object> {
    private static final long serialVersionUID = 1L;

    @Override
    public ListIterator<Object> listIterator(int index) {
      return super.listIterator(index > 1 && index <= size() ? index - 1 : index);
    }
  }

  /** Miscounts beyond the sizes that a dozen keys reach. */
  static final class CountsToThirty extends TreeMap<Object, Object> {
    private static final long serialVersionUID = 1L;

    @Override
    public int size() {
      return Math.min(30, super.size());
    }
  }

  @Test
  void collidingKeysLiveIteratorsAndLargeSizesAreReached() {
    assertThatThrownBy(() -> run(Lockstep.of(TrustsHashes::new)))
        .hasStackTraceContaining("insertion/add");
    assertThatThrownBy(() -> run(Lockstep.of(LagsBehind::new)))
        .hasStackTraceContaining("iterator/listIterator.");
    assertThatThrownBy(() -> run(Lockstep.of(CountsToThirty::new)))
        .hasStackTraceContaining("was 30");
  }

  @Test
  @Tag("slow")
  void noChainEndsEarlyOnASoundClass() {
    List<Supplier<Object>> sound =
        List.of(
            HashMap::new,
            TreeMap::new,
            ArrayList::new,
            ArrayDeque::new,
            PriorityQueue::new,
            ConcurrentHashMap::new,
            () -> new ArrayBlockingQueue<>(5),
            () -> new LinkedHashMap<>(16, 0.75f, true));
    for (Supplier<Object> factory : sound) {
      assertThat(run(Lockstep.of(factory)))
          .as("%s", factory.get().getClass())
          .allMatch(Pair::isFollowing);
    }
  }

  private static <T> List<Pair<T>> run(Lockstep<T> check) {
    List<Pair<T>> ends = new ArrayList<>();
    JqwikSession.run(
        () -> {
          RandomGenerator<ActionChain<Pair<T>>> chains =
              check.actions().withMaxTransformations(40).generator(100);
          Random random = new Random(1);
          for (int i = 0; i < 40; i++) {
            ends.add(chains.next(random).value().run());
          }
        });
    return ends;
  }
}
