package dev.lockstep.internal.pairing;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.catalog.Audit;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.StepResult;
import dev.lockstep.internal.execution.ThrowSite;
import dev.lockstep.internal.execution.Violation;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import dev.lockstep.report.Level;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes one call of a would-be operation on a small instance, and has the oracle judge it. */
final class PairingTrial {
  private static final Operation CREATE = Catalog.get("whole.create(factory)+");

  private static final int MOST_REMOVED = 2;

  /** The id of the other instance, in a call that combines two. */
  private static final int SIBLING = 2;

  /** How a trial ended. */
  enum Verdict {
    FITS,
    /** It was to change nothing here and did not, as any method might. */
    FITS_IDLY,
    DIFFERS,
    /** The call is not defined here, or it hung or crashed, which no method means to. */
    SAYS_NOTHING
  }

  /** The verdict, with what the call returned. */
  record Result(Verdict verdict, @Nullable Object value) {
    static final Result NOTHING = new Result(Verdict.SAYS_NOTHING, null);
  }

  private final Profile profile;
  private final Operation operation;
  private final Set<Situation> hanging;

  /** Takes the situations in which the method is known to hang, and adds to them. */
  PairingTrial(Profile base, Operation operation, Set<Situation> hanging) {
    this.profile = base.with(Repertoire.of(base).plus(List.of(operation), Map.of()));
    this.operation = operation;
    this.hanging = hanging;
  }

  Result run(Situation situation, int trial) {
    if (hanging.contains(situation)
        || (situation != Situation.PRESENT
            && operation.params().isEmpty()
            && situation != Situation.TIE)) {
      return Result.NOTHING;
    }
    return Experiments.attempt(() -> Optional.of(play(situation, trial))).orElse(Result.NOTHING);
  }

  private Result play(Situation situation, int trial) {
    // Each trial has another size, so that a table grows in one of them at most. The step is even,
    // so that an absent key still comes with either truth value.
    List<Row> items = items(profile, Situation.HELD + 2 * trial + Situation.SPARE, trial);
    ProgramRun run = new ProgramRun(profile);
    List<Row> contents = situation.contents(items, profile, operation);
    Handle main = filled(run, profile.subject().takesContents() ? 1 : Step.ROOT, contents);
    if (main == null || main.size() < Situation.HELD || !run.violations().isEmpty()) {
      return Result.NOTHING;
    }
    List<Row> held = profile.has(Profile.Habit.PREFILLED) ? main.rows() : contents;
    List<Row> spare = items.subList(contents.size(), items.size());
    boolean combines = operation.params().contains(Param.SIBLING);
    List<Row> given =
        combines || operation.isBulk()
            ? situation.many(held, spare)
            : situation.few(held, spare).map(few -> few.subList(0, operation.rows())).orElse(null);
    if (given == null || (combines && filled(run, SIBLING, given) == null)) {
      return Result.NOTHING;
    }
    Step step =
        Step.of(
                Step.UNNAMED,
                main.id(),
                operation,
                given,
                Variant.PLAIN,
                situation.first,
                situation.second)
            .withResults(any -> SIBLING);
    if (situation == Situation.CHANGED && removesOneOfAList()) {
      // Once the first has gone, a place in a ring buffer is no longer an index.
      run.perform(step.withRows(List.of(held.get(0))));
      if (!run.violations().isEmpty()) {
        return Result.NOTHING;
      }
    }
    List<Row> before = main.rows();
    StepResult result = run.violations().isEmpty() ? run.perform(step) : null;
    if (result == null) {
      return Result.NOTHING;
    } else if (result.outcome() == Outcome.Stopped.TIMED_OUT) {
      hanging.add(situation);
      return Result.NOTHING;
    } else if (run.violations().stream()
        .map(Violation::thrown)
        .anyMatch(thrown -> thrown != null && !ThrowSite.isDeliberate(thrown))) {
      return Result.NOTHING;
    }
    // Taking out much at once moves what stays, which is where faults are and meanings do not
    // differ.
    if ((combines || operation.isBulk()) && main.size() < held.size() - MOST_REMOVED) {
      return new Result(Verdict.SAYS_NOTHING, result.outcome().value());
    }
    boolean fits =
        run.violations().isEmpty()
            && result.ruling().licence() == null
            && !main.isRetired()
            && leavesRightContents(run, main);
    boolean idle =
        operation.effect() != Effect.READ
            && operation.law() != Law.UPKEEP
            && main.rows().equals(before);
    return new Result(
        !fits ? Verdict.DIFFERS : idle ? Verdict.FITS_IDLY : Verdict.FITS,
        result.outcome().value());
  }

  private boolean removesOneOfAList() {
    return profile.family().isSequence()
        && operation.effect() == Effect.REMOVE
        && !operation.isBulk()
        && operation.rows() == 1;
  }

  /** An order that is only inferred says nothing against a meaning that does not count on it. */
  private boolean leavesRightContents(ProgramRun run, Handle main) {
    Audit.of(main.store(), List.of()).forEach(run::perform);
    return run.violations().stream()
        .allMatch(
            each ->
                each.isOfOrderAlone()
                    && operation.law() != Law.INDEXED_ORDER
                    && profile.family().isKeyed()
                    && each.law().level(profile.traits()) == Level.NOTE);
  }

  static List<Row> items(Profile profile, int count, int trial) {
    return Experiments.items(
        profile.keys().get(0),
        profile.family().hasValues() ? profile.values().get(0) : null,
        count,
        trial);
  }

  /** The instance of that id, which is made unless it is the subject itself; null if that fails. */
  static @Nullable Handle filled(ProgramRun run, int id, List<Row> items) {
    boolean atOnce = run.profile().subject().takesContents();
    if (run.handle(id) == null) {
      run.perform(Step.of(id, Step.ROOT, CREATE, atOnce ? items : List.of(), Variant.PLAIN));
    }
    for (Row item : atOnce || run.profile().isFrozen() ? List.<Row>of() : items) {
      run.perform(Step.of(id, Catalog.insertion(run.profile().family()), item));
    }
    return run.handle(id);
  }
}
