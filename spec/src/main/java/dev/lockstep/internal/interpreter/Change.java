package dev.lockstep.internal.interpreter;

import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.Effect;
import dev.lockstep.internal.model.Facet;
import dev.lockstep.internal.model.Operation;
import dev.lockstep.internal.model.Operation.Mark;
import dev.lockstep.internal.model.Store;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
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

  void record() {
    Store store = call.store();
    Operation operation = call.operation();
    store.countCall();
    boolean resized = store.size() != sizeBefore;
    if (resized) {
      call.markResized();
    }
    boolean structural = resized || (canary != null && trips(canary));
    if (operation.effect() == Effect.READ && !structural) {
      call.handle().noteRead();
      return;
    }
    boolean quiet =
        operation.is(Mark.QUIET)
            && !call.wasRefused()
            && (call.profile().kind().isKeyed() || operation.effect() == Effect.REPLACE);
    store.countWrite(structural, !structural && !quiet);
    call.handle().catchUp();
    if (structural && call.handle().isContainer()) {
      store.setWatched(false);
    }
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
