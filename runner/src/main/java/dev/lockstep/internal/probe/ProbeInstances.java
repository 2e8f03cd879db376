package dev.lockstep.internal.probe;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.execution.Instances;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes small instances for probes, and keeps a probe that goes wrong from ending the check. */
final class ProbeInstances {
  private static final int MOST_HANGS = 2;

  final Subject subject;
  final Family family;
  final ElementType keys;
  final ElementType values;

  /** Keeps what was inserted reachable, so that a weak collection does not seem to lose it. */
  private final List<Object> inserted = new ArrayList<>();

  private int hangs;

  ProbeInstances(Subject subject, Family family, ElementType keys, ElementType values) {
    this.subject = subject;
    this.family = family;
    this.keys = keys;
    this.values = values;
  }

  Object of(List<?> someKeys) {
    List<Object> someValues = IntStream.range(0, someKeys.size()).mapToObj(values::nth).toList();
    inserted.add(List.of(someKeys, someValues));
    return Instances.filled(subject, someKeys, someValues);
  }

  Object ofSize(int size) {
    return of(keys.first(size));
  }

  void insertNth(Object instance, int index) {
    Row item = Row.of(keys.nth(index), values.nth(index));
    inserted.add(item);
    Guard.beat();
    Subject.insert(instance, item.key(), item.value());
  }

  /**
   * The answer, or {@code otherwise} if the subject fails: the search makes the same calls, and
   * reports it.
   */
  <T> T ask(Supplier<T> question, T otherwise) {
    if (hangs >= MOST_HANGS) {
      return otherwise;
    }
    try {
      return Watchdog.call(Watchdog.PATIENT, question);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      hangs += Guard.isHang(e) || e instanceof OutOfMemoryError ? 1 : 0;
      return otherwise;
    } finally {
      inserted.clear();
    }
  }

  boolean shows(BooleanSupplier behaviour) {
    return ask(behaviour::getAsBoolean, false);
  }

  static boolean fails(Class<? extends RuntimeException> expected, Runnable call) {
    try {
      call.run();
      return false;
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return expected.isInstance(e);
    }
  }

  /** What an iterator has left, cut short if it has no end. */
  static List<@Nullable Object> rest(Iterator<?> iterator) {
    List<@Nullable Object> seen = new ArrayList<>();
    while (seen.size() < 20_000 && iterator.hasNext()) {
      seen.add(iterator.next());
    }
    return seen;
  }

  static List<@Nullable Object> keysIn(Object instance) {
    return rest(Subject.keysOf(instance).iterator());
  }
}
