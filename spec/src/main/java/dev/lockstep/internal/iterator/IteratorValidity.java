package dev.lockstep.internal.iterator;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.reference.Cursor;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import java.util.ConcurrentModificationException;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** What is still specified of an iterator, given all that has happened since its last call. */
public enum IteratorValidity {
  SOUND,
  /** A value was replaced that it does not show, so it must go on as if nothing had happened. */
  UNAFFECTED,
  /** A value that it may already have read was replaced: it must go on, with either value. */
  STALE_VALUE,
  /** A spliterator that was not used yet, and must cover the contents as they are now. */
  BINDS_NOW,
  /** It shows the past, and must not be written through. */
  SNAPSHOT,
  /** It must fail fast. */
  MUST_FAIL,
  /** It must survive, and yield what stayed. */
  WEAK,
  UNDEFINED;

  /** Whether the handle is an iterator or a spliterator that no call is defined on. */
  public static boolean isUndefined(Handle handle) {
    return !handle.isContainer() && !handle.has(Facet.ENTRY) && of(handle) == UNDEFINED;
  }

  private static IteratorValidity of(Handle iterator) {
    Profile profile = iterator.store().profile();
    Store.Clock now = iterator.store().clock();
    Store.Clock then = iterator.seen();
    Cursor cursor = iterator.reference() instanceof Cursor each ? each : null;
    if ((profile.has(Trait.REUSES_ITERATORS) && iterator.seenCalls() != iterator.store().calls())
        || (cursor != null && cursor.isOrdered() != iterator.isOrdered())) {
      return UNDEFINED;
    } else if (now.writes() == then.writes()) {
      return iterator.disturbance() == Law.SNAPSHOT ? SNAPSHOT : SOUND;
    } else if (iterator.has(Facet.SPLITERATOR)) {
      boolean bound = requireNonNull(cursor).isStarted() || iterator.isNarrowed();
      return bound || !profile.has(Trait.LATE_BINDING) ? UNDEFINED : BINDS_NOW;
    } else if (profile.has(Trait.SNAPSHOT_ITERATORS) && cursor != null && !iterator.isNarrowed()) {
      return SNAPSHOT;
    } else if (profile.has(Trait.WEAKLY_CONSISTENT) && cursor != null) {
      return WEAK;
    } else if (!profile.has(Trait.FAIL_FAST)) {
      return UNDEFINED;
    } else if (now.structure() != then.structure()) {
      return MUST_FAIL;
    } else if (now.doubts() != then.doubts()) {
      return UNDEFINED;
    }
    return cursor == null
            || (profile.family().isKeyed() && iterator.projection() == Projection.KEYS)
        ? UNAFFECTED
        : STALE_VALUE;
  }

  /** The terms of a call that the iterator must answer as usual; undefined if it need not. */
  private Terms usual(Handle iterator) {
    Law earlier = iterator.disturbance();
    return switch (this) {
      case SOUND -> earlier == null ? Terms.USUAL : Terms.under(earlier);
      case UNAFFECTED -> Terms.disturbed(Law.FAIL_FAST_ONLY_ON_CHANGE);
      case BINDS_NOW -> Terms.disturbed(Law.LATE_BINDING);
      case SNAPSHOT -> Terms.disturbed(Law.SNAPSHOT);
      default -> Terms.UNDEFINED;
    };
  }

  /** For a call that only reads. */
  static Terms toAsk(Call call) {
    return of(call.handle()).usual(call.handle());
  }

  /** For next and previous. */
  static Terms toMove(Call call) {
    Handle iterator = call.handle();
    IteratorValidity validity = of(iterator);
    boolean more = !(iterator.reference() instanceof Cursor cursor) || cursor.remaining() > 0;
    if (validity == MUST_FAIL) {
      // An iterator that sees its end first says so; a range may see its end anywhere.
      boolean mayEnd = !more || iterator.isNarrowed() || iterator.has(Facet.LIST_ITERATOR);
      return failFast(mayEnd ? NoSuchElementException.class : null);
    } else if (validity == STALE_VALUE && more) {
      return lastCall(Law.FAIL_FAST_ONLY_ON_CHANGE, Expected.RETURNS);
    }
    return validity.usual(iterator);
  }

  /** For remove, set and add. */
  static Terms toWrite(Call call) {
    IteratorValidity validity = of(call.handle());
    if (validity == MUST_FAIL) {
      boolean ready = call.handle().reference() instanceof Cursor cursor && cursor.isRemovable();
      return failFast(ready ? null : IllegalStateException.class);
    }
    return validity.usual(call.handle()).provided(validity != SNAPSHOT);
  }

  /** For a call that takes all the rest. */
  static Terms toDrain(Call call) {
    IteratorValidity validity = of(call.handle());
    return validity == WEAK
        ? lastCall(Law.WEAKLY_CONSISTENT, ((Cursor) call.handle().reference()).restAfterChanges())
        : validity.usual(call.handle());
  }

  private static Terms failFast(@Nullable Class<?> alternative) {
    Class<?> conflict = ConcurrentModificationException.class;
    return lastCall(
        Law.FAIL_FAST,
        alternative == null ? Expected.thrown(conflict) : Expected.thrown(conflict, alternative));
  }

  private static Terms lastCall(Law law, Expected outcome) {
    return Terms.settled(law, outcome).leaving(Terms.Aftermath.RECEIVER_SPENT);
  }
}
