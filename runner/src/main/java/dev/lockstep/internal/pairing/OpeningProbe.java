package dev.lockstep.internal.pairing;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.catalog.Audit;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.dialect.Pairing;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Decides which constructors a program may start with, given the subject's own methods. An int may
 * as well be the number that stands for "absent" as a capacity.
 */
final class OpeningProbe {
  private static final int HINT = 7;
  private static final int FILLED = 20;

  private OpeningProbe() {}

  static Profile refined(Profile profile, List<Pairing> pairings) {
    if (profile.adaptation() == null) {
      boolean hasSentinels = pairings.stream().anyMatch(each -> each.absent() != null);
      return !hasSentinels || opensAlike(profile) ? profile : profile.withoutConstructors();
    }
    boolean plain =
        Constructors.find(profile.type())
            .map(Subject::of)
            .filter(made -> Objects.equals(made.source(), profile.subject().source()))
            .isPresent();
    if (!plain || profile.updatesReturn() || profile.sizeLimit() < Integer.MAX_VALUE) {
      return profile;
    }
    Set<Profile.Habit> habits = EnumSet.of(Profile.Habit.DEFAULT_CONSTRUCTED);
    Constructors.find(profile.type(), int.class)
        .ifPresent(found -> habits.add(Profile.Habit.CAPACITY_CONSTRUCTOR));
    Constructors.find(profile.type(), int.class, float.class)
        .ifPresent(found -> habits.add(Profile.Habit.LOAD_FACTOR_CONSTRUCTOR));
    Profile constructed = profile.with(profile.traits(), habits);
    return opensAlike(constructed) ? constructed : profile;
  }

  private static boolean opensAlike(Profile profile) {
    return Catalog.ALL.stream()
        .filter(
            each ->
                each.params().contains(Param.CONSTRUCTOR) || each.params().contains(Param.MAKER))
        .allMatch(
            opening ->
                IntStream.range(
                        0, opening.params().contains(Param.MAKER) ? profile.makers().size() : 1)
                    .allMatch(
                        maker -> Experiments.shows(() -> opensAlike(profile, opening, maker))));
  }

  /**
   * The instance must take more than its hint, and then equal a usual one and answer as that does.
   */
  private static boolean opensAlike(Profile profile, Operation opening, int maker) {
    ProgramRun run = new ProgramRun(profile);
    run.perform(Step.of(1, Step.ROOT, opening, List.of(), Variant.PLAIN, HINT, maker));
    Handle made = run.handle(1);
    if (made == null) {
      return true;
    }
    List<Row> items = PairingTrial.items(profile, FILLED + 1, 0);
    PairingTrial.filled(run, made.id(), items.subList(0, FILLED));
    PairingTrial.filled(run, Step.ROOT, items.subList(0, FILLED));
    Audit.overview(made).forEach(run::perform);
    for (Operation own : Repertoire.of(profile).operations()) {
      if (own.law() == Law.EQUALITY || (own.law() == Law.LOOKUP && own.rows() == 1)) {
        run.perform(Step.of(made.id(), own, items.get(FILLED)).withResults(any -> Step.ROOT));
      }
    }
    return run.violations().stream().noneMatch(each -> each.law().isContract())
        && run.ownRefusal() == null;
  }
}
