package dev.lockstep.internal.oracle;

import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.rule.BoundRule;
import dev.lockstep.internal.rule.OrderRule;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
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

  private Change(Call call, boolean subtle) {
    this.call = call;
    this.sizeBefore = call.store().size();
    this.canary =
        subtle && sizeBefore > 0
            ? Subject.keysOf(call.store().whole().reference()).iterator()
            : null;
  }

  /** Null for a call that cannot change the reference, as most cannot. */
  static @Nullable Change watch(Call call) {
    Profile profile = call.profile();
    Facet facet = call.operation().facet();
    boolean subtle =
        call.store().isWatched()
            && (facet == Facet.MAP || facet == Facet.COLLECTION)
            && (OrderRule.readsReorder(profile)
                || (BoundRule.evictsInOrder(profile) && profile.family().isKeyed()));
    // A function that a read is given may clear the collection.
    boolean inert = call.operation().effect() == Effect.READ && call.variant() != Variant.MODIFIES;
    return inert && !subtle ? null : new Change(call, subtle);
  }

  /** Gives whether the size changed. */
  boolean record(Outcome outcome) {
    Store store = call.store();
    Operation operation = call.operation();

    boolean resized = store.size() != sizeBefore;

    boolean structural = resized || (canary != null && trips(canary));
    boolean mayReorder = canary != null && OrderRule.isUse(call);
    if (operation.effect() == Effect.READ && !structural && !mayReorder) {
      call.handle().noteCall();
      return false;
    }
    store.countCall();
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
        stores && store.isFollowed() ? call.rows() : List.of());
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
