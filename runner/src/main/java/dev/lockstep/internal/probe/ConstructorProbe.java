package dev.lockstep.internal.probe;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.execution.Instances;
import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.rule.Probing;
import dev.lockstep.internal.rule.TraitRules;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Maker;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Profile.Habit;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Finds the constructors that mean what they do in java.util. An int may as well be a size limit or
 * a sentinel, so a constructor counts only if its instances behave as the subject's do.
 */
final class ConstructorProbe {
  private static final int HINT = 7;

  /** Each gets all the probes of the traits. */
  private static final int MOST_MAKERS = 8;

  /** How far a fill got depends on its length, so that is not compared. */
  private static final List<Habit> COMPARED =
      List.of(Habit.PREFILLED, Habit.FALSELY_SORTED, Habit.KEEPS_KEY_OBJECTS);

  private final Probing original;
  private final Class<?> type;

  private ConstructorProbe(Probing original) {
    this.original = original;
    this.type = original.type;
  }

  /** Notes the conventional constructors as habits, and adds the other makers to the list. */
  static void infer(Probing original, List<Maker> makers) {
    if (!original.subject.takesContents()) {
      new ConstructorProbe(original).infer(makers);
    }
  }

  private void infer(List<Maker> makers) {
    Optional<Constructor<?>> plain = Constructors.find(type);
    if (plain.isPresent() && !couldHaveMade(plain.get())) {
      return;
    }
    note(Habit.DEFAULT_CONSTRUCTED, plain);
    if (original.traits().sizeLimit() < Integer.MAX_VALUE) {
      return;
    } else if (plain.isPresent()) {
      note(
          Habit.CAPACITY_CONSTRUCTOR,
          Constructors.find(type, int.class).filter(each -> takesHint(Subject.of(each, HINT))));
      note(
          Habit.LOAD_FACTOR_CONSTRUCTOR,
          Constructors.find(type, int.class, float.class)
              .filter(each -> takesHint(Subject.of(each, HINT, 0.5f))));
      note(Habit.COPY_CONSTRUCTOR, Constructors.copying(type).filter(this::copies));
    }
    Maker.of(type).stream()
        .filter(maker -> !maker.needsNaturalOrder() || original.order() == Unchecked.naturalOrder())
        .limit(MOST_MAKERS)
        .filter(this::meansWhatItSeems)
        .forEach(makers::add);
  }

  private void note(Habit habit, Optional<Constructor<?>> confirmed) {
    confirmed.ifPresent(constructor -> original.habits().add(habit));
  }

  /** The constructors of a class that hides behind a factory are not for its users. */
  private boolean couldHaveMade(Constructor<?> plain) {
    Subject made = Subject.of(plain);
    return Objects.equals(original.subject.source(), made.source())
        || (Modifier.isPublic(type.getModifiers()) && behavesAlike(made));
  }

  private boolean copies(Constructor<?> constructor) {
    // A decorator's constructor has the same shape, and shares its argument on purpose.
    return original.shows(
            () -> {
              Object source = original.subject.create();
              Object copy = OpenInstances.track(Subject.construct(constructor, source));
              original.insertNth(source, 0);
              original.insertNth(copy, 1);
              return Subject.sizeOf(source) == 1 && Subject.sizeOf(copy) == 1;
            })
        && behavesAlike(
            Subject.of(
                type.getName(),
                null,
                () -> Subject.construct(constructor, original.subject.create())));
  }

  private boolean meansWhatItSeems(Maker maker) {
    return original.shows(() -> isNewEachTime(maker))
        && (!maker.takesContents() || original.shows(() -> keepsContents(maker)))
        && takesHint(Subject.of(type.getName(), null, () -> emptyInstance(maker)));
  }

  private boolean isNewEachTime(Maker maker) {
    Object first = OpenInstances.track(emptyInstance(maker));
    return first.getClass() == type && first != OpenInstances.track(emptyInstance(maker));
  }

  /** A maker is not given empty contents here, as a fault with those must not rule it out. */
  private Object emptyInstance(Maker maker) {
    Object made = make(maker);
    if (maker.takesContents()) {
      Subject.keysOf(made).clear();
    }
    return made;
  }

  private Object make(Maker maker) {
    return maker.make(HINT, 0.5f, original.keys.first(3), original.values.first(3));
  }

  /**
   * A collection may be meant as other things than the contents, such as the keys that are allowed.
   */
  private boolean keepsContents(Maker maker) {
    return !original.traits().has(Trait.LIFO)
        && new Expected.Elements(
                Traversals.contentsOf(original.ofSize(3)), original.family.isSequence())
            .admits(Traversals.contentsOf(OpenInstances.track(make(maker))));
  }

  private boolean takesHint(Subject made) {
    Probing other = probing(made);
    int count = Math.min(2 * HINT, original.keys.distinct());
    return other.shows(
            () -> {
              Object instance = other.ofSize(count);
              return Subject.sizeOf(instance) == count && !Probing.keysIn(instance).contains(null);
            })
        && behavesAlike(made);
  }

  private Probing probing(Subject made) {
    return WatchedSandbox.probing(Instances.tracked(made), type, original.keys, original.values);
  }

  private boolean behavesAlike(Subject made) {
    Probing other = probing(made);
    if (!other.shows(() -> Subject.sizeOf(other.subject.create()) == 0)) {
      return false;
    }
    TraitRules.probe(other, Traits.NONE, Profile.PROBED_SIZE);
    return other.probedSize() == Integer.MAX_VALUE
        && other.traits().describe().equals(original.traits().describe())
        && COMPARED.stream()
            .allMatch(habit -> other.habits().contains(habit) == original.habits().contains(habit))
        && Objects.equals(other.order(), original.order());
  }
}
