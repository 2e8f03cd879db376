package dev.lockstep.internal.oracle;

import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Watches the reference across one call, to tell the store what kind of change it was. */
final class Change {
  private final Call call;
  private final int sizeBefore;

  /** Where the size can stay while the structure changes, the reference's own iterator tells. */
  private final @Nullable Iterator<?> canary;

  Change(Call call) {
    this.call = call;
    Store store = call.store();
    Profile profile = store.profile();
    Facet facet = call.operation().facet();
    this.sizeBefore = store.size();
    boolean subtle =
        store.isWatched()
            && sizeBefore > 0
            && (facet == Facet.MAP || facet == Facet.COLLECTION)
            && (profile.has(Trait.ACCESS_ORDER)
                || (profile.has(Trait.EVICTS_ELDEST) && profile.family().isKeyed()));
    this.canary = subtle ? Subject.keysOf(store.whole().reference()).iterator() : null;
  }

  /** Gives whether the size changed. */
  boolean record(Outcome outcome) {
    Store store = call.store();
    Operation operation = call.operation();
    store.countCall();
    boolean resized = store.size() != sizeBefore;

    boolean structural = resized || (canary != null && trips(canary));
    // In access order a hit counts as structural, though the reference's last entry does not move.
    boolean mayReorder =
        canary != null
            && call.profile().has(Trait.ACCESS_ORDER)
            && operation.name().startsWith("get")
            && operation.facet() == Facet.MAP
            && operation.rows() == 1
            && Subject.holds(store.whole().reference(), call.key(0));
    if (operation.effect() == Effect.READ && !structural && !mayReorder) {
      call.handle().noteRead();
      return false;
    }
    boolean quiet =
        outcome instanceof Outcome.Thrown thrown
            ? thrown.is(IndexOutOfBoundsException.class) && operation.facet() == Facet.LIST
            : operation.is(Mark.QUIET)
                && (call.profile().family().isKeyed() || operation.effect() == Effect.REPLACE);
    boolean stores = operation.effect().stores();
    if (stores && call.variant() == Variant.ALIAS) {
      store.noteKeyCopy();
    }
    call.handle().retireStaleAncestors();
    store.countWrite(
        structural,
        !structural && !quiet,
        quiet && outcome instanceof Outcome.Thrown,
        stores ? call.rows() : List.of());
    call.handle().catchUp();
    if (structural && call.handle().isContainer()) {
      store.setWatched(false);
    }
    return resized;
  }

  private static boolean trips(Iterator<?> canary) {
    try {
      canary.next();
      return false;
    } catch (ConcurrentModificationException changed) {
      return true;
    }
  }
}
