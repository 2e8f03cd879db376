package dev.lockstep.internal.probe;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.rule.OrderRule;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.report.CannotCheckException;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a subject inherits from the JDK: an order that binds it, and code whose faults are not its
 * own.
 */
public final class JdkSuperclass {
  /**
   * A collection that runs the JDK's part of a subject's code, and none of the subject's.
   *
   * @param name the class or interface that the code comes from
   * @param tookPart whether inherited code has run since this was last asked
   */
  public record StandIn(String name, Profile profile, BooleanSupplier tookPart) {}

  private JdkSuperclass() {}

  /** Whether the trait is an order that the type's concrete JDK superclass keeps. */
  static boolean promises(Class<?> type, Trait trait) {
    Class<?> parent = concreteParent(type);
    if (parent == null || !trait.isOrder()) {
      return false;
    }
    // LinkedHashMap promises whichever of its two orders it was made with.
    Trait sought =
        trait == Trait.ACCESS_ORDER && parent == LinkedHashMap.class
            ? Trait.INSERTION_ORDER
            : trait;
    return LikeClass.made(parent)
        .or(() -> LikeClass.made(parent, Profile.PROBED_SIZE))
        .map(
            plain -> WatchedSandbox.probing(plain, parent, ElementType.STRING, ElementType.INTEGER))
        .filter(probing -> OrderRule.ordersOf(probing).has(sought))
        .isPresent();
  }

  /**
   * Empty for a class of the JDK itself, whose faults are its own, and where java.util fills
   * nothing.
   */
  public static Optional<StandIn> standIn(Profile subject) {
    if (isOfTheJdk(subject.type()) || subject.adaptation() != null) {
      return Optional.empty();
    }
    Claims sameElements =
        new Claims(null, Traits.NONE, Set.of(), Set.of(), subject.keys(), subject.values());
    Class<?> parent = concreteParent(subject.type());
    if (parent != null) {
      return profileOf(() -> fedAlike(madeAlike(parent, subject), subject.subject()), sameElements)
          .map(profile -> new StandIn(parent.getName(), profile, () -> true));
    }
    InheritedDefaults defaults = new InheritedDefaults(subject);
    return profileOf(() -> fedAlike(defaults.subject(), subject.subject()), sameElements)
        .map(profile -> new StandIn(subject.checkedAs().getName(), profile, defaults::tookPart));
  }

  /** The superclass with the subject's comparator, order or capacity. */
  private static Subject madeAlike(Class<?> parent, Profile subject) {
    Comparator<@Nullable Object> order = subject.order();
    Optional<Subject> alike = Optional.empty();
    if (order != null && order != Unchecked.naturalOrder()) {
      alike = LikeClass.made(parent, order).or(() -> LikeClass.made(parent, 1, order));
    } else if (subject.has(Trait.ACCESS_ORDER)) {
      alike = LikeClass.made(parent, 16, 0.75f, true);
    } else if (subject.has(Trait.CAPACITY) && LikeClass.mayBeBounded(parent)) {
      alike = LikeClass.made(parent, subject.traits().number(Trait.CAPACITY));
    }
    return alike.orElseGet(() -> LikeClass.subject(parent, subject.type()));
  }

  /** A subject that is made from its contents starts its programs so, and the stand-in must too. */
  private static Subject fedAlike(Subject empty, Subject subject) {
    if (!subject.takesContents()) {
      return empty;
    }
    return new Subject(
        empty.name(),
        null,
        subject.input(),
        contents -> {
          Object instance = empty.factory().apply(List.of());
          if (contents instanceof Map<?, ?> map) {
            map.forEach((key, value) -> Subject.insert(instance, key, value));
          } else {
            (contents instanceof Object[] array ? Arrays.asList(array) : (Collection<?>) contents)
                .forEach(element -> Subject.insert(instance, element, null));
          }
          return instance;
        });
  }

  private static Optional<Profile> profileOf(Supplier<Subject> subject, Claims claims) {
    try {
      return Optional.of(Profiler.ofJavaUtil(subject.get(), claims));
    } catch (CannotCheckException cannotStandIn) {
      return Optional.empty();
    }
  }

  /** The nearest JDK class above the type, if it is a collection that can be made. */
  private static @Nullable Class<?> concreteParent(Class<?> type) {
    Class<?> parent = type;
    while (!isOfTheJdk(parent)) {
      parent = parent.getSuperclass();
    }
    return parent == type || parent == Object.class || Modifier.isAbstract(parent.getModifiers())
        ? null
        : parent;
  }

  public static boolean isOfTheJdk(Class<?> type) {
    return type.getName().startsWith("java.");
  }
}
