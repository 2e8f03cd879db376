package dev.lockstep.internal.rule;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.operation.Terms.Aftermath;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Profile.Habit;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The order in which a subject iterates, or a queue gives up its elements. The reference keeps the
 * same order, so these traits only make the comparison stricter. Access order alone leaves some
 * things open, as a read is then a change.
 */
public final class OrderRule extends TraitRule {
  private static final int TRIALS = 6;
  private static final int MANY = 40;

  /** Enough to confirm an order that the JDK superclass promises. */
  private static final int FEW = 5;

  OrderRule() {
    super(Trait.INSERTION_ORDER, Trait.ACCESS_ORDER, Trait.FIFO, Trait.LIFO, Trait.PRIORITY);
  }

  /** The orders that the subject keeps, with no look at its other traits. */
  public static Traits ordersOf(Probing probing) {
    new OrderRule().probe(probing);
    return probing.traits();
  }

  @Override
  void probe(Probing probing) {
    boolean inserted =
        !probing.family.isSequence()
            && keeps(probing, Trait.INSERTION_ORDER, size -> iteratesAsInserted(probing, size));
    if (SortedMap.class.isAssignableFrom(probing.type)
        || SortedSet.class.isAssignableFrom(probing.type)) {
      if (!inserted) {
        probing.order = statedOrder(probing);
        return;
      }
      probing.habits().add(Habit.FALSELY_SORTED);
    }
    if (inserted) {
      boolean accessed =
          keeps(
              probing,
              Trait.ACCESS_ORDER,
              size -> always(probing, size, keys -> getMovesLast(probing, keys)));
      probing.hold(accessed ? Trait.ACCESS_ORDER : Trait.INSERTION_ORDER, 0);
    }
    if (probing.family.hasHead() && !Deque.class.isAssignableFrom(probing.type)) {
      Comparator<@Nullable Object> stated = statedOrder(probing);
      inferHead(probing, Trait.FIFO, keys -> keys.get(0));
      inferHead(probing, Trait.LIFO, keys -> keys.get(keys.size() - 1));
      inferHead(probing, Trait.PRIORITY, keys -> Collections.min(keys, stated));
      probing.order =
          probing.has(Trait.PRIORITY) || probing.given.has(Trait.PRIORITY) ? stated : null;
    }
  }

  /**
   * An inherited order that holds for a few elements must not vanish because it breaks for more.
   */
  private static boolean keeps(Probing probing, Trait order, IntPredicate holdsAtSize) {
    return TraitRules.applies(order, probing.family, probing.type)
        && (holdsAtSize.test(MANY)
            || (holdsAtSize.test(FEW) && probing.sandbox.inherits(probing.type, order)));
  }

  /** Only the first head is asked for: a fault deeper in the queue must not hide the trait. */
  private static void inferHead(Probing probing, Trait order, Function<List<Object>, Object> head) {
    Predicate<List<Object>> polls =
        keys -> head.apply(keys).equals(((Queue<?>) probing.filled(keys)).poll());
    if (keeps(probing, order, size -> always(probing, size, polls))) {
      probing.hold(order, 0);
    }
  }

  /** How the subject says that it ranks keys: by its comparator() if it has one. */
  public static Comparator<@Nullable Object> statedOrder(Probing probing) {
    return probing.ask(
        () ->
            comparatorOf(probing.subject.create()) instanceof Comparator<?> stated
                ? Unchecked.cast(stated)
                : Unchecked.naturalOrder(),
        Unchecked.naturalOrder());
  }

  private static @Nullable Object comparatorOf(Object instance) {
    try {
      return instance instanceof SortedMap<?, ?> map
          ? map.comparator()
          : instance instanceof SortedSet<?> set
              ? set.comparator()
              : instance.getClass().getMethod("comparator").invoke(instance);
    } catch (ReflectiveOperationException none) {
      return null;
    }
  }

  /** The stated order, if a subject that holds so many elements at most iterates by it; or null. */
  public static @Nullable Comparator<@Nullable Object> sortedOrder(Probing probing, int sizeLimit) {
    Comparator<@Nullable Object> stated = statedOrder(probing);
    return always(
            probing,
            Math.min(MANY, sizeLimit),
            keys ->
                Probing.keysIn(probing.filled(keys)).equals(keys.stream().sorted(stated).toList()))
        ? stated
        : null;
  }

  private static boolean iteratesAsInserted(Probing probing, int size) {
    return always(probing, size, keys -> Probing.keysIn(probing.filled(keys)).equals(keys))
        && !(probing.family.isKeyed()
            && fitting(probing, size) > 3
            && probing.shows(() -> fillsGaps(probing)));
  }

