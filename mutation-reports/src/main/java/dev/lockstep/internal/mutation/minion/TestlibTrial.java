package dev.lockstep.internal.mutation.minion;

import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.mutation.plan.SuiteJournal;
import dev.lockstep.internal.mutation.plan.SuiteJournal.Event;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.testlib.TestlibCase;
import dev.lockstep.internal.testlib.TestlibRunner;
import dev.lockstep.internal.testlib.TestlibSuite;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The whole of guava-testlib, with nothing sampled or skipped, up to its first failure. */
final class TestlibTrial implements Trial {
  private final List<List<TestlibCase>> tests = new ArrayList<>();
  private final SuiteJournal journal;

  TestlibTrial(List<Profile> profiles, List<Set<String>> leftOut, SuiteJournal journal) {
    this.journal = journal;
    for (int i = 0; i < profiles.size(); i++) {
      Set<String> failing = leftOut.get(i);
      tests.add(
          Profiler.throughJavaUtil(profiles.get(i), Claims.NONE).stream()
              .flatMap(profile -> TestlibSuite.tests(profile).stream())
              .filter(test -> !failing.contains(test.name()))
              .toList());
    }
  }

  @Override
  public List<String> failingChecks(int subject) {
    List<TestlibCase> all = tests.get(subject);
    TestlibRunner.Outcome outcome = TestlibRunner.run(all, Watchdog.PATIENT, all.size());
    List<TestlibCase> failing = new ArrayList<>(outcome.avoided());
    outcome.failures().forEach(failure -> failing.add(failure.test()));
    return failing.stream().map(TestlibCase::name).toList();
  }

  @Override
  public boolean detects(String mutant, int subject) {
    var failures = TestlibRunner.run(tests.get(subject), HANG_LIMIT, 1).failures();
    if (failures.stream().anyMatch(TestlibRunner.Failure::ranAway)) {
      journal.write(Event.HUNG, mutant);
    }
    return !failures.isEmpty();
  }
}
