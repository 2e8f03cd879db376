package dev.lockstep.internal.generate;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.generate.StepGenerator.Victim;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import java.util.List;
import java.util.SplittableRandom;

/** Expands a plan into steps that move the size as its shape says. */
final class ProgramGenerator {
  private static final List<Operation> OPENINGS =
      Catalog.ALL.stream().filter(each -> each.is(Mark.OPENS)).toList();
  static final Operation FROM_CONTENTS = Catalog.get("whole.create(factory)+");

  private static final Victim[] VICTIMS = {
    Victim.ELDEST, Victim.ELDEST, Victim.NEWEST, Victim.ANY, Victim.ANY
  };

  private final StepWriter writer;
  private final ProgramRun run;
  private final Profile profile;
  private final ProgramPlan plan;
  private final SplittableRandom random;

  ProgramGenerator(StepWriter writer) {
    this.writer = writer;
    this.run = writer.run;
    this.profile = run.profile();
    this.plan = writer.plan;
    this.random = writer.random;
  }

  /** Puts so many elements in, in the plainest way. */
  void startWith(int size) {
    if (profile.subject().takesContents()) {
      open(size);
    } else if (!profile.isFrozen()) {
      Operation insertion = Catalog.insertion(profile.family());
      for (int i = 0; i < Math.min(size, profile.sizeLimit()); i++) {
        writer.emit(writer.steps.inserting(writer.main(), insertion), writer.main());
      }
    }
  }

  private void fill() {
    Operation insertion = Catalog.insertion(profile.family());
    for (int i = 0;
        i < Math.min(plan.size(), profile.keys().get(0).distinct()) && !run.isOver();
        i++) {
      writer.emit(Step.of(writer.main().id(), insertion, profile.plainRow(i)), writer.main());
    }
    writer.overview();
  }

  void write() {
    if (plan.shape() == ProgramPlan.Shape.FILL) {
      fill();
      return;
    }
    int size =
        (int) Math.min(Math.min(plan.size(), writer.pool.mostKeys()), profile.sizeLimit() + 1L);
    // The shapes loop until a size is reached, which a faulty subject may never reach.
    run.endAfter(4000 + 60 * size);
    if (profile.subject().takesContents() || random.nextInt(3) == 0) {
      open(plan.shape() == ProgramPlan.Shape.TINY ? random.nextInt(size + 1) : size);
    }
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
      Operation grower, Operation shrinker, Victim victim, int calm, boolean reinserts) {}

  private Resizing resizing() {
    return new Resizing(
        writer.picker.resizer(writer.main(), Effect.INSERT, Catalog.insertion(profile.family())),
        writer.picker.resizer(writer.main(), Effect.REMOVE, Catalog.removal(profile.family())),
        VICTIMS[random.nextInt(VICTIMS.length)],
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
    // A bulk call may lay the elements out in a way of its own, such as in a balanced tree.
    Operation bulk =
        size <= StepGenerator.MOST_IN_BULK && random.nextInt(4) == 0
            ? writer.picker.bulkInsertion(writer.main())
            : null;
    if (bulk != null && size > writer.main().size()) {
      writer.emit(
          writer.steps.insertingMany(writer.main(), bulk, size - writer.main().size()),
          writer.main());
    }
    resize(size, how);
    if (random.nextInt(how.reinserts ? 8 : 2) == 0) {
      writer.walk(writer.main());
    }
    if (plan.shape() == ProgramPlan.Shape.CHURN) {
      churn(size, how);
    } else if (how.reinserts && (plan.shape() == ProgramPlan.Shape.DRAIN || random.nextBoolean())) {
      resize(size / 2, how);
      reinsert();
    }
    writer.wander(random.nextInt(plan.shape() == ProgramPlan.Shape.GROW ? 50 : 12));
    if (plan.shape() == ProgramPlan.Shape.DRAIN) {
      writer.audit();
      resize(0, how);
      writer.wander(random.nextInt(10));
    }
  }

  /**
   * A table fills up with deleted slots, a ring wraps round, and a tree shrinks and grows again.
   */
  private void churn(int size, Resizing how) {
    int depth = random.nextInt(3) == 0 ? size : 2;
    for (int left = 40 + 2 * size;
        left > 0 && writer.main().size() < 2 * size + 16 && !run.isOver(); ) {
      int removed = random.nextInt(1, depth + 1);
      resize(Math.max(0, size - removed), how);
      if (how.reinserts && random.nextInt(size) < 2 * removed) {
        reinsert();
      }
      resize(size, how);
      left -= removed;
    }
  }

  /** Starts on another instance of that size, and wanders there. */
  void visitAnother(int size) {
    open(size);
    writer.wander(random.nextInt(10, 40));
    writer.audit();
  }

  private void open(int size) {
    Operation opening =
        profile.subject().takesContents()
            ? FROM_CONTENTS
            : OPENINGS.get(random.nextInt(OPENINGS.size()));
    writer.open(writer.steps.opening(writer.main(), opening, size));
  }

  private void resize(int target, Resizing how) {
    int distance = Math.abs(target - writer.main().size());
    for (int tries = distance + distance / 2 + 2;
        tries > 0 && writer.main().size() != target && !run.isOver();
        tries--) {
      writer.emit(
          writer.main().size() < target
              ? writer.steps.inserting(writer.main(), how.grower)
              : writer.steps.removing(writer.main(), how.shrinker, how.victim),
          writer.main());
      if (random.nextInt(how.calm) == 0) {
        writer.wander(1);
      } else {
        writer.auditSometimes();
      }
    }
  }

  /** An insertion may search the table in its own way, and miss a key that a lookup finds. */
  private void reinsert() {
    Operation insertion = Catalog.insertion(profile.family());
    writer
        .main()
        .rows()
        .forEach(row -> writer.emit(Step.of(writer.main().id(), insertion, row), writer.main()));
  }
}