  /** A dense table is in order only until a removal frees a slot for another entry. */
  private static boolean fillsGaps(Probing probing) {
    Object instance = probing.ofSize(3);
    Subject.keysOf(instance).remove(probing.keys.nth(0));
    probing.insertNth(instance, 3);
    List<@Nullable Object> seen = Probing.keysIn(instance);
    List<Object> inOrder = probing.keys.first(4).subList(1, 4);
    return seen.size() == 3 && seen.containsAll(inOrder) && !seen.equals(inOrder);
  }

  private static boolean getMovesLast(Probing probing, List<Object> keys) {
    Object map = probing.filled(keys);
    Object unused = Unchecked.map(map).get(keys.get(0));
    Collections.rotate(keys, -1);
    return Probing.keysIn(map).equals(keys);
  }

  private static int fitting(Probing probing, int size) {
    return Math.min(size, Math.min(probing.sizeLimit(), probing.keys.distinct()));
  }

  /** Whether it holds for so many keys, or as many as fit, in each of several orders. */
  private static boolean always(Probing probing, int wanted, Predicate<List<Object>> holds) {
    int size = fitting(probing, wanted);
    Random random = new Random(size);
    IntPredicate holdsInTrial =
        trial -> {
          List<Object> keys = new ArrayList<>(probing.keys.first(MANY));
          Collections.shuffle(keys, random);
          keys.subList(size, keys.size()).clear();
          if (trial == 0 && size > 2 && takesDuplicates(probing)) {
            // A multiset keeps insertion order only until an element comes twice.
            keys.set(2, keys.get(0));
          }
          return holds.test(keys);
        };
    return size > 1 && probing.shows(() -> IntStream.range(0, TRIALS).allMatch(holdsInTrial));
  }

  private static boolean takesDuplicates(Probing probing) {
    return !probing.family.isKeyed()
        && Subject.sizeOf(probing.filled(Collections.nCopies(2, probing.keys.nth(0)))) == 2;
  }

  @Override
  long ofPlainCalls() {
    return Traits.maskOf(Trait.ACCESS_ORDER);
  }

  @Override
  Terms terms(Call call, Terms usual) {
    if (!call.profile().has(Trait.ACCESS_ORDER)) {
      return usual;
    } else if (call.variant() != Variant.SELF) {
      return call.operation().law() == Law.COMPUTE && leavesUseOpen(call)
          ? usual.and(Terms.USUAL.leaving(Aftermath.BOUNDED))
          : usual;
    } else if (call.operation().facet() != Facet.VALUE) {
      return Terms.UNDEFINED;
    }
    // Looking a key up in the argument is a structural change of the receiver.
    return call.handle().isNarrowed()
        ? Terms.under(Law.SELF_ARGUMENT).leaving(Aftermath.UNSPECIFIED)
        : usual;
  }

  /**
   * LinkedHashMap's Javadoc counts every compute on an entry that stays as a use. The class itself
   * does not if the function throws or the value is null, so either will do.
   */
  private static boolean leavesUseOpen(Call call) {
    Map<?, ?> reference = Unchecked.map(call.store().whole().reference());
    return reference.containsKey(call.key(0))
        && (call.variant() == Variant.THROWS
            || reference.entrySet().contains(Projection.ENTRIES.of(call.key(0), null)));
  }

  /** Whether looking a key up may move its entry. */
  public static boolean readsReorder(Profile profile) {
    return profile.has(Trait.ACCESS_ORDER);
  }

  /** In access order a hit counts as structural, even if the entry is the last one already. */
  public static boolean isUse(Call call) {
    Operation operation = call.operation();
    return readsReorder(call.profile())
        && operation.name().startsWith("get")
        && operation.facet() == Facet.MAP
        && operation.rows() == 1
        && Subject.holds(call.store().whole().reference(), call.key(0));
  }

  /** Whether it is a stack, which a copy that is filled from its head would turn round. */
  public static boolean takesNewestFirst(Profile profile) {
    return profile.has(Trait.LIFO);
  }

  /** Whether it is a queue whose next head depends on the order in which it was filled. */
  public static boolean headDependsOnPast(Profile profile) {
    return profile.family().hasHead() && !profile.has(Trait.PRIORITY);
  }

  /** The law that says which element is a queue's head; null if none does. */
  public static @Nullable Law discipline(Handle handle) {
    Profile profile = handle.store().profile();
    if (handle.has(Facet.DEQUE)) {
      return Law.ENDS;
    } else if (profile.has(Trait.FIFO)) {
      return Law.FIFO;
    } else if (!profile.family().hasHead()) {
      return null;
    }
    return profile.has(Trait.LIFO) ? Law.LIFO : profile.has(Trait.PRIORITY) ? Law.PRIORITY : null;
  }
}
