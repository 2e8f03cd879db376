package dev.lockstep.internal.oracle;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.References;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.rule.IteratorRule;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The references behind one {@link State}: every handle and store that its steps have made. */
final class Model {
  private static final List<Law> LAWS = List.of(Law.values());

  private @Nullable Handle[] handles = new Handle[16];
  private final List<Store> stores = new ArrayList<>();
  private final boolean[] applied = new boolean[LAWS.size()];
  private @Nullable Store openStore;
  private boolean over;

  Model(State.Start start) {
    Object reference = References.filled(start.profile(), start.contents());
    register(
        new Store(start.profile(), Step.ROOT, start.subjectClass(), reference, Store.Origin.FACTORY)
            .whole());
  }

  /** Once some contents are open, only the steps that inspect them are left. */
  boolean allows(Step step, Handle handle) {
    boolean closing = step.operation().is(Operation.Mark.CLOSING);
    return !over && (closing ? handle.store() == openStore : openStore == null);
  }

  @Nullable Handle handle(int id) {
    return id >= 0 && id < handles.length ? handles[id] : null;
  }

  void register(Handle handle) {
    if (handle.id() == Step.UNNAMED) {
      return;
    }
    if (handle.id() >= handles.length) {
      handles = Arrays.copyOf(handles, 2 * handle.id());
    }
    handles[handle.id()] = handle;
    handle.noteRead();
    if (handle.has(Facet.WHOLE)) {
      stores.add(handle.store());
      handle.store().placeAmong(stores, this::handle);
    }
  }

  List<Store> stores() {
    return stores;
  }

  @SuppressWarnings("EnumOrdinal") // Cheaper than a set, and done for each step.
  void noteApplied(Law law) {
    applied[law.ordinal()] = true;
  }

  Set<Law> laws() {
    Set<Law> laws = EnumSet.noneOf(Law.class);
    for (int i = 0; i < applied.length; i++) {
      if (applied[i]) {
        laws.add(LAWS.get(i));
      }
    }
    return laws;
  }

  @Nullable Store openStore() {
    return openStore;
  }

  void leaveOpen(Store store, Expected bounds) {
    store.setBounds(bounds);
    openStore = store;
    // A program could not print the bounds of so many elements.
    over |= store.size() > Profile.PROBED_SIZE;
    // The steps that inspect open contents need an iterator of java.util.
    over |= !IteratorRule.canTraverse(store.profile()) || store.profile().adaptation() != null;
  }

  boolean isOver() {
    return over;
  }

  void end() {
    over = true;
  }
}
