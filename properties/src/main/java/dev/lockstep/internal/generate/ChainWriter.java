package dev.lockstep.internal.generate;

import dev.lockstep.internal.catalog.Audit;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Writes the steps of an action chain on one instance, with the generator that a check uses. */
public final class ChainWriter {
  private static final int SPREAD = 6;

  private final ProgramRun run;
  private final Profile profile;
  private KeyPool.@Nullable Choice keys;
  private int lastId = Step.ROOT;

  public ChainWriter(ProgramRun run) {
    this.run = run;
    this.profile = run.profile();
  }

  /**
   * No view or iterator outlives its move, as the oracle does not see what a user's action does.
   */
  public void play(Actions.Move move) {
    SplittableRandom random = new SplittableRandom(move.seed());
    if (keys == null) {
      keys = KeyPool.Choice.ofFirstTypes(profile, random);
    }
    ProgramPlan plan = ProgramPlan.draw(ProgramPlan.Shape.GROW, SPREAD, random);
    StepWriter writer = new StepWriter(run, plan, keys, Set.of(), random);
    // From Java 21 on, the JDK's own lists fail in their reversed view, and a chain has no
    // baseline.
    writer.confine(
        step -> !profile.family().isSequence() || !step.operation().name().equals("reversed"));
    Class<?> type = profile.keys().get(0).type();
    List<Row> held = writer.main().rows();
    writer.steps.adopt(
        held.stream().filter(row -> row.key() == null || type.isInstance(row.key())).toList());
    writer.steps.startKeysAt(held.size() + random.nextInt(held.size() + 1));
    writer.steps.startIdsAfter(lastId);
    ProgramGenerator generator = new ProgramGenerator(writer);
    int size = Math.min(move.count(), Math.min(profile.sizeLimit(), writer.pool.mostKeys()));
    switch (move.aim()) {
      case WANDER -> writer.wander(move.count());
      case WALK -> writer.walk(writer.main());
      case RESIZE -> generator.resizeTo(size);
      case OPEN -> generator.visitAnother(size);
      case COMPARE -> writer.audit();
    }
    // A wrong size should show in the move that has caused it, and asking heals no lazy state.
    Handle whole = run.stores().get(0).whole();
    writer.emit(Audit.overview(whole).get(0), whole);
    lastId = writer.steps.lastId();
  }
}
