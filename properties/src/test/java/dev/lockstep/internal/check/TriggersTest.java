package dev.lockstep.internal.check;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.guard.Guard;
import dev.lockstep.planted.Saboteur;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A call that looks sound and makes later ones fail is one finding, and hides no other bug. */
public class TriggersTest {
  /** A function that throws leaves its key locked, and a locked key is never computed again. */
  private static class LocksOnAThrow extends HashMap<Object, Object> {
    final Set<Object> locked = new HashSet<>();

    private Object locking(Object key, Supplier<Object> call) {
      if (locked.contains(key)) {
        return get(key);
      }
      try {
        return call.get();
      } catch (ArithmeticException e) {
        locked.add(key);
        throw e;
      }
    }

    @Override
    public Object compute(Object key, BiFunction<? super Object, ? super Object, ?> function) {
      requireNonNull(function);
      return locking(key, () -> super.compute(key, function));
    }

    @Override
    public Object computeIfAbsent(Object key, Function<? super Object, ?> function) {
      requireNonNull(function);
      return locking(key, () -> super.computeIfAbsent(key, function));
    }
  }

  /** It also locks a key whose value is replaced. */
  private static final class LocksOnReplaceToo extends LocksOnAThrow {
    @Override
    public Object replace(Object key, Object value) {
      if (containsKey(key)) {
        locked.add(key);
      }
      return super.replace(key, value);
    }
  }

  /**
   * Each element uses a slot up, by its identity hash code, and a search of used slots never ends.
   */
  public static final class CloggingSet<E> extends AbstractSet<E> {
    private static final int SLOTS = 8;

    private final Set<E> elements = Collections.newSetFromMap(new IdentityHashMap<>());
    private final BitSet used = new BitSet();

    @Override
    public boolean add(E element) {
      if (elements.size() > SLOTS / 2) {
        used.clear();
      } else if (used.cardinality() == SLOTS) {
        // What the watchdog would throw, without the wait.
        throw new Guard.Hang();
      }
      used.set(System.identityHashCode(element) % SLOTS);
      return elements.add(element);
    }

    @Override
    public boolean contains(Object element) {
      return elements.contains(element);
    }

    @Override
    public boolean remove(Object element) {
      return elements.remove(element);
    }

    @Override
    public Iterator<E> iterator() {
      return elements.iterator();
    }

    @Override
    public int size() {
      return elements.size();
    }
  }

  private static final Settings LONGER = Checks.settings(1, 150_000, 2);

  @Test
  void theHarmOfAFunctionThatThrowsIsOneFinding() {
    Finding finding = Checks.only(Checks.result(LocksOnAThrow::new, LONGER).report());

    assertThat(finding.law()).isEqualTo("compute");
    assertThat(finding.steps()).anyMatch(step -> step.contains("throw new"));
  }

  @Test
  void theSameHarmWithoutAThrowIsAnotherFinding() {
    List<Finding> findings =
        Checks.failures(Checks.result(LocksOnReplaceToo::new, LONGER).report());

    assertThat(findings)
        .filteredOn(finding -> !String.join("", finding.steps()).contains("throw new"))
        .isNotEmpty()
        .allMatch(finding -> finding.steps().stream().anyMatch(step -> step.contains(".replace(")));
    assertThat(findings)
        .filteredOn(finding -> String.join("", finding.steps()).contains("throw new"))
        .hasSize(1);
  }

  @Test
  void theHarmOfACallThatFailsIsOneFindingHoweverItShows() {
    Supplier<Object> confusedByABadIndex =
        () -> {
          AtomicBoolean confused = new AtomicBoolean();
          return Saboteur.plant(
              new ArrayList<>(),
              "set indexOf hashCode",
              call -> {
                if (!call.method().getName().equals("set")) {
                  return confused.get() ? -7 : call.proceed();
                }
                confused.compareAndSet(false, (int) call.argument(0) >= call.list().size());
                return call.proceed();
              });
        };

    assertThat(Checks.only(Checks.of(confusedByABadIndex)).operation()).isEqualTo("set");
  }

  @Test
  void aDeadEntryThatUpsetsTheCountIsOneFindingWhicheverChangeMeetsIt() {
    Supplier<Object> countsTheDead =
        () -> {
          Set<Object> dead = new HashSet<>();
          AtomicInteger surplus = new AtomicInteger();
          return Saboteur.plant(
              new HashMap<>(),
              "computeIfPresent put remove size",
              call -> {
                if (call.method().getName().equals("size")) {
                  return call.map().size() + surplus.get();
                }
                Object key = call.argument(0);
                boolean held = call.map().containsKey(key);
                Object result = call.proceed();
                if (call.method().getName().equals("computeIfPresent")) {
                  if (held && result == null) {
                    dead.add(key);
                  }
                } else if (dead.remove(key)) {
                  surplus.incrementAndGet();
                }
                return result;
              });
        };

    Finding finding = Checks.only(Checks.result(countsTheDead, LONGER).report());

    assertThat(finding.steps()).anyMatch(step -> step.contains("computeIfPresent"));
    assertThat(Stream.concat(Stream.of(finding.operation()), finding.alsoSeenIn().stream()))
        .containsAnyOf("put", "remove");
  }

  @Test
  void aTableThatClogsIsOneFindingWhicheverCallHangs() {
    Supplier<Object> clogsAtEight =
        () ->
            Saboteur.plant(
                new HashSet<>(),
                "add remove",
                call -> {
                  if (call.collection().size() >= 8) {
                    throw new Guard.Hang();
                  }
                  return call.proceed();
                });

    assertThat(Checks.only(Checks.of(clogsAtEight)).law()).isEqualTo("terminates");
  }

  @Test
  void aHangThatRestsOnIdentityHashCodesIsALoopThatIsNotCutShort() {
    Report report = Checks.result(CloggingSet::new, Checks.settings(1, 1_000_000, 2)).report();

    assertThat(report.findings())
        .filteredOn(finding -> finding.actual().contains("never ends"))
        .singleElement()
        .satisfies(
            finding ->
                assertThat(finding.steps())
                    .last()
                    .asString()
                    .startsWith("for (int i = 0; i < 8192;"));
  }
}
