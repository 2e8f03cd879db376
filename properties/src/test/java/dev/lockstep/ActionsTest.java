package dev.lockstep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.internal.generate.Actions;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.search.Chain;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Subject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.sessions.JqwikSession;
import net.jqwik.api.state.Action;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.state.ActionChainArbitrary;
import net.jqwik.api.state.Transformer;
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

  /** Does not notice that the action has changed it. */
  static final class IgnoresConflicts extends ArrayList<Object> {
    private static final long serialVersionUID = 1L;

    @Override
    public void forEach(Consumer<? super Object> action) {
      new ArrayList<>(this).forEach(action);
    }
  }

  /** Inherits an iterator whose remove does nothing after the last hasNext. */
  static final class Weak extends WeakHashMap<Object, Object> {}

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
  void eachActionOfAUserGetsAnExactReference() {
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
      AtomicInteger held = new AtomicInteger();
      run(
          Lockstep.of(factory)
              .actions()
              .withAction(
                  9,
                  Action.just(
                      Transformer.mutate("compare", pair -> held.addAndGet(compare(pair))))));
      assertThat(held).as("%s", factory.get().getClass()).hasValueGreaterThan(500);
    }
  }

  @Test
  void aFaultThatNeedsAnInterferingFunctionOrContentsIsReached() {
    assertThatThrownBy(() -> run(Lockstep.of(IgnoresConflicts::new).like(ArrayList.class).strict()))
        .hasStackTraceContaining("forEach");
    assertThatThrownBy(
            () ->
                run(
                    Lockstep.fromList(
                        all -> new ArrayList<>(all).subList(0, all.size() == 5 ? 4 : all.size()))))
        .hasStackTraceContaining("expected");
  }

  @Test
  void aFaultOfTheJdkSuperclassIsPassedOverEvenIfAUserSetTheScene() {
    assertThat(failuresOfWalks(WeakHashMap::new)).isPositive();
    assertThat(failuresOfWalks(Weak::new)).isZero();
  }

  private static long failuresOfWalks(Supplier<Object> factory) {
    Supplier<Chain> starter =
        Chain.starter(
            Profiler.profile(Subject.of("map", null, factory), Claims.NONE), Law::isContract);
    long failures = 0;
    for (int seed = 0; seed < 40; seed++) {
      Chain chain = starter.get();
      Pair<Map<Object, Object>> pair = new Pair<>(chain);
      pair.subject().put("u", 1);
      pair.referenceMap().put("u", 1);
      failures += chain.play(new Actions.Move(Actions.Aim.WALK, 0, seed)).stream().count();
    }
    return failures;
  }

  /** Gives the size. */
  private static int compare(Pair<Object> pair) {
    boolean map = pair.subject() instanceof Map;
    Collection<Object> actual =
        new ArrayList<>(
            map ? ((Map<?, ?>) pair.subject()).entrySet() : (Collection<?>) pair.subject());
    assertThat(actual)
        .containsExactlyInAnyOrderElementsOf(
            map ? pair.referenceMap().entrySet() : pair.referenceCollection());
    return actual.size();
  }

  private static void run(Lockstep<?> check) {
    run(check.actions());
  }

  private static <T> void run(ActionChainArbitrary<Pair<T>> actions) {
    JqwikSession.run(
        () -> {
          RandomGenerator<ActionChain<Pair<T>>> chains =
              actions.withMaxTransformations(40).generator(100);
          Random random = new Random(1);
          for (int i = 0; i < 60; i++) {
            chains.next(random).value().run();
          }
        });
  }
}
