package dev.lockstep.internal.generate;

import dev.lockstep.internal.catalog.Audit;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.Site;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Profile;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * A program that calls methods without a meaning, with ordinary steps between them.
 *
 * @param wanted the operation that it is sure to try
 * @param brief whether it tries only that one, on a few elements
 */
public record UnmodelledProgram(Operation wanted, boolean brief, long seed) implements Recipe {
  private static final int TRIES = 4;
  private static final int MOST_CALLS = 24;
  private static final int MOST_INSTANCES = 8;

  /** Each size is drawn as often as it is listed. */
  private static final int[] SIZES = {2, 2, 2, 6, 6, 6, 6, 6, 6, 6, 12, 12, 12, 20, 40, 80};

  private static final int LARGE = 1100;
  private static final int LARGE_ODDS = 100;

  @Override
  public void write(ProgramRun run, Set<Site> avoided) {
    SplittableRandom random = new SplittableRandom(seed);
    Profile profile = run.profile();
    int size =
        brief
            ? 5
            : random.nextInt(
                1
                    + (random.nextInt(LARGE_ODDS) == 0
                        ? LARGE
                        : SIZES[random.nextInt(SIZES.length)]));
    ProgramPlan plan = ProgramPlan.open(size + 2, !brief && random.nextInt(4) == 0, seed);
    KeyPool.Choice keys =
        brief
            ? KeyPool.Choice.plain(profile.keys().get(0), profile.values().get(0))
            : KeyPool.Choice.of(profile, size, random);
    StepWriter writer = new StepWriter(run, plan, keys, avoided, random);
    new ProgramGenerator(writer).startWith(size);
    // Nothing says what such a method does to a view or an iterator, so there is none.
    writer.confine(
        step ->
            step.operation().result() != Operation.Result.HANDLE
                || step.operation().law() == Law.COPY);
    List<Operation> others = Repertoire.of(profile).unmodelled();
    for (int left = brief ? 0 : random.nextInt(MOST_CALLS); left > 0 && !run.isOver(); left--) {
      writer.wander(random.nextInt(2));
      Operation operation =
          random.nextInt(4) == 0 ? wanted : others.get(random.nextInt(others.size()));
      if (!operation.is(Operation.Mark.RARE) && run.stores().size() < MOST_INSTANCES) {
        call(writer, operation, random);
      }
    }
    for (int tries = 0; tries < TRIES && !call(writer, wanted, random); tries++) {}
    if (!brief && !wanted.is(Operation.Mark.RARE)) {
      writer.wander(random.nextInt(6));
    }
    writer.audit();
  }

  /** False if the call was not made. */
  private static boolean call(StepWriter writer, Operation operation, SplittableRandom random) {
    List<Handle> open =
        writer.run.stores().stream()
            .map(Store::whole)
            .filter(
                each ->
                    !each.isRetired()
                        && each.id() >= writer.main().id()
                        && Repertoire.offers(each, operation))
            .toList();
    if (open.isEmpty()) {
      return false;
    }
    Handle receiver = open.get(random.nextBoolean() ? 0 : random.nextInt(open.size()));
    Step step = writer.steps.any(receiver, operation);
    if (StepGenerator.takesSibling(operation)
        && (step.result() == receiver.id() || random.nextBoolean())) {
      int sibling = writer.openSibling(receiver, operation);
      step = step.withResults(any -> sibling);
    }
    int before = writer.run.steps().size();
    writer.follow(step, receiver);
    if (writer.run.steps().size() == before) {
      return false;
    }
    for (Handle each : Arrays.asList(receiver, writer.run.handle(step.id()))) {
      if (each != null) {
        Audit.overview(each).forEach(read -> writer.emit(read, each));
      }
    }
    return true;
  }
}
