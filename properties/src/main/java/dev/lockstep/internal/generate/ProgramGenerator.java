package dev.lockstep.internal.generate;

import dev.lockstep.internal.catalog.Audit;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.Site;
import dev.lockstep.internal.iterator.IteratorValidity;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Item;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Expands a plan into steps, carrying each out at once so that the next can suit the state. */
public final class ProgramGenerator {
  private static final int MOST_HANDLES = 5;
  private static final int MOST_COPIES = 3;
  private static final int MOST_WALKED = 16;
  private static final int WALK_ODDS = 40;
  private static final int MOST_SEARCHED = 64;
  private static final List<Operation> OPENINGS =
      Catalog.ALL.stream().filter(each -> each.is(Mark.OPENS)).toList();
  private static final Operation FROM_CONTENTS = Catalog.get("whole.create(factory)+");

  private static final Operation SAME_KEY = Catalog.get("collection.iterator(bound)");

  private final ProgramRun run;
  private final Profile profile;
  private final ProgramPlan plan;
  private final Set<Site> avoided;
  private final SplittableRandom random;
  private final KeyPool pool;
  private final OperationPicker menu;
  private final StepGenerator steps;
  private final List<Handle> live = new ArrayList<>();
  private Handle main;
  private int sinceAudit;

  private ProgramGenerator(ProgramRun run, ProgramPlan plan, Set<Site> avoided) {
    this.run = run;
    this.profile = run.profile();
    this.plan = plan;
    this.avoided = avoided;
    this.random = new SplittableRandom(plan.seed());
    this.pool = new KeyPool(profile, plan, random);
    this.menu = new OperationPicker(plan, random);
    this.steps = new StepGenerator(pool, plan, random);
    this.main = run.stores().get(0).whole();
  }

  /**
   * Writes and runs one program.
   *
   * @param avoided calls that are known to fail, so that the program gets past them
   */
  public static void write(ProgramRun run, ProgramPlan plan, Set<Site> avoided) {
    ProgramGenerator generator = new ProgramGenerator(run, plan, avoided);
    if (plan.shape() == ProgramPlan.Shape.FILL) {
      generator.fill();
    } else {
      generator.write();
    }
  }

  private void fill() {
    ElementType keys = profile.keys().get(0);
    Operation insertion = Catalog.insertion(profile.kind());
    for (int i = 0; i < Math.min(plan.size(), keys.distinct()) && !run.isOver(); i++) {
      Object value = profile.kind() == Kind.MAP ? profile.values().get(0).nth(i) : null;
      emit(Step.of(main.id(), insertion, new Item(keys.nth(i), value)), main);
    }
    Audit.overview(main).forEach(step -> emit(step, main));
  }

  private void write() {
    int size = (int) Math.min(Math.min(plan.size(), pool.mostKeys()), profile.sizeLimit() + 1L);
    // The shapes loop until a size is reached, which a faulty subject may never reach.
    run.endAfter(4000 + 60 * size);
    open(size);
    if (plan.shape() == ProgramPlan.Shape.TINY || profile.isFrozen()) {
      wander(4 + random.nextInt(36));
    } else {
      Operation grower = menu.resizer(main, Effect.INSERT, Catalog.insertion(profile.kind()));
      Operation shrinker = menu.resizer(main, Effect.REMOVE, Catalog.removal(profile.kind()));
      follow(
          size,
          new Resizing(
              grower,
              shrinker,
              random.nextInt(4) == 0,
              1 << random.nextInt(1, 6),
              profile.kind().isKeyed() && random.nextBoolean()));
    }
    audit();
  }

  /**
   * How a program moves the size.
   *
   * @param calm one step in so many is a random one
   * @param reinserts whether the keys that stay are inserted again after others are removed
   */
  private record Resizing(
      Operation grower, Operation shrinker, boolean eldestFirst, int calm, boolean reinserts) {}

  private void follow(int size, Resizing how) {
    resize(size, how);
    if (random.nextInt(how.reinserts ? 8 : 2) == 0) {
      walk(main);
    }
    switch (plan.shape()) {
      case CHURN -> {
        for (int turn = 40 + 2 * size;
            turn > 0 && main.size() < 2 * size + 16 && !run.isOver();
            turn--) {
          resize(size - 1 - random.nextInt(2), how);
          if (how.reinserts && random.nextInt(size) < 2) {
            reinsert();
          }
          resize(size, how);
        }
      }
      case WAVES -> {
        for (int wave = 0; wave < 5; wave++) {
          resize(random.nextInt(size), how);
          resize(size, how);
        }
      }
      case DRAIN -> {
        if (how.reinserts) {
          resize(size / 2, how);
          reinsert();
        }
        wander(random.nextInt(12));
        audit();
        resize(0, how);
      }
      default -> {}
    }
    wander(random.nextInt(plan.shape() == ProgramPlan.Shape.GROW ? 50 : 10));
  }

