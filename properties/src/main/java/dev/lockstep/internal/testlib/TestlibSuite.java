package dev.lockstep.internal.testlib;

import com.google.common.collect.testing.features.Feature;
import dev.lockstep.internal.guard.Attempt;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs the guava-testlib suite that fits a subject. */
public final class TestlibSuite {
  /** The law that findings from testlib name. */
  public static final String LAW = "guava-testlib";

  private TestlibSuite() {}

  /** The second opinion: the tests that apply, with their failures weighed and folded. */
  public static TestlibResult run(Profile profile) {
    return run(profile, build(profile, Suites::sample));
  }

  private static TestlibResult run(Profile profile, Suites.Built built) {
    List<TestlibCase> tests = built.tests();
    TestlibRunner.Outcome outcome =
        TestlibRunner.run(tests.stream().filter(new Relevance(profile)::applies).toList());
    List<FailureGroup.Weighed> weighed = new ArrayList<>();
    for (TestlibRunner.Failure failure :
        outcome.failures().stream().flatMap(TestlibSuite::confirmed).toList()) {
      Severity.of(failure, profile)
          .ifPresent(level -> weighed.add(new FailureGroup.Weighed(failure, level)));
    }
    int run = outcome.run() - (outcome.failures().size() - weighed.size());
    return new TestlibResult(
        new Report.SecondOpinion(run, weighed.size(), tests.size() + built.omitted() - run),
        FailureGroup.fold(weighed),
        outcome.cutShort());
  }

  /**
   * As {@link #run}, for later. Building a suite takes longer than running it, so the executor does
   * that meanwhile, unless testlib has to call the subject for it.
   */
  public static Supplier<TestlibResult> prepare(Profile profile, Executor executor) {
    if (profile.isSorted()) {
      return () -> run(profile);
    }
    Suites suites = new Suites(profile, Features.of(profile), profile.family().type());
    CompletableFuture<Suites.Built> built = CompletableFuture.supplyAsync(suites::whole, executor);
    return () -> run(profile, built.join());
  }

  /** The tests get little time, so one that ran out of it may only be slow. */
  private static Stream<TestlibRunner.Failure> confirmed(TestlibRunner.Failure failure) {
    return failure.involves(Guard::isHang)
        ? TestlibRunner.run(List.of(failure.test()), Watchdog.PATIENT, 1).failures().stream()
        : Stream.of(failure);
  }

  /**
   * Bare testlib: every test that it derives from the subject's features, none sampled or skipped.
   * {@link TestlibRunner} runs them.
   */
  public static List<TestlibCase> tests(Profile profile) {
    return build(profile, Suites::whole).tests();
  }

  private static Suites.Built build(Profile profile, Function<Suites, Suites.Built> extent) {
    Set<Feature<?>> features = Features.of(profile);
    // Testlib calls a sorted subject while it derives range views; the plain suite needs no call.
    Optional<Suites.Built> sorted =
        profile.isSorted() && Generators.suffice(profile, Generators.WITH_MARGINS)
            ? Attempt.of(
                Watchdog.PATIENT,
                () -> extent.apply(new Suites(profile, features, profile.checkedAs())))
            : Optional.empty();
    return sorted.orElseGet(() -> new Suites(profile, features, profile.family().type()).whole());
  }
}
