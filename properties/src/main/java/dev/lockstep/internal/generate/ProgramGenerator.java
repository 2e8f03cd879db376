package dev.lockstep.internal.generate;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.Site;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Row;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** Expands a plan into steps that move the size as its shape says. */
final class ProgramGenerator {
  private static final List<Operation> OPENINGS =
      Catalog.ALL.stream().filter(each -> each.is(Mark.OPENS)).toList();
  static final Operation FROM_CONTENTS = Catalog.get("whole.create(factory)+");

  /** On a long way from one size to another, its own methods are asked at each multiple of this. */
  private static final int ASKING_GAP = 33;

  private final StepWriter writer;
  private final ProgramRun run;
  private final Profile profile;
  private final ProgramPlan plan;
  private final SplittableRandom random;

  ProgramGenerator(StepWriter writer, ProgramPlan plan, SplittableRandom random) {
    this.writer = writer;
    this.run = writer.run;
    this.profile = run.profile();
    this.plan = plan;
    this.random = random;
  }

  static void write(ProgramRun run, ProgramPlan plan, Set<Site> avoided) {
    SplittableRandom random = new SplittableRandom(plan.seed());
    KeyPool.Choice keys = KeyPool.Choice.of(run.profile(), plan.size(), random);
    ProgramGenerator generator =
        new ProgramGenerator(new StepWriter(run, plan, keys, avoided, random), plan, random);
    if (plan.shape() == ProgramPlan.Shape.FILL) {
      generator.fill();
    } else {
      generator.write();
    }
  }

  private void fill() {
    ElementType keys = profile.keys().get(0);
    Operation insertion = Catalog.insertion(profile.family());
    for (int i = 0; i < Math.min(plan.size(), keys.distinct()) && !run.isOver(); i++) {
      Object value = profile.family().hasValues() ? profile.values().get(0).nth(i) : null;
      writer.emit(
          Step.of(writer.main().id(), insertion, Row.of(keys.nth(i), value)), writer.main());
    }
    writer.overview();
  }

  private void write() {
    int size =
        (int) Math.min(Math.min(plan.size(), writer.pool.mostKeys()), profile.sizeLimit() + 1L);
    // The shapes loop until a size is reached, which a faulty subject may never reach.
    run.endAfter(4000 + 60 * size);
    open(size);
    if (plan.shape() == ProgramPlan.Shape.TINY || profile.isFrozen()) {
      writer.wander(4 + random.nextInt(36));
    } else {
      follow(size, resizing());
    }
    writer.audit();
  }

  /**
   * How a program moves the size.
   *
   * @param calm one step in so many is a random one
   * @param reinserts whether the keys that stay are inserted again after others are removed
   */
  private record Resizing(
      Operation grower, Operation shrinker, boolean eldestFirst, int calm, boolean reinserts) {}

  private Resizing resizing() {
    return new Resizing(
        writer.picker.resizer(writer.main(), Effect.INSERT, Catalog.insertion(profile.family())),
        writer.picker.resizer(writer.main(), Effect.REMOVE, Catalog.removal(profile.family())),
        random.nextInt(4) == 0,
        1 << random.nextInt(1, 6),
        profile.family().isKeyed() && random.nextBoolean());
  }

  /** Goes on from any state to this size, and perhaps inserts again the keys that are left. */
  void resizeTo(int size) {
    Resizing how = resizing();
    resize(size, how);
    if (how.reinserts) {
      reinsert();
    }
  }

  private void follow(int size, Resizing how) {
    resize(size, how);
    if (random.nextInt(how.reinserts ? 8 : 2) == 0) {
      writer.walk(writer.main());
    }
    switch (plan.shape()) {
      case CHURN -> {
        for (int turn = 40 + 2 * size;
            turn > 0 && writer.main().size() < 2 * size + 16 && !run.isOver();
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
        writer.wander(random.nextInt(12));
        writer.audit();
        resize(0, how);
      }
      default -> {}
    }
    writer.wander(random.nextInt(plan.shape() == ProgramPlan.Shape.GROW ? 50 : 10));
  }

  private void open(int size) {
    Operation opening =
        profile.subject().takesContents()
            ? FROM_CONTENTS
            : random.nextInt(3) == 0 ? OPENINGS.get(random.nextInt(OPENINGS.size())) : null;
    if (opening != null) {
      int count = plan.shape() == ProgramPlan.Shape.TINY ? random.nextInt(size + 1) : size;
      writer.open(writer.steps.opening(writer.main(), opening, count));
    }
  }

  private void resize(int target, Resizing how) {
    int distance = Math.abs(target - writer.main().size());
    for (int tries = distance + distance / 2 + 2;
        tries > 0 && writer.main().size() != target && !run.isOver();
        tries--) {
      writer.emit(
          writer.main().size() < target
              ? writer.steps.inserting(writer.main(), how.grower)
              : writer.steps.removing(writer.main(), how.shrinker, how.eldestFirst),
          writer.main());
      if (random.nextInt(how.calm) == 0) {
        writer.wander(1);
      } else {
        writer.auditSometimes();
      }
      if (writer.main().size() > 0
          && writer.main().size() % ASKING_GAP == 0
          && distance > ASKING_GAP) {
        writer.askOwn(2);
      }
    }
  }

  /** An insertion may search the table in its own way, and miss a key that a lookup finds. */
  private void reinsert() {
    Operation insertion = Catalog.insertion(profile.family());
    writer
        .main()
        .rows()
        .forEach(item -> writer.emit(Step.of(writer.main().id(), insertion, item), writer.main()));
  }
}
