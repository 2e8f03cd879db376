package dev.lockstep.bench.bugs;

import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.internal.load.GuardedLoader;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.testlib.TestlibRunner;
import dev.lockstep.internal.testlib.TestlibSuite;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs guava-testlib's whole suite on a bug's releases, with the features that probing gives. */
final class TestlibComparison {
  private TestlibComparison() {}

  /** Whether a test fails on the buggy release alone or, with no fixed one, on the bug's method. */
  static boolean finds(Bug bug) {
    Map<String, String> failed = failures(bug, bug.buggy());
    String fixed = bug.fixed();
    if (fixed == null) {
      return failed.values().stream().anyMatch(bug.methods()::contains);
    }
    return !failed.isEmpty() && !failures(bug, fixed).keySet().containsAll(failed.keySet());
  }

  /** The operation of each failing test, by the test's name. */
  private static Map<String, String> failures(Bug bug, String artifact) {
    ClaimWords claims = new ClaimWords(null, bug.traits(), List.of(), null, null);
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    Map<String, String> failed = new HashMap<>();
    GuardedLoader.using(
            new SubjectRequest(BugSearch.classPath(artifact), null, bug.create(), claims),
            (subject, resolved) ->
                TestlibRunner.run(TestlibSuite.tests(Profiler.profile(subject, resolved))))
        .failures()
        .forEach(failure -> failed.put(failure.test().name(), failure.test().operation()));
    Thread.currentThread().setContextClassLoader(own);
    return failed;
  }
}
