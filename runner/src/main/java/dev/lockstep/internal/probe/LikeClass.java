package dev.lockstep.internal.probe;

import dev.lockstep.internal.catalog.Families;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.report.CannotCheckException;
import java.lang.reflect.Modifier;
import java.time.temporal.ChronoField;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.WeakHashMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;

/** Turns a JDK class into the promises of a subject that is said to be like it. */
final class LikeClass {
  static final int ROOMY = 1 << 14;

  private LikeClass() {}

  /** Checks that the subject can be like the class at all, and gives a way to make the class. */
  static Subject subject(Class<?> like, Class<?> type) {
    boolean collection =
        Map.class.isAssignableFrom(like) || Collection.class.isAssignableFrom(like);
    if (!collection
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
    return Constructors.find(like)
        .map(Subject::of)
        .or(() -> Constructors.find(like, int.class).map(sized -> Subject.of(sized, ROOMY)))
        .or(
            () ->
                Constructors.find(like, Class.class)
                    .map(keyed -> Subject.of(keyed, ChronoField.class)))
        .orElseThrow(
            () ->
                new CannotCheckException(
                    like.getName()
                        + " cannot be made without arguments. Leave out --like and declare traits with --trait."));
  }

  /** Whether the class can be made with a capacity, as a LinkedBlockingQueue can. */
  static boolean mayBeBounded(Class<?> like) {
    return Constructors.find(like, int.class)
        .filter(
            sized ->
                Subject.construct(sized, 1) instanceof BlockingQueue<?> queue
                    && queue.remainingCapacity() == 1)
        .isPresent();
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
