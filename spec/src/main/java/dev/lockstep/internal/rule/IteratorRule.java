package dev.lockstep.internal.rule;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.operation.Terms.Aftermath;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.reference.Cursor;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Hashtable;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.Stack;
import java.util.Vector;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a subject's iterators meet changes, and what they reuse. Without one of these traits, nothing
 * is specified of an iterator after a change that was not its own. None of them excuses anything in
 * an iterator that no change has disturbed.
 */
public final class IteratorRule extends TraitRule {
  private static final int FEW = 5;

  /** What is still specified of an iterator, given all that has happened since its last call. */
  private enum Validity {
    SOUND,
    /** A value was replaced that it does not show, so it must go on as if nothing had happened. */
    UNAFFECTED,
    /** A value that it may already have read was replaced: it must go on, with either value. */
    STALE_VALUE,
    /** A spliterator that was not used yet, and must cover the contents as they are now. */
    BINDS_NOW,
    /** It shows the past, and must not be written through. */
    SNAPSHOT,
    MUST_FAIL,
    /** It must survive, and yield what stayed. */
    WEAK,
    UNDEFINED
  }

  IteratorRule() {
    super(
        Trait.FAIL_FAST,
        Trait.LATE_BINDING,
        Trait.WEAKLY_CONSISTENT,
        Trait.SNAPSHOT_ITERATORS,
        Trait.REUSES_ITERATORS,
        Trait.REUSES_ENTRIES,
        Trait.NO_ITERATOR);
  }

  /** Whether it is one of the traits of this rule. */
  public static boolean covers(Trait trait) {
    return (new IteratorRule().traits & Traits.maskOf(trait)) != 0;
  }

  @Override
  void probe(Probing probing) {
    // It leaves room for one more.
    int size = Math.min(FEW, Math.min(probing.sizeLimit(), probing.keys.distinct()) - 1);
    probing.infer(
        Trait.NO_ITERATOR,
        () ->
            probing.family.hasHead()
                && Probing.thrownBy(() -> Probing.keysIn(probing.ofSize(1)))
                    instanceof UnsupportedOperationException);
    probing.infer(
        Trait.REUSES_ITERATORS,
        () ->
            views(probing.ofSize(Math.max(size, 1))).stream()
                .anyMatch(view -> same(view.iterator(), view.iterator())));
    probing.infer(
        Trait.REUSES_ENTRIES,
        () -> repeatsAnEntry(probing.ofSize(2)) || repeatsAnEntry(probing.ofSize(size)));
    probing.infer(
        Trait.FAIL_FAST,
        () ->
            tripsOn(probing.ofSize(size), instance -> probing.insertNth(instance, size))
                && tripsOn(
                    probing.ofSize(size),
                    instance -> Subject.keysOf(instance).remove(probing.keys.nth(0))));
    boolean concurrent =
        ConcurrentMap.class.isAssignableFrom(probing.type)
            || BlockingQueue.class.isAssignableFrom(probing.type)
            || probing.shows(
                () ->
                    Subject.keysOf(probing.ofSize(1))
                        .spliterator()
                        .hasCharacteristics(Spliterator.CONCURRENT));
    if (probing.has(Trait.FAIL_FAST)) {
      probing.infer(Trait.LATE_BINDING, () -> bindsLate(probing, size));
    } else if (!probing.has(Trait.REUSES_ITERATORS)) {
      probing.infer(Trait.SNAPSHOT_ITERATORS, () -> size > 2 && takesSnapshots(probing, size));
      if (concurrent && !probing.has(Trait.NO_ITERATOR)) {
        probing.hold(Trait.WEAKLY_CONSISTENT, 0);
      }
    }
    // The signs of a concurrent collection are the only ones of thread safety that one thread sees.
    if (concurrent || isLockedByTheJdk(probing.type)) {
      probing.hold(Trait.THREAD_SAFE, 0);
    }
  }

  private static boolean tripsOn(Object instance, Consumer<Object> change) {
    Iterator<?> iterator = Subject.keysOf(instance).iterator();
    change.accept(instance);
    return Probing.thrownBy(iterator::next) instanceof ConcurrentModificationException;
  }

