package dev.lockstep.bench.bugs;

import dev.lockstep.internal.guard.Deadline;
import dev.lockstep.internal.load.GuardedLoader;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.testlib.TestlibRunner;
import dev.lockstep.internal.testlib.TestlibSuite;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeoutException;

/** Runs guava-testlib's whole suite on a bug's releases, with the features that probing gives. */
final class TestlibComparison {
  /** An instance can be so slow to make that the suite would run for hours. */
  private static final Duration TIME_LIMIT = Duration.ofMinutes(1);

  /** What the suite says of a bug. */
  enum SuiteVerdict {
    FINDS("finds"),
    MISSES("misses"),
    UNFINISHED("does not finish"),
    NOT_ASKED("does not call it");

    private final String words;

    SuiteVerdict(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  private TestlibComparison() {}

  /**
   * It finds a bug if a test fails on the buggy release alone or, with no fixed one, on its method.
   */
  static SuiteVerdict of(KnownBug bug) {
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    try {
      return finds(bug) ? SuiteVerdict.FINDS : SuiteVerdict.MISSES;
    } catch (TimeoutException e) {
      return SuiteVerdict.UNFINISHED;
    } finally {
      Thread.currentThread().setContextClassLoader(own);
    }
  }

  private static boolean finds(KnownBug bug) throws TimeoutException {
    Map<String, String> failed = failures(bug, bug.buggy());
    String fixed = bug.fixed();
    if (fixed == null) {
      return failed.values().stream().anyMatch(bug.methods()::contains);
    }
    return !failed.isEmpty() && !failures(bug, fixed).keySet().containsAll(failed.keySet());
  }

  /** The operation of each failing test, by the test's name. */
  private static Map<String, String> failures(KnownBug bug, String artifact)
      throws TimeoutException {
    SubjectRequest request = bug.request(artifact);
    Map<String, String> failed = new HashMap<>();
    Deadline.within(
            TIME_LIMIT,
            () ->
                GuardedLoader.using(
                    request,
                    (subject, resolved) ->
                        TestlibRunner.run(TestlibSuite.tests(Profiler.profile(subject, resolved)))))
        .filter(outcome -> !outcome.cutShort())
        .orElseThrow(TimeoutException::new)
        .failures()
        .forEach(failure -> failed.put(failure.test().name(), failure.test().operation()));
    return failed;
  }
}
