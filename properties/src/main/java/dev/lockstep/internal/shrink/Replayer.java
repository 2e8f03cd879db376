package dev.lockstep.internal.shrink;

import dev.lockstep.internal.interpreter.ProgramRun;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Step;
import dev.lockstep.internal.subject.Profile;
import java.util.List;
import java.util.Optional;

/** Runs programs again, and keeps count of the work so that shrinking has an end. */
public final class Replayer {
  private static final long MOST_STEPS = 1_500_000;

  /** In steps, what it costs to make a subject, and to wait for a hang. */
  private static final int START = 20;

  private static final int COSTLY = 40_000;

  private final Profile profile;
  private long spent;

  public Replayer(Profile profile) {
    this.profile = profile;
  }

  Profile profile() {
    return profile;
  }

  boolean isSpent() {
    return spent > MOST_STEPS;
  }

  ProgramRun start() {
    spent += START;
    return new ProgramRun(profile, false);
  }

  ProgramRun run(List<Step> steps) {
    return resume(start(), steps);
  }

  ProgramRun resume(ProgramRun run, List<Step> steps) {
    int known = run.violations().size();
    for (int i = 0; i < steps.size() && !run.isOver(); i++) {
      run.perform(steps.get(i));
      spent += 1 + steps.get(i).items().size();
    }
    if (run.violations().size() > known) {
      Failure failure = Failure.of(run.violations().get(run.violations().size() - 1), run);
      spent += failure.costly() ? COSTLY : failure.law() == Law.TERMINATES ? COSTLY / 10 : 0;
    }
    return run;
  }

  public List<Failure> failures(List<Step> steps) {
    return Failure.of(run(steps));
  }

  /** The same failure once more; empty if it was chance, or another thread's doing. */
  public Optional<Failure> confirm(Failure failure) {
    return failures(failure.steps()).stream().filter(failure::isLike).findFirst();
  }
}
