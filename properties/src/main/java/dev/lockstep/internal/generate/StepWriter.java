package dev.lockstep.internal.generate;

import dev.lockstep.internal.catalog.Audit;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.dialect.VersionOperations;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.Site;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.rule.IteratorRule;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Adds steps to a running program, and keeps track of the handles that they can be made on. */
final class StepWriter {
  private static final int MOST_HANDLES = 5;
  private static final int MOST_COPIES = 3;
  private static final int MOST_VERSIONS = 6;
  private static final int MOST_WALKED = 16;
  private static final int WALK_ODDS = 40;
  private static final int MOST_SEARCHED = 64;
  private static final Operation SAME_KEY = Catalog.get("collection.iterator(bound)");

  final ProgramRun run;
  final ProgramPlan plan;
  final SplittableRandom random;
  final KeyPool pool;
  final OperationPicker picker;
  final StepGenerator steps;
  private final Profile profile;

  private final Set<Site> avoided;

  private final List<Handle> live = new ArrayList<>();
  private Handle main;
  private int sinceAudit;

  /** A filter that spares most steps the making of their site. */
  private long avoidedBits;

  private @Nullable Predicate<Step> confinement;

  StepWriter(
      ProgramRun run,
      ProgramPlan plan,
      KeyPool.Choice keys,
      Set<Site> avoided,
      SplittableRandom random) {
    this.run = run;
    this.profile = run.profile();
    this.plan = plan;
    this.avoided = avoided;
    for (Site site : avoided) {
      avoidedBits |= bit(site.operation());
    }
    this.random = random;
    this.pool = new KeyPool(profile, keys, plan, random);
    this.picker = new OperationPicker(plan, random);
    this.steps = new StepGenerator(profile.family(), pool, plan, random);
    this.main = run.stores().get(0).whole();
    if (profile.has(Profile.Habit.PREFILLED)) {
      steps.adopt(main.rows());
    }
  }

  /** From now on it makes only the steps that pass the test, and stays with the subject itself. */
  void confine(Predicate<Step> allowed) {
    confinement = allowed;
  }

  /** The instance that most steps are made on. */
  Handle main() {
    return main;
  }

  /** Carries out a step that makes an instance, and goes on with that one. */
  void open(Step opening) {
    Handle made = emit(opening, main);
    if (made != null) {
      main = made;
    }
  }

  /** Carries out a step that was not chosen here. Later ones may use what it makes. */
  void follow(Step step, Handle receiver) {
    Handle made = emit(step, receiver);
    if (made != null) {
      keep(made);
    }
  }

  /** Makes so many random steps. */
  void wander(int count) {
    for (int i = 0; i < count && !run.isOver(); i++) {
      Handle handle = pickHandle();
      if (handle.isContainer()
          && handle.store().size() <= MOST_WALKED
          && random.nextInt(WALK_ODDS) == 0) {
        walk(handle);
      }
      Operation operation = picker.pick(handle);
      if (operation == null || (operation.law() == Law.COPY && !hasRoomForAnInstance())) {
        continue;
      }
      Step step = steps.any(handle, operation);
      if (StepGenerator.takesSibling(operation)
          && random.nextInt(4) > 0
          && hasRoomForAnInstance()) {
        int sibling = openSibling(handle, operation);
        step = step.withResults(any -> sibling);
      }
      Handle made = emit(step, handle);
      if (made != null) {
        keep(made);
      } else if (operation.effect() != Effect.READ) {
        followUp(step, handle);
      }
      auditSometimes();
    }
  }

  private boolean hasRoomForAnInstance() {
    return run.stores().size() <= (profile.isPersistent() ? MOST_VERSIONS : MOST_COPIES);
  }

