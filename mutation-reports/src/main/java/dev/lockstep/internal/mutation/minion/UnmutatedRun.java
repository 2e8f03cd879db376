package dev.lockstep.internal.mutation.minion;

import dev.lockstep.internal.mutation.minion.KnownFaults.Lane;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.subject.Profile;
import java.util.Set;

/** Follows a seed's programs without mutation, and notes what fails. */
final class UnmutatedRun implements ProgramSequence.Observer {
  /** Each takes a time limit. Mutants are not tried on programs past the last of them. */
  private static final int MOST_COSTLY = 5;

  private final Profile profile;
  private final Lane lane;
  private final long budget;
  private final KnownFaults known;
  private final Set<String> ids;
  private int costly;

  UnmutatedRun(Profile profile, Lane lane, long budget, KnownFaults known, Set<String> ids) {
    this.profile = profile;
    this.lane = lane;
    this.budget = budget;
    this.known = known;
    this.ids = ids;
  }

  @Override
  public long limit() {
    return costly < MOST_COSTLY ? budget : 0;
  }

  /** With a mutant, the last program may start sooner and so get further. */
  @Override
  public boolean cutsShort() {
    return false;
  }

  @Override
  public boolean skips(int program) {
    known.reached(lane, program + 1);
    return false;
  }

  @Override
  public void failed(int program, long steps, Failure failure) {
    costly += failure.costly() ? 1 : 0;
    known.add(lane, program, failure);
    ProgramSequence.examine(profile, failure).ifPresent(fault -> ids.add(fault.id()));
  }

  @Override
  public void halted(int program, long steps, String law) {
    known.reached(lane, program);
    ids.add(law + "/after " + steps + " steps of seed " + lane.seed());
  }
}
