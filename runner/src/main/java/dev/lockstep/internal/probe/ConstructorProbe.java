package dev.lockstep.internal.probe;

import dev.lockstep.internal.catalog.Families;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.execution.Instances;
import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Maker;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the constructors that mean what they do in java.util. An int may as well be a size limit or
 * a sentinel, so a constructor counts only if its instances behave as the subject's do.
 */
final class ConstructorProbe {
  private static final int HINT = 7;

  /** Each is probed as thoroughly as the subject. */
  private static final int MOST_MAKERS = 8;

  private final ProbeInstances instances;
  private final Class<?> type;
  private final TypeProbe.Types types;
  private final TraitProbe original;

  ConstructorProbe(Subject subject, Class<?> type, TypeProbe.Types types, TraitProbe original) {
    this.instances =
        new ProbeInstances(subject, Families.of(type), types.keys().get(0), types.values().get(0));
    this.type = type;
    this.types = types;
    this.original = original;
  }

  Set<Profile.Habit> infer() {
    Set<Profile.Habit> habits = EnumSet.noneOf(Profile.Habit.class);
    Optional<Constructor<?>> plain = Constructors.find(type);
    if (instances.subject.takesContents() || plain.isEmpty() || !couldHaveMade(plain.get())) {
      return habits;
    }
    habits.add(Profile.Habit.DEFAULT_CONSTRUCTED);
    if (original.traits().sizeLimit() < Integer.MAX_VALUE) {
      return habits;
    }
    if (Constructors.find(type, int.class)
        .filter(each -> takesHint(Instances.tracked(Subject.of(each, HINT))))
        .isPresent()) {
      habits.add(Profile.Habit.CAPACITY_CONSTRUCTOR);
    }
    if (Constructors.find(type, int.class, float.class)
        .filter(each -> takesHint(Instances.tracked(Subject.of(each, HINT, 0.5f))))
        .isPresent()) {
      habits.add(Profile.Habit.LOAD_FACTOR_CONSTRUCTOR);
    }
    if (Constructors.copying(type).filter(this::copies).isPresent()) {
      habits.add(Profile.Habit.COPY_CONSTRUCTOR);
    }
    return habits;
  }

  /**
   * The other constructors and factories that give such instances as the subject's.
   *
   * @param plain whether the subject is as the constructor without arguments makes it
   */
  List<Maker> makers(boolean plain) {
    if (instances.subject.takesContents()
        || original.traits().sizeLimit() < Integer.MAX_VALUE
        || (!plain && Constructors.find(type).isPresent())) {
      return List.of();
    }
    return Maker.of(type).stream()
        .filter(maker -> !maker.needsNaturalOrder() || original.order() == Unchecked.naturalOrder())
        .limit(MOST_MAKERS)
        .filter(this::meansWhatItSeems)
        .toList();
  }

  private boolean meansWhatItSeems(Maker maker) {
    Subject made = Instances.tracked(Subject.of(type.getName(), null, () -> emptyInstance(maker)));
    return instances.shows(() -> isNewEachTime(made))
        && (!maker.takesContents() || instances.shows(() -> keepsContents(maker)))
        && takesHint(made);
  }

  private boolean isNewEachTime(Subject made) {
    Object first = made.create();
    return first.getClass() == type && first != made.create();
  }

  /** A maker is not given empty contents here, as a fault with those must not rule it out. */
  private Object emptyInstance(Maker maker) {
    Object made = maker.make(HINT, 0.5f, instances.keys.first(3), instances.values.first(3));
    if (maker.takesContents()) {
      Subject.keysOf(made).clear();
    }
    return made;
  }

  private boolean keepsContents(Maker maker) {
    if (original.traits().has(Trait.LIFO)) {
      return false;
    }
    Object made =
        OpenInstances.track(
            maker.make(HINT, 0.5f, instances.keys.first(3), instances.values.first(3)));
    // A collection may be meant as other things than the contents, such as the keys that are
    // allowed.
    return new Expected.Elements(
            Traversals.contentsOf(instances.ofSize(3)), instances.family.isSequence())
        .admits(Traversals.contentsOf(made));
  }

  /** The constructors of a class that hides behind a factory are not for its users. */
  private boolean couldHaveMade(Constructor<?> plain) {
    return isMadeBy(plain)
        || (Modifier.isPublic(type.getModifiers())
            && behavesAlike(Instances.tracked(Subject.of(plain))));
  }

  private boolean isMadeBy(Constructor<?> constructor) {
    return Objects.equals(instances.subject.source(), Subject.of(constructor).source());
  }

  private boolean takesHint(Subject made) {
    ProbeInstances hinted =
        new ProbeInstances(made, instances.family, instances.keys, instances.values);
    int count = Math.min(2 * HINT, instances.keys.distinct());
    return behavesAlike(made)
        && hinted.shows(
            () -> {
              Object instance = hinted.ofSize(count);
              return Subject.sizeOf(instance) == count
                  && !ProbeInstances.keysIn(instance).contains(null);
            });
  }

  private boolean copies(Constructor<?> constructor) {
    Subject made =
        Instances.tracked(
            Subject.of(
                type.getName(),
                null,
                () -> Subject.construct(constructor, instances.subject.create())));
    // A decorator's constructor has the same shape, and shares its argument on purpose.
    return behavesAlike(made)
        && instances.shows(
            () -> {
              Object source = instances.subject.create();
              Object copy = OpenInstances.track(Subject.construct(constructor, source));
              instances.insertNth(source, 0);
              instances.insertNth(copy, 1);
              return Subject.sizeOf(source) == 1 && Subject.sizeOf(copy) == 1;
            });
  }

  private boolean behavesAlike(Subject made) {
    if (!instances.shows(() -> Subject.sizeOf(made.create()) == 0)) {
      return false;
    }
    TraitProbe other = new TraitProbe(made, type, types).run(Traits.NONE);
    return other.bounds().probedSize() == Integer.MAX_VALUE
        && other.traits().describe().equals(original.traits().describe())
        && other.habits().equals(original.habits())
        && Objects.equals(other.order(), original.order());
  }
}
