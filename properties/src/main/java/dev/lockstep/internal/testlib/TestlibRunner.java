package dev.lockstep.internal.testlib;

import com.google.common.base.Throwables;
import dev.lockstep.internal.guard.Attempt;
import dev.lockstep.internal.guard.Deadline;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.Watchdog;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs testlib's tests so that a subject that hangs, exits or overflows only fails them. */
public final class TestlibRunner {
  /** Each costs a second or the whole heap, and by then the verdict is plain. */
  private static final int MOST_RUNAWAYS = 2;

  /** A test and what it threw. */
  public record Failure(TestlibCase test, Throwable thrown) {
    /** Whether it never ended, or ended only when the heap was full. */
    public boolean ranAway() {
      return involves(each -> Guard.isHang(each) || each instanceof OutOfMemoryError);
    }

    /** Testlib often wraps what the subject threw. */
    boolean involves(Predicate<Throwable> sought) {
      return chain().stream().anyMatch(sought);
    }

    List<Throwable> chain() {
      try {
        return Throwables.getCausalChain(thrown);
      } catch (IllegalArgumentException circular) {
        return List.of(thrown);
      }
    }
  }

  /**
   * How a run went.
   *
   * @param avoided the tests that did not run, as they came after a runaway or the last failure
   * @param cutShort whether the time ran out
   */
  public record Outcome(
      int run, List<Failure> failures, List<TestlibCase> avoided, boolean cutShort) {}

  private final List<TestlibCase> tests;
  private final int mostFailures;
  private final List<Failure> failures = new ArrayList<>();
  private final Set<OperationFamily> runaways = new HashSet<>();
  private final List<TestlibCase> avoided = new ArrayList<>();
  private int next;
  private int run;
  private @Nullable TestlibCase running;

  private TestlibRunner(List<TestlibCase> tests, int mostFailures) {
    this.tests = tests;
    this.mostFailures = mostFailures;
  }

  public static Outcome run(List<TestlibCase> tests) {
    return run(tests, Attempt.BRIEF, Integer.MAX_VALUE);
  }

  /** As {@link #run(List)}, with this much time for each call, and only up to so many failures. */
  public static Outcome run(List<TestlibCase> tests, Duration hangLimit, int mostFailures) {
    TestlibRunner runner = new TestlibRunner(tests, mostFailures);
    boolean finished = false;
    while (!finished) {
      try {
        finished = Watchdog.run(hangLimit, runner::runRemaining);
      } catch (Deadline.PassedException e) {
        return runner.outcome(true);
      } catch (Error late) {
        // The stop that was meant for a test may land just after it.
        if (!Guard.isHang(late)) {
          throw late;
        }
      }
      runner.giveUpOnRunning();
    }
    return runner.outcome(false);
  }

  private void runRemaining() {
    for (TestlibCase test = take(); test != null; test = take()) {
      Guard.beat();
      Throwable thrown = test.run();
      // Ends a thread that was given up on, should it ever come back.
      Guard.beat();
      record(test, thrown);
    }
  }

  private synchronized @Nullable TestlibCase take() {
    while (next < tests.size()
        && runaways.size() < MOST_RUNAWAYS
        && failures.size() < mostFailures) {
      TestlibCase test = tests.get(next++);
      if (runaways.isEmpty() || !runaways.contains(OperationFamily.of(test.call()))) {
        running = test;
        return test;
      }
      avoided.add(test);
    }
    return null;
  }

  private synchronized void record(TestlibCase test, @Nullable Throwable thrown) {
    running = null;
    run++;
    if (thrown != null) {
      Failure failure = new Failure(test, thrown);
      failures.add(failure);
      if (failure.ranAway()) {
        runaways.add(OperationFamily.of(test.call()));
      }
    }
  }

  private synchronized void giveUpOnRunning() {
    if (running != null) {
      record(running, new Guard.Hang());
    }
  }

  private synchronized Outcome outcome(boolean cutShort) {
    avoided.addAll(tests.subList(next, tests.size()));
    return new Outcome(run, List.copyOf(failures), avoided, cutShort);
  }
}