  private static boolean takesSnapshots(Probing probing, int size) {
    Object instance = probing.ofSize(size);
    List<@Nullable Object> before = Probing.keysIn(instance);
    Iterator<?> iterator = Subject.keysOf(instance).iterator();
    probing.insertNth(instance, size);
    before.forEach(Subject.keysOf(instance)::remove);
    return Probing.rest(iterator).equals(before);
  }

  private static boolean bindsLate(Probing probing, int size) {
    for (int view = 0; view < (probing.family.hasValues() ? 3 : 1); view++) {
      Object instance = probing.ofSize(size);
      Spliterator<?> spliterator = views(instance).get(view).spliterator();
      probing.insertNth(instance, size);
      if (Probing.rest(Spliterators.iterator(spliterator)).size() != size + 1) {
        return false;
      }
    }
    return true;
  }

  private static boolean repeatsAnEntry(Object map) {
    Iterator<? extends Map.Entry<?, ?>> entries = Unchecked.map(map).entrySet().iterator();
    Map.Entry<?, ?> first = entries.next();
    Object key = first.getKey();
    return same(first, entries.next()) || !Objects.equals(key, first.getKey());
  }

  private static boolean same(Object one, Object other) {
    return one == other;
  }

  private static List<Collection<?>> views(Object instance) {
    return instance instanceof Map<?, ?> map
        ? List.of(map.keySet(), map.values(), map.entrySet())
        : List.of((Collection<?>) instance);
  }

  private static boolean isLockedByTheJdk(Class<?> type) {
    return type == Hashtable.class
        || type == Vector.class
        || type == Stack.class
        || type.getName().startsWith("java.util.concurrent.")
        || type.getName().startsWith("java.util.Collections$Synchronized");
  }

  /** A bulk call that is given its own receiver needs two iterators at once. */
  @Override
  Terms terms(Call call, Terms usual) {
    return usual.provided(
        call.variant() != Variant.SELF
            || call.operation().facet() == Facet.VALUE
            || !call.profile().has(Trait.REUSES_ITERATORS));
  }

  @Override
  boolean explainsUnsupported(Call call) {
    Profile profile = call.profile();
    // A subject that is to be like a class cannot plead a trait that was only inferred.
    boolean snapshots =
        profile.like() == null
            ? profile.has(Trait.SNAPSHOT_ITERATORS)
            : profile.traits().promises(Trait.SNAPSHOT_ITERATORS);
    return profile.has(Trait.NO_ITERATOR)
        || (snapshots && !call.handle().isContainer() && call.operation().effect() != Effect.READ);
  }

  /**
   * For a call whose function changes the subject. Only a class to be like says how closely that is
   * watched.
   */
  public static Terms ofModifyingFunction(Call call) {
    Profile profile = call.profile();
    return Terms.under(Law.CALLBACKS_DETECTED)
        .leaving(Aftermath.UNSPECIFIED)
        .provided(
            profile.like() != null && profile.has(Trait.FAIL_FAST) && call.handle().size() > 0);
  }

  /** For a stream whose function clears the collection, which only a weak one must survive. */
  public static Terms ofClearingStream(Call call) {
    return Terms.settled(Law.WEAKLY_CONSISTENT, Expected.RETURNS)
        .leaving(Aftermath.BOUNDED)
        .provided(call.profile().has(Trait.WEAKLY_CONSISTENT));
  }

  /** Whether the receiver's elements are entries that last only until the next one comes. */
  public static boolean reusesEntries(Call call) {
    return call.handle().projection() == Projection.ENTRIES
        && call.profile().has(Trait.REUSES_ENTRIES);
  }

  /** For a call that collects the elements. A reused entry must not stand for them all. */
  public static Terms ofCollecting(Call call) {
    return reusesEntries(call) ? Terms.under(Law.SEPARATE_ENTRIES) : Terms.USUAL;
  }

  public static boolean canTraverse(Profile profile) {
    return !profile.has(Trait.NO_ITERATOR);
  }

  /** Whether the handle is an iterator or a spliterator that no call is defined on. */
  public static boolean isUndefined(Handle handle) {
    return !handle.isContainer()
        && !handle.has(Facet.ENTRY)
        && validity(handle) == Validity.UNDEFINED;
  }

