package dev.lockstep.internal.generate;

import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.RefusalExperiment;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.oracle.Expectation;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import dev.lockstep.report.Level;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Writes the steps of one action chain. A user's actions go on using the reference, so it makes no
 * step after which the oracle might stop following the subject.
 */
public final class ChainWriter {
  private static final int SPREAD = 12;
  private static final Set<Variant> HARMLESS =
      EnumSet.of(
          Variant.PLAIN,
          Variant.ALIAS,
          Variant.ECHO,
          Variant.PICKY,
          Variant.THROWS,
          Variant.GROWABLE,
          Variant.OTHER_CONTAINER,
          Variant.OTHER_KEY,
          Variant.OTHER_VALUE,
          Variant.SHORTER);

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
    ProgramPlan plan =
        new ProgramPlan(
            ProgramPlan.Shape.GROW, SPREAD, 8, 1 << 20, true, move.seed(), CodeConstants.NONE);
    StepWriter writer = new StepWriter(run, plan, keys, Set.of(), random);
    writer.confine(this::keepsInStep);
    writer.steps.adopt(
        writer.main().rows().stream()
            .filter(
                item -> item.key() == null || profile.keys().get(0).type().isInstance(item.key()))
            .toList());
    writer.steps.startKeysAt(writer.main().size());
    writer.steps.startIdsAfter(lastId);
    switch (move.aim()) {
      case WANDER -> writer.wander(move.count());
      case WALK -> writer.walk(writer.main());
      case RESIZE ->
          new ProgramGenerator(writer, plan, random)
              .resizeTo(Math.min(move.count(), profile.sizeLimit()));
    }
    lastId = writer.steps.lastId();
  }

  private boolean keepsInStep(Step step) {
    Expectation expectation =
        HARMLESS.contains(step.variant()) && takesItsNulls(step) ? run.expectation(step) : null;
    if (expectation == null || !expectation.leavesContentsKnown()) {
      return false;
    }
    Call call = expectation.call();
    Operation operation = call.operation();
    boolean writesOnAGuess =
        operation.effect() != Effect.READ
            && !call.handle().has(Facet.WHOLE)
            && expectation.law().level(profile.traits()) == Level.NOTE;
    boolean mayFailMidway =
        operation.isBulk()
            && operation.effect().stores()
            && (call.handle().isNarrowed() || RefusalExperiment.refusal(profile, step).isPresent());
    // From Java 21 on, every list inherits a reversed view that has faults of the JDK's.
    boolean reversesAList = profile.family().isSequence() && operation.name().equals("reversed");
    return !writesOnAGuess && !mayFailMidway && !reversesAList;
  }

  /** A user's action may not expect a null that the subject was only seen to take. */
  private boolean takesItsNulls(Step step) {
    Traits traits = profile.traits();
    return (!step.namesNull(Row.KEY) || traits.promises(Trait.NULL_KEYS))
        && (!profile.family().hasValues()
            || !step.namesNull(Row.VALUE)
            || traits.promises(Trait.NULL_VALUES));
  }
}