  /**
   * Makes the argument of a call that combines two instances: afresh, or from the receiver. Gives
   * its id.
   */
  int openSibling(Handle receiver, Operation combining) {
    Optional<Operation> keep =
        Repertoire.of(receiver.store().profile())
            .find(VersionOperations.KEEP_ID)
            .filter(each -> random.nextInt(3) == 0);
    Handle sibling =
        emit(
            steps.step(
                receiver, keep.orElse(ProgramGenerator.FROM_CONTENTS), List.of(), Variant.PLAIN),
            receiver);
    if (sibling == null) {
      return receiver.id();
    }
    for (Row row : steps.forSibling(receiver, combining)) {
      boolean removes = keep.isPresent() && random.nextBoolean();
      emit(
          Step.of(
              sibling.id(),
              removes ? Catalog.removal(profile.family()) : Catalog.insertion(profile.family()),
              row),
          sibling);
    }
    return sibling.id();
  }

  /**
   * Two sorts of damage are missed by an audit, which compares only whole instances and only by
   * equals. A change through a range of a range may leave the outer range stale, and storing an
   * equal copy of a key may replace the key object. So each is looked for right after such a
   * change.
   */
  private void followUp(Step change, Handle receiver) {
    Handle between = receiver.parent();
    if (between != null && between.isNarrowed() && between.isContainer() && random.nextBoolean()) {
      Audit.overview(between).forEach(step -> emit(step, between));
    } else if (change.variant() == Variant.ALIAS
        && change.operation().effect().stores()
        && receiver.has(Facet.WHOLE)
        && receiver.size() <= MOST_SEARCHED) {
      Handle keys = keysOf(receiver);
      if (keys != null) {
        emit(Step.of(keys.id(), SAME_KEY, change.rows().get(0)), keys);
      }
    }
  }

  /** The instance as a collection of its keys: itself, or a view. Null if it gives no such view. */
  @Nullable Handle keysOf(Handle whole) {
    return whole.has(Facet.COLLECTION) ? whole : call(whole, IteratorWalk.KEY_SET);
  }

  private void keep(Handle made) {
    if (live.size() == MOST_HANDLES) {
      live.remove(random.nextInt(MOST_HANDLES));
    }
    live.add(made);
    if (made.has(Facet.WHOLE)
        && made.store().source() == null
        && confinement == null
        && random.nextBoolean()) {
      live.set(live.size() - 1, main);
      main = made;
    }
  }

  private Handle pickHandle() {
    live.removeIf(handle -> handle.isRetired() || IteratorRule.isUndefined(handle));
    int choice = random.nextInt(8);
    if (live.isEmpty() || choice < 3) {
      return main;
    }
    return live.get(choice < 6 ? live.size() - 1 : random.nextInt(live.size()));
  }

  void walk(Handle container) {
    new IteratorWalk(this::call, random).over(container);
  }

  @Nullable Handle call(Handle receiver, Operation operation) {
    return emit(steps.plain(receiver, operation), receiver);
  }

  /** A full read can heal lazy state, and costs as many steps as there are elements. */
  void auditSometimes() {
    if (++sinceAudit > plan.auditGap() + main.store().size()) {
      audit();
    }
  }

  void audit() {
    sinceAudit = 0;
    for (Store store : run.stores()) {
      for (Step step : run.isOver() ? List.<Step>of() : Audit.of(store, List.of(steps.row()))) {
        emit(step, store.whole());
      }
    }
  }

  /** Compares the size and a traversal. */
  void overview() {
    Audit.overview(main).forEach(step -> emit(step, main));
  }

  private static long bit(Operation operation) {
    return 1L << operation.id().hashCode();
  }

  /** Gives the handle that the step made, if any. */
  @Nullable Handle emit(Step given, Handle receiver) {
    Step step = Repertoire.spelling(receiver, given);
    if (((avoidedBits & bit(step.operation())) != 0 && avoided.contains(Site.of(step, receiver)))
        || (confinement != null && !confinement.test(step))) {
      return null;
    }
    return run.performAndInspect(step) == null || step.id() == Step.UNNAMED
        ? null
        : run.handle(step.id());
  }
}