  private void open(int size) {
    if (profile.has(Profile.Habit.PREFILLED)) {
      steps.adopt(main.items());
    }
    Operation opening =
        profile.subject().takesContents()
            ? FROM_CONTENTS
            : random.nextInt(3) == 0 ? OPENINGS.get(random.nextInt(OPENINGS.size())) : null;
    Handle made =
        opening == null
            ? null
            : emit(
                steps.opening(
                    main,
                    opening,
                    plan.shape() == ProgramPlan.Shape.TINY ? random.nextInt(size + 1) : size),
                main);
    if (made != null) {
      main = made;
    }
  }

  private void resize(int target, Resizing how) {
    int distance = Math.abs(target - main.size());
    for (int tries = distance + distance / 2 + 2;
        tries > 0 && main.size() != target && !run.isOver();
        tries--) {
      emit(
          main.size() < target
              ? steps.inserting(main, how.grower)
              : steps.removing(main, how.shrinker, how.eldestFirst),
          main);
      if (random.nextInt(how.calm) == 0) {
        wander(1);
      } else {
        auditSometimes();
      }
    }
  }

  /** An insertion may search the table in its own way, and miss a key that a lookup finds. */
  private void reinsert() {
    Operation insertion = Catalog.insertion(profile.kind());
    main.items().forEach(item -> emit(Step.of(main.id(), insertion, item), main));
  }

  private void wander(int count) {
    for (int i = 0; i < count && !run.isOver(); i++) {
      Handle handle = pickHandle();
      if (handle.isContainer()
          && handle.store().size() <= MOST_WALKED
          && random.nextInt(WALK_ODDS) == 0) {
        walk(handle);
      }
      Operation operation = menu.pick(handle);
      if (operation == null || (operation.law() == Law.COPY && run.stores().size() > MOST_COPIES)) {
        continue;
      }
      Step step = steps.any(handle, operation);
      Handle made = emit(step, handle);
      if (made != null) {
        keep(made);
      } else if (operation.effect() != Effect.READ) {
        followUp(step, handle);
      }
      auditSometimes();
    }
  }

  /** Asks what chance would seldom ask right after this change, and a full comparison never. */
  private void followUp(Step change, Handle receiver) {
    Handle between = receiver.parent();
    if (between != null && between.isNarrowed() && between.isContainer() && random.nextBoolean()) {
      Audit.overview(between).forEach(step -> emit(step, between));
    } else if (change.variant() == Variant.ALIAS
        && change.operation().effect().stores()
        && receiver.has(Facet.WHOLE)
        && receiver.size() <= MOST_SEARCHED) {
      Handle keys = profile.kind() == Kind.MAP ? call(receiver, IteratorWalk.KEY_SET) : receiver;
      if (keys != null) {
        emit(Step.of(keys.id(), SAME_KEY, change.items().get(0)), keys);
      }
    }
  }

  private void keep(Handle made) {
    if (live.size() == MOST_HANDLES) {
      live.remove(random.nextInt(MOST_HANDLES));
    }
    live.add(made);
    if (made.has(Facet.WHOLE) && random.nextBoolean()) {
      live.set(live.size() - 1, main);
      main = made;
    }
  }

  private Handle pickHandle() {
    live.removeIf(handle -> handle.isRetired() || IteratorValidity.isUndefined(handle));
    int choice = random.nextInt(8);
    if (live.isEmpty() || choice < 3) {
      return main;
    }
    return live.get(choice < 6 ? live.size() - 1 : random.nextInt(live.size()));
  }

  private void walk(Handle container) {
    new IteratorWalk(this::call, random).over(container);
  }

  private @Nullable Handle call(Handle receiver, Operation operation) {
    return emit(steps.plain(receiver, operation), receiver);
  }

  /** A full read can heal lazy state, and costs as many steps as there are elements. */
  private void auditSometimes() {
    if (++sinceAudit > plan.auditGap() + main.store().size()) {
      audit();
    }
  }

  private void audit() {
    sinceAudit = 0;
    for (Store store : run.stores()) {
      for (Step step : run.isOver() ? List.<Step>of() : Audit.of(store, List.of(steps.item()))) {
        emit(step, store.whole());
      }
    }
  }

  /** Gives the handle that the step made, if any. */
  private @Nullable Handle emit(Step step, Handle receiver) {
    if (!avoided.isEmpty() && avoided.contains(Site.of(step, receiver))) {
      return null;
    }
    return run.performAndInspect(step) == null ? null : run.handle(step.id());
  }
}
