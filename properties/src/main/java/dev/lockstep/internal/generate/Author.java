package dev.lockstep.internal.generate;

import dev.lockstep.internal.interpreter.Audit;
import dev.lockstep.internal.interpreter.Catalog;
import dev.lockstep.internal.interpreter.Run;
import dev.lockstep.internal.interpreter.Site;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Effect;
import dev.lockstep.internal.model.Facet;
import dev.lockstep.internal.model.Handle;
import dev.lockstep.internal.model.Operation;
import dev.lockstep.internal.model.Operation.Mark;
import dev.lockstep.internal.model.Step;
import dev.lockstep.internal.model.Store;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Expands a plan into steps, carrying each out at once so that the next can suit the state. */
public final class Author {
  private static final int MOST_HANDLES = 5;
  private static final int MOST_COPIES = 3;
  private static final int SWEEP_OF_VALUES = 64;
  private static final List<Operation> OPENINGS =
      Catalog.ALL.stream().filter(each -> each.is(Mark.OPENS)).toList();
  private static final Operation FROM_CONTENTS = Catalog.get("whole.create(factory)+");
  private static final List<Operation> MAP_VIEWS =
      Stream.of("keySet", "entrySet", "values")
          .map(name -> Catalog.get("map." + name + "()+"))
          .toList();
  private static final Operation ITERATOR = Catalog.get("collection.iterator()+");
  private static final Operation HAS_NEXT = Catalog.get("iterator.hasNext()");
  private static final Operation NEXT = Catalog.get("iterator.next()");
  private static final Operation REMOVE = Catalog.get("iterator.remove()");

  private final Run run;
  private final Profile profile;
  private final Plan plan;
  private final Set<Site> avoided;
  private final SplittableRandom random;
  private final Pool pool;
  private final Menu menu;
  private final Steps steps;
  private final List<Handle> live = new ArrayList<>();
  private Handle main;
  private int sinceAudit;

  private Author(Run run, Plan plan, Set<Site> avoided) {
    this.run = run;
    this.profile = run.profile();
    this.plan = plan;
    this.avoided = avoided;
    this.random = new SplittableRandom(plan.seed());
    this.pool = new Pool(profile, plan, random);
    this.menu = new Menu(plan, random);
    this.steps = new Steps(pool, plan, random);
    this.main = run.stores().get(0).whole();
  }

  /**
   * Writes and runs one program.
   *
   * @param avoided calls that are known to fail, so that the program gets past them
   */
  public static void write(Run run, Plan plan, Set<Site> avoided) {
    new Author(run, plan, avoided).write();
  }

  private void write() {
    int size =
        (int) Math.min(Math.min(plan.size(), pool.mostKeys()), profile.traits().sizeLimit() + 1L);
    open(size);
    if (plan.shape() == Plan.Shape.TINY || profile.isFrozen()) {
      wander(4 + random.nextInt(36));
    } else {
      Operation grower = menu.resizer(main, Effect.INSERT, Catalog.insertion(profile.kind()));
      Operation shrinker = menu.resizer(main, Effect.REMOVE, Catalog.removal(profile.kind()));
      follow(
          size, new Resizing(grower, shrinker, random.nextInt(4) == 0, 1 << random.nextInt(1, 6)));
    }
    audit();
  }

  /**
   * How a program moves the size.
   *
   * @param calm one step in so many is a random one
   */
  private record Resizing(Operation grower, Operation shrinker, boolean eldestFirst, int calm) {}

  private void follow(int size, Resizing how) {
    resize(size, how);
    if (random.nextBoolean()) {
      sweep();
    }
    switch (plan.shape()) {
      case CHURN -> {
        for (int turn = 40 + 2 * size; turn > 0 && !run.isOver(); turn--) {
          resize(size - 1 - random.nextInt(2), how);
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
        wander(random.nextInt(12));
        audit();
        resize(0, how);
      }
      default -> {}
    }
    wander(random.nextInt(plan.shape() == Plan.Shape.GROW ? 50 : 10));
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
                    plan.shape() == Plan.Shape.TINY ? random.nextInt(size + 1) : size),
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

  private void wander(int count) {
    for (int i = 0; i < count && !run.isOver(); i++) {
      Handle handle = pickHandle();
      Operation operation = menu.pick(handle);
      if (operation == null || (operation.law() == Law.COPY && run.stores().size() > MOST_COPIES)) {
        continue;
      }
      Handle made = emit(steps.any(handle, operation), handle);
      if (made != null) {
        keep(made);
      }
      auditSometimes();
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
    live.removeIf(Handle::isRetired);
    int choice = random.nextInt(8);
    if (live.isEmpty() || choice < 3) {
      return main;
    }
    return live.get(choice < 6 ? live.size() - 1 : random.nextInt(live.size()));
  }

  /** Walks an iterator to its end, removing some share of the elements on the way. */
  private void sweep() {
    Handle source = main;
    if (profile.kind() == Kind.MAP) {
      source =
          emit(
              steps.plain(
                  main, MAP_VIEWS.get(random.nextInt(main.size() > SWEEP_OF_VALUES ? 2 : 3))),
              main);
    }
    Handle iterator = source == null ? null : emit(steps.plain(source, ITERATOR), source);
    int share = 1 + random.nextInt(8);
    boolean asks = random.nextBoolean();
    boolean looksAhead = random.nextInt(4) == 0;
    for (int left = main.size(); iterator != null && left > 0 && !run.isOver(); left--) {
      if (asks) {
        emit(steps.plain(iterator, HAS_NEXT), iterator);
      }
      emit(steps.plain(iterator, NEXT), iterator);
      if (looksAhead) {
        emit(steps.plain(iterator, HAS_NEXT), iterator);
      }
      if (random.nextInt(8) < share) {
        emit(steps.plain(iterator, REMOVE), iterator);
      }
    }
    if (iterator != null) {
      emit(steps.plain(iterator, HAS_NEXT), iterator);
    }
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
    return run.perform(step) == null ? null : run.handle(step.id());
  }
}
