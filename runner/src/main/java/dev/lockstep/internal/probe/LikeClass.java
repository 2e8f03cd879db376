package dev.lockstep.internal.probe;

import dev.lockstep.internal.catalog.Families;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.report.CannotCheckException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.time.temporal.ChronoField;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.WeakHashMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Turns a JDK class into the promises of a subject that is said to be like it. */
final class LikeClass {
  private static final int ROOMY = 1 << 14;

  private LikeClass() {}

  /** Checks that the subject can be like the class at all, and gives a way to make the class. */
  static Subject subject(Class<?> like, Class<?> type) {
    if (!Family.isJavaUtil(like)
        || !like.getName().startsWith("java.util.")
        || Modifier.isAbstract(like.getModifiers())) {
      throw new CannotCheckException(
          like.getName()
              + " is not a concrete collection class of java.util. Give --like one such as java.util.LinkedHashMap.");
    }
    for (Class<?> face : List.of(Families.of(like).type(), SortedMap.class, SortedSet.class)) {
      if (face.isAssignableFrom(like) && !face.isAssignableFrom(type)) {
        throw new CannotCheckException(
            type.getName()
                + " cannot be like "
                + like.getName()
                + ": it is not a "
                + face.getName()
                + ". Give --like a class of the same kind.");
      }
    }
    return made(like)
        .or(() -> made(like, ROOMY))
        .or(() -> made(like, ChronoField.class))
        .orElseThrow(
            () ->
                new CannotCheckException(
                    like.getName()
                        + " cannot be made without arguments. Leave out --like and declare traits with --trait."));
  }

  /** The instances of a JDK class that are made from these arguments, if it takes such. */
  static Optional<Subject> made(Class<?> type, Object... arguments) {
    Class<?>[] parameters =
        Stream.of(arguments)
            .map(
                each ->
                    each instanceof Comparator
                        ? Comparator.class
                        : MethodType.methodType(each.getClass()).unwrap().returnType())
            .toArray(Class<?>[]::new);
    // Such a subject is only run beside another, so its arguments need not be written as Java.
    return Constructors.find(type, parameters)
        .map(
            found ->
                arguments.length == 0
                    ? Subject.of(found)
                    : Subject.of(type.getName(), null, () -> Subject.construct(found, arguments)));
  }

  /** Whether the class can be made with a capacity, as a LinkedBlockingQueue can. */
  static boolean mayBeBounded(Class<?> like) {
    return made(like, 1).map(Subject::create).orElse(null) instanceof BlockingQueue<?> queue
        && queue.remainingCapacity() == 1;
  }

  /** What probing shows of the class, and what its Javadoc adds that probing does not look at. */
  static Traits promises(Profile like) {
    Class<?> type = like.type();
    List<String> costs = new ArrayList<>(List.of(Trait.RELEASES_REMOVED.id()));
    boolean treeBins =
        HashMap.class.isAssignableFrom(type)
            || HashSet.class.isAssignableFrom(type)
            || type == ConcurrentHashMap.class;
    if (treeBins) {
      costs.add(Trait.LOGARITHMIC_COLLISIONS.id());
    }
    if (treeBins || type == Hashtable.class || type == WeakHashMap.class) {
      costs.add(Trait.CONSTANT_LOOKUP.id());
    }
    if (like.isSorted()) {
      costs.add(Trait.LOGARITHMIC_LOOKUP.id());
    }
    // ArrayDeque notices only some changes, so it promises none.
    return Traits.declared(costs)
        .over(
            like.traits(),
            Traits.Origin.LIKE,
            trait -> trait != Trait.FAIL_FAST || type != ArrayDeque.class);
  }
}
