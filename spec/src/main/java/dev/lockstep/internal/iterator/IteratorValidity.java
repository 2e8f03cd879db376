package dev.lockstep.internal.iterator;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.Cursor;
import dev.lockstep.internal.model.Expected;
import dev.lockstep.internal.model.Facet;
import dev.lockstep.internal.model.Handle;
import dev.lockstep.internal.model.Projection;
import dev.lockstep.internal.model.Store;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import java.util.ConcurrentModificationException;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** What is still specified of an iterator, given all that has happened since its last call. */
enum IteratorValidity {
  SOUND,
  /** A value that it may already have read was replaced: it must go on, with either value. */
  BLURRED,
  /** It shows the past, and must not be written through. */
  SNAPSHOT,
  /** It must fail fast. */
  TRIPPED,
  /** It must survive, and yield what stayed. */
  WEAK,
  UNDEFINED;

  /** Also puts the call under the law by which the iterator lives on. */
  static IteratorValidity of(Call call) {
    Handle iterator = call.handle();
    IteratorValidity standing = judge(iterator, call.profile());
    Law disturbance = iterator.disturbance();
    if (standing == UNDEFINED) {
      iterator.retire();
    } else if (disturbance != null) {
      call.governBy(disturbance);
    }
    return standing;
  }

  private static IteratorValidity judge(Handle iterator, Profile profile) {
    Store.Clock now = iterator.store().clock();
    Store.Clock then = iterator.seen();
    Cursor cursor = iterator.reference() instanceof Cursor each ? each : null;
    if ((profile.has(Trait.REUSES_ITERATORS) && iterator.seenCalls() != iterator.store().calls())
        || (cursor != null && cursor.isOrdered() != iterator.isOrdered())) {
      return UNDEFINED;
    } else if (now.writes() == then.writes()) {
      return iterator.disturbance() == Law.SNAPSHOT ? SNAPSHOT : SOUND;
    } else if (iterator.has(Facet.SPLITERATOR)) {
      return bindLate(iterator, requireNonNull(cursor), profile);
    } else if (profile.has(Trait.SNAPSHOT_ITERATORS) && cursor != null && !iterator.isNarrowed()) {
      iterator.disturb(Law.SNAPSHOT);
      return SNAPSHOT;
    } else if (profile.has(Trait.WEAKLY_CONSISTENT) && cursor != null) {
      return WEAK;
    } else if (!profile.has(Trait.FAIL_FAST)) {
      return UNDEFINED;
    } else if (now.structure() != then.structure()) {
      return TRIPPED;
    } else if (now.doubts() != then.doubts()) {
      return UNDEFINED;
    }
    iterator.disturb(Law.FAIL_FAST_ONLY_ON_CHANGE);
    return cursor == null || (profile.kind().isKeyed() && iterator.projection() == Projection.KEYS)
        ? SOUND
        : BLURRED;
  }

  private static IteratorValidity bindLate(Handle spliterator, Cursor cursor, Profile profile) {
    if (cursor.isStarted() || spliterator.isNarrowed() || !profile.has(Trait.LATE_BINDING)) {
      return UNDEFINED;
    }
    cursor.bindAgain();
    spliterator.disturb(Law.LATE_BINDING);
    return SOUND;
  }

  /** For a call that only reads. */
  static boolean mayAsk(Call call) {
    IteratorValidity standing = of(call);
    return standing == SOUND || standing == SNAPSHOT;
  }

  /** For next and previous. */
  static boolean mayMove(Call call) {
    IteratorValidity standing = of(call);
    Handle iterator = call.handle();
    boolean more = !(iterator.reference() instanceof Cursor cursor) || cursor.remaining() > 0;
    if (standing == TRIPPED) {
      // An iterator that sees its end first says so; a range may see its end anywhere.
      boolean mayEnd = !more || iterator.isNarrowed() || iterator.has(Facet.LIST_ITERATOR);
      trip(call, mayEnd ? NoSuchElementException.class : null);
      return true;
    } else if (standing == BLURRED && more) {
      call.settle(Law.FAIL_FAST_ONLY_ON_CHANGE, Expected.RETURNS);
      iterator.retire();
      return true;
    }
    return standing == SOUND || standing == SNAPSHOT;
  }

  /** For remove, set and add. */
  static boolean mayWrite(Call call) {
    IteratorValidity standing = of(call);
    if (standing == TRIPPED) {
      boolean ready = call.handle().reference() instanceof Cursor cursor && cursor.isRemovable();
      trip(call, ready ? null : IllegalStateException.class);
    }
    return standing == SOUND || standing == TRIPPED;
  }

  /** For a call that takes all the rest. */
  static boolean mayDrain(Call call) {
    IteratorValidity standing = of(call);
    if (standing == WEAK) {
      call.settle(
          Law.WEAKLY_CONSISTENT,
          new Expected.Including(((Cursor) call.handle().reference()).stayers()));
      call.handle().retire();
    }
    return standing == SOUND || standing == SNAPSHOT || standing == WEAK;
  }

  private static void trip(Call call, @Nullable Class<?> alternative) {
    Class<?> conflict = ConcurrentModificationException.class;
    call.settle(
        Law.FAIL_FAST,
        alternative == null ? Expected.thrown(conflict) : Expected.thrown(conflict, alternative));
    call.handle().retire();
  }
}
