package dev.lockstep.internal.oracle;

import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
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
                || (profile.has(Trait.EVICTS_ELDEST) && profile.kind().isKeyed()));
    this.canary = subtle ? Subject.keysOf(store.whole().reference()).iterator() : null;
  }

  /** Gives whether the size changed. */
  boolean record(boolean threw) {
    Store store = call.store();
    Operation operation = call.operation();
    store.countCall();
    boolean resized = store.size() != sizeBefore;

    boolean structural = resized || (canary != null && trips(canary));
    if (operation.effect() == Effect.READ && !structural) {
      call.handle().noteRead();
      return false;
    }
    boolean quiet =
        operation.is(Mark.QUIET)
            && !threw
            && (call.profile().kind().isKeyed() || operation.effect() == Effect.REPLACE);
    boolean stores = operation.effect().stores();
    if (stores && call.variant() == Variant.ALIAS) {
      store.noteKeyCopy();
    }
    call.handle().retireStaleAncestors();
    store.countWrite(structural, !structural && !quiet, stores ? call.step().items() : List.of());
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