  private static Validity validity(Handle iterator) {
    Profile profile = iterator.store().profile();
    Store.Clock now = iterator.store().clock();
    Store.Clock then = iterator.seen();
    Cursor cursor = iterator.reference() instanceof Cursor each ? each : null;
    if ((profile.has(Trait.REUSES_ITERATORS) && iterator.seenCalls() != iterator.store().calls())
        || (cursor != null && cursor.isOrdered() != iterator.isOrdered())) {
      return Validity.UNDEFINED;
    } else if (now.writes() == then.writes()) {
      return iterator.disturbance() == Law.SNAPSHOT ? Validity.SNAPSHOT : Validity.SOUND;
    } else if (iterator.has(Facet.SPLITERATOR)) {
      boolean bound = requireNonNull(cursor).isStarted() || iterator.isNarrowed();
      return bound || !profile.has(Trait.LATE_BINDING) ? Validity.UNDEFINED : Validity.BINDS_NOW;
    } else if (profile.has(Trait.SNAPSHOT_ITERATORS) && cursor != null && !iterator.isNarrowed()) {
      return Validity.SNAPSHOT;
    } else if (profile.has(Trait.WEAKLY_CONSISTENT) && cursor != null) {
      return Validity.WEAK;
    } else if (!profile.has(Trait.FAIL_FAST)) {
      return Validity.UNDEFINED;
    } else if (now.structure() != then.structure()) {
      return Validity.MUST_FAIL;
    } else if (now.doubts() != then.doubts()) {
      return Validity.UNDEFINED;
    }
    boolean showsKeys = profile.family().isKeyed() && iterator.projection() == Projection.KEYS;
    return cursor == null || showsKeys ? Validity.UNAFFECTED : Validity.STALE_VALUE;
  }

  /** The terms of a call that the iterator must answer as usual; undefined if it need not. */
  private static Terms usual(Validity validity, Handle iterator) {
    Law earlier = iterator.disturbance();
    return switch (validity) {
      case SOUND -> earlier == null ? Terms.USUAL : Terms.under(earlier);
      case UNAFFECTED -> Terms.disturbed(Law.FAIL_FAST_ONLY_ON_CHANGE);
      case BINDS_NOW -> Terms.disturbed(Law.LATE_BINDING);
      case SNAPSHOT -> Terms.disturbed(Law.SNAPSHOT);
      default -> Terms.UNDEFINED;
    };
  }

  /** For a call that only reads. */
  public static Terms toAsk(Call call) {
    return usual(validity(call.handle()), call.handle());
  }

  /** For next and previous. */
  public static Terms toMove(Call call) {
    Handle iterator = call.handle();
    Validity validity = validity(iterator);
    boolean more = !(iterator.reference() instanceof Cursor cursor) || cursor.remaining() > 0;
    if (validity == Validity.MUST_FAIL) {
      // An iterator that sees its end first says so; a range may see its end anywhere.
      boolean mayEnd = !more || iterator.isNarrowed() || iterator.has(Facet.LIST_ITERATOR);
      return failFast(mayEnd ? NoSuchElementException.class : null);
    } else if (validity == Validity.STALE_VALUE && more) {
      return lastCall(Law.FAIL_FAST_ONLY_ON_CHANGE, Expected.RETURNS);
    }
    return usual(validity, iterator);
  }

  /** For remove, set and add. */
  public static Terms toWrite(Call call) {
    Validity validity = validity(call.handle());
    if (validity == Validity.MUST_FAIL) {
      boolean ready = call.handle().reference() instanceof Cursor cursor && cursor.isRemovable();
      return failFast(ready ? null : IllegalStateException.class);
    }
    return usual(validity, call.handle()).provided(validity != Validity.SNAPSHOT);
  }

  /** For a call that takes all the rest. */
  public static Terms toDrain(Call call) {
    Validity validity = validity(call.handle());
    return validity == Validity.WEAK
        ? lastCall(Law.WEAKLY_CONSISTENT, ((Cursor) call.handle().reference()).restAfterChanges())
        : usual(validity, call.handle());
  }

  private static Terms failFast(@Nullable Class<?> alternative) {
    Class<?> conflict = ConcurrentModificationException.class;
    return lastCall(
        Law.FAIL_FAST,
        alternative == null ? Expected.thrown(conflict) : Expected.thrown(conflict, alternative));
  }

  private static Terms lastCall(Law law, Expected outcome) {
    return Terms.settled(law, outcome).leaving(Aftermath.RECEIVER_SPENT);
  }
}
