package dev.lockstep.internal.rule;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Profile.Habit;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.internal.trait.Traits.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One subject under probing: the means to fill and question it, and what it has shown so far. */
public final class Probing {
  /** With fewer elements than this, an order could be there by chance. */
  private static final int LEAST_TO_PROBE = 8;

  /** An iterator may have no end. */
  private static final int MOST_TRAVERSED = 20_000;

  public final Sandbox sandbox;
  public final Subject subject;
  public final Class<?> type;
  public final Family family;
  public final ElementType keys;
  public final ElementType values;

  /** The traits that the user has claimed. Probes stay within their bounds. */
  Traits given = Traits.NONE;

  /** The size up to which a bound is sought. */
  int reach;

  int probedSize = Integer.MAX_VALUE;
  @Nullable Comparator<@Nullable Object> order;
  private Traits traits = Traits.NONE;
  private final Set<Habit> habits = EnumSet.noneOf(Habit.class);

  /** Keeps what was inserted reachable, so that a weak collection does not seem to lose it. */
  private final List<@Nullable Object> inserted = new ArrayList<>();

  public Probing(
      Sandbox sandbox,
      Subject subject,
      Class<?> type,
      Family family,
      ElementType keys,
      ElementType values) {
    this.sandbox = sandbox;
    this.subject = subject;
    this.type = type;
    this.family = family;
    this.keys = keys;
    this.values = values;
  }

  public Traits traits() {
    return traits;
  }

  public Set<Habit> habits() {
    return habits;
  }

  /** How a sorted collection or a priority queue ranks its keys; otherwise null. */
  public @Nullable Comparator<@Nullable Object> order() {
    return order;
  }

  /** The size that the look for a bound got to, if it was given up for its time. */
  public int probedSize() {
    return probedSize;
  }

  /** The most elements that a probe may put in. */
  int sizeLimit() {
    return Math.min(
        Math.max(probedSize, LEAST_TO_PROBE), Math.min(given.sizeLimit(), traits.sizeLimit()));
  }

  boolean has(Trait trait) {
    return traits.has(trait);
  }

  void hold(Trait trait, int number) {
    traits = traits.with(trait, Origin.INFERRED, number);
  }

  /** Holds the trait if it applies to the subject, and the subject shows the behaviour. */
  void infer(Trait trait, BooleanSupplier behaviour) {
    if (TraitRules.applies(trait, family, type) && shows(behaviour)) {
      hold(trait, 0);
    }
  }

  public void infer(Habit habit, BooleanSupplier behaviour) {
    if (shows(behaviour)) {
      habits.add(habit);
    }
  }

  public <T> T ask(Supplier<T> question, T otherwise) {
    try {
      return sandbox.ask(question, otherwise);
    } finally {
      inserted.clear();
    }
  }

  public boolean shows(BooleanSupplier behaviour) {
    return ask(behaviour::getAsBoolean, false);
  }

  /** A new instance with these keys, and the plainest values. */
  public Object filled(List<?> someKeys) {
    sandbox.startCall();
    if (subject.takesContents()) {
      List<Object> someValues = IntStream.range(0, someKeys.size()).mapToObj(values::nth).toList();
      inserted.add(List.of(someKeys, someValues));
      return subject.create(someKeys, someValues);
    }
    Object instance = subject.create();
    for (int i = 0; i < someKeys.size(); i++) {
      insert(instance, someKeys.get(i), values.nth(i));
    }
    return instance;
  }

  public Object ofSize(int size) {
    return filled(keys.first(size));
  }

  public void insertNth(Object instance, int index) {
    insert(instance, keys.nth(index), values.nth(index));
  }

  private void insert(Object instance, @Nullable Object key, Object value) {
    inserted.add(key);
    inserted.add(value);
    sandbox.startCall();
    Subject.insert(instance, key, value);
  }

  /** What the call throws; null if it returns. The end of a time budget is not the subject's. */
  public static @Nullable RuntimeException thrownBy(Runnable call) {
    try {
      call.run();
      return null;
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return e;
    }
  }

  public static List<@Nullable Object> rest(Iterator<?> iterator) {
    List<@Nullable Object> seen = new ArrayList<>();
    while (seen.size() < MOST_TRAVERSED && iterator.hasNext()) {
      seen.add(iterator.next());
    }
    return seen;
  }

  public static List<@Nullable Object> keysIn(Object instance) {
    return rest(Subject.keysOf(instance).iterator());
  }
}
