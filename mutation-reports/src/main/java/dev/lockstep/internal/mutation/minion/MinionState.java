package dev.lockstep.internal.mutation.minion;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.mutation.plan.MutationPlan;
import dev.lockstep.internal.mutation.plan.MutationWorkspace;
import dev.lockstep.internal.mutation.plan.Suite;
import dev.lockstep.internal.mutation.plan.SuiteJournal;
import dev.lockstep.internal.mutation.plan.SuiteJournal.Event;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Profile;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The state of one of PIT's JVMs. It is made before the first mutant goes in: traits probed on a
 * mutant would excuse the very fault that the mutant has.
 */
final class MinionState {
  private static @Nullable MinionState instance;

  private final MutationPlan plan;
  private final SuiteJournal journal;
  private final List<Profile> profiles;
  private final @Nullable Trial trial;
  private @Nullable String mutant;

  private MinionState(MutationWorkspace workspace, Suite suite) {
    plan = workspace.plan();
    journal = workspace.journal(suite);
    profiles = plan.subjects().stream().map(MinionState::profile).toList();
    List<Set<String>> leftOut = plan.subjects().stream().map(this::leftOut).toList();
    trial =
        switch (suite) {
          case LOCKSTEP -> new ModelTrial(workspace, profiles, leftOut);
          case TESTLIB -> new TestlibTrial(profiles, leftOut, journal);
          case TESTS -> null;
        };
  }

  static synchronized MinionState get() {
    if (instance == null) {
      instance =
          new MinionState(
              MutationWorkspace.current().orElseThrow(), MutationWorkspace.currentSuite());
    }
    return instance;
  }

  private static Profile profile(SubjectRequest request) {
    // PIT swaps its mutants into the classes of this loader.
    ClassLoader loader = ClassLoader.getSystemClassLoader();
    return Profiler.profile(request.subject(loader), request.resolvedClaims(loader));
  }

  private Set<String> leftOut(SubjectRequest subject) {
    return journal.read(Event.LEFT_OUT).stream()
        .filter(fields -> fields.get(0).equals(label(subject)))
        .map(fields -> fields.get(1))
        .collect(Collectors.toSet());
  }

  private static String label(SubjectRequest subject) {
    return subject.name().replaceAll("\\p{Cntrl}", " ");
  }

  int subjectCount() {
    return trial == null ? 0 : profiles.size();
  }

  List<Profile> profiles() {
    return profiles;
  }

  synchronized void begin(String next) {
    mutant = next;
    journal.write(Event.BEGAN, next);
  }

  /** Whether this subject's test fails. With no mutant in, PIT is recording coverage. */
  synchronized boolean run(int subject) {
    Trial suite = requireNonNull(trial);
    if (mutant != null) {
      return suite.detects(mutant, subject);
    }
    for (String check : suite.failingChecks(subject)) {
      journal.write(Event.LEFT_OUT, label(plan.subjects().get(subject)), check);
    }
    return false;
  }
}
