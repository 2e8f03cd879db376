package dev.lockstep.internal.mutation.minion;

import dev.lockstep.internal.cost.CostLaws;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.internal.mutation.minion.KnownFaults.Lane;
import dev.lockstep.internal.mutation.plan.MutationPlan;
import dev.lockstep.internal.mutation.plan.MutationWorkspace;
import dev.lockstep.internal.mutation.plan.Suite;
import dev.lockstep.internal.mutation.plan.SuiteJournal;
import dev.lockstep.internal.mutation.plan.SuiteJournal.Event;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.report.Finding;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Lockstep's models: one search per seed tells every law that a mutant breaks, and how soon. */
final class ModelTrial implements Trial {
  private static final Duration HANG_LIMIT_ONCE_SEEN = Duration.ofMillis(50);

  private final MutationWorkspace workspace;
  private final MutationPlan plan;
  private final SuiteJournal journal;
  private final List<Profile> profiles;
  private final List<Set<String>> leftOut;
  private final KnownFaults known;

  private MutantProgress progress;
  private boolean stuck;

  ModelTrial(MutationWorkspace workspace, List<Profile> profiles, List<Set<String>> leftOut) {
    this.workspace = workspace;
    this.plan = workspace.plan();
    this.journal = workspace.journal(Suite.LOCKSTEP);
    this.profiles = profiles;
    this.leftOut = leftOut;
    this.known = workspace.load(KnownFaults.class).orElseGet(KnownFaults::new);
    this.progress = new MutantProgress("", plan, journal);
  }

  @Override
  public List<String> failingChecks(int subject) {
    Profile profile = profiles.get(subject);
    Set<String> ids = new TreeSet<>();
    for (long seed : plan.seeds()) {
      UnmutatedRun baseline =
          new UnmutatedRun(profile, new Lane(subject, seed), plan.budget(), known, ids);
      new ProgramSequence(profile, seed, baseline).run(Watchdog.PATIENT);
    }
    CostLaws.check(profile).forEach(finding -> ids.add(finding.id()));
    workspace.save(known);
    return List.copyOf(ids);
  }

  @Override
  public boolean detects(String mutant, int subject) {
    if (!progress.mutant.equals(mutant)) {
      progress = new MutantProgress(mutant, plan, journal);
      // MutantReset ends a JVM that still has a stuck thread, so there is none now.
      stuck = false;
    }
    for (long seed : plan.seeds()) {
      search(new Lane(subject, seed));
    }
    // The cost laws are slow, so they run only on a mutant that no program has detected.
    if (!progress.isDetected()) {
      for (Finding finding : CostLaws.check(profiles.get(subject))) {
        if (counts(subject, finding.law(), finding.id())) {
          plan.seeds().forEach(seed -> progress.broke(finding.law(), seed, plan.budget()));
        }
      }
    }
    return progress.isDetected();
  }

  private void search(Lane lane) {
    if (stuck) {
      return;
    }
    Profile profile = profiles.get(lane.subject());
    Duration limit = progress.hasHung() ? HANG_LIMIT_ONCE_SEEN : HANG_LIMIT;
    try {
      stuck = !new ProgramSequence(profile, lane.seed(), new Watch(lane, progress)).run(limit);
    } catch (RuntimeException e) {
      journal.write(Event.CRASHED, progress.mutant, e + " at " + List.of(e.getStackTrace()));
    }
  }

  private boolean counts(int subject, String law, String id) {
    ClaimWords claims = plan.subjects().get(subject).claims();
    List<String> denied = claims.deniedTraits();
    return !claims.lawsOff().contains(law)
        && !leftOut.get(subject).contains(id)
        && Stream.of(Law.values())
            .filter(each -> each.id().equals(law))
            .flatMap(each -> Stream.ofNullable(each.trait()))
            .map(Trait::id)
            .noneMatch(denied::contains);
  }

  private final class Watch implements ProgramSequence.Observer {
    private final Lane lane;
    private final MutantProgress progress;
    private final Set<List<Object>> counted = new HashSet<>();

    Watch(Lane lane, MutantProgress progress) {
      this.lane = lane;
      this.progress = progress;
    }

    @Override
    public long limit() {
      return progress.limit(lane.seed());
    }

    @Override
    public boolean cutsShort() {
      return true;
    }

    @Override
    public int programs() {
      return known.programs(lane);
    }

    @Override
    public boolean skips(int program) {
      return known.isCostly(lane, program);
    }

    @Override
    public void failed(int program, long steps, Failure failure) {
      // Blame takes several replays, so it is worked out once for each law and call.
      List<Object> sighting = List.of(failure.law(), failure.operation());
      if (known.has(lane, program, failure) || counted.contains(sighting)) {
        return;
      }
      ProgramSequence.examine(profiles.get(lane.subject()), failure)
          .filter(fault -> counts(lane.subject(), fault.law().id(), fault.id()))
          .ifPresent(
              fault -> {
                counted.add(sighting);
                progress.broke(fault.law().id(), lane.seed(), steps);
              });
    }

    @Override
    public void halted(int program, long steps, String law) {
      progress.broke(law, lane.seed(), steps);
    }
  }
}
