package dev.lockstep.internal.stress.run;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.jvm.TemporaryFolder;
import dev.lockstep.internal.stress.explore.LincheckEngine;
import dev.lockstep.internal.stress.judge.RaceLaw;
import dev.lockstep.internal.stress.plan.RaceOrder;
import dev.lockstep.internal.stress.plan.RaceSubject;
import dev.lockstep.internal.stress.plan.Screening;
import dev.lockstep.internal.stress.result.EngineResult;
import dev.lockstep.internal.stress.result.RaceFailure;
import dev.lockstep.internal.stress.result.StressReport;
import dev.lockstep.internal.stress.result.StressWorkspace;
import dev.lockstep.internal.stress.sample.JcstressEngine;
import dev.lockstep.internal.stress.sample.SampleBudget;
import dev.lockstep.internal.stress.scenario.GrowthProbe;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.ScenarioText;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Races one subject.
 *
 * @param jvmArgs what a JVM needs in order to run the subject
 * @param budget a time that the engines share, or a count of samples and of steps for each
 * @param folder each engine works in a subfolder of its name, and writes nowhere else
 */
public record Stress(
    RaceSubject subject,
    List<String> jvmArgs,
    long seed,
    Budget budget,
    Set<RaceEngine> engines,
    Path folder,
    Progress progress) {
  public static final String DEFAULT_BUDGET = "20s";

  /** The part of a time budget that Lincheck gets when both engines run. */
  private static final double EXPLORED = 0.72;

  /** Each takes a JVM of its own. */
  private static final int MOST_EXPLAINED = 2;

  public Stress {
    requireFit(budget);
  }

  /** Throws {@link CannotCheckException} for a budget that only a check has. */
  public static Budget requireFit(Budget budget) {
    if (budget.adaptive()) {
      throw new CannotCheckException("Races have no budget 'auto'. Give a time such as 2m.");
    }
    return budget;
  }

  /** Throws {@link CannotCheckException} if no race can be run at all. */
  public StressReport run(Profile profile) {
    return run(profile, null);
  }

  /** Races the scenario of a stored finding alone. */
  public StressReport run(Profile profile, @Nullable String stored) {
    if (profile.updatesReturn()) {
      throw new CannotCheckException(
          profile.subject().name()
              + " gives a new collection for each update, so threads share nothing to race on. Run lockstep check on it.");
    } else if (profile.adaptation() != null && !hasBasicCalls(profile)) {
      throw new CannotCheckException(
          profile.subject().name()
              + " has no known method that removes an element, or none that traverses it. Say which does with --pair.");
    } else if (profile.isFrozen()) {
      throw new CannotCheckException(
          profile.subject().name()
              + " takes no insertions, so there is nothing to race. Run lockstep check on it.");
    }
    if (!Stream.of(profile.keys(), profile.values())
        .allMatch(types -> Literals.canWrite(types.get(0).nth(0)))) {
      throw new CannotCheckException(
          "Its elements cannot be made again in another JVM. " + ElementType.HOW_TO_SUPPLY);
    } else if (stored != null) {
      // An error in the text is the user's to see, and no fault of an engine.
      var unused = ScenarioText.read(stored, profile);
    }
    List<Integer> resizeSizes =
        stored == null
            ? Screening.onOneThread(profile, "", () -> GrowthProbe.sizes(profile))
            : List.of();
    RaceOrder order = new RaceOrder(subject, seed, resizeSizes, stored);
    RaceFindings findings = new RaceFindings(profile, subject.request().claims().lawsOff());
    boolean samples = engines.contains(RaceEngine.JCSTRESS);
    // What misuse does is a matter of how often, which only real threads can tell.
    boolean explores =
        engines.contains(RaceEngine.LINCHECK)
            && (!samples
                || Scenarios.isJudged(profile)
                || Runtime.getRuntime().availableProcessors() < 2);
    double share = !explores ? 0 : samples ? EXPLORED : 1;
    List<EngineResult> results = new ArrayList<>();
    try {
      for (RaceEngine engine : RaceEngine.values()) {
        StressWorkspace.clear(folder.resolve(engine.id()));
      }
      if (explores) {
        results.add(explore(order, profile, share, findings));
      }
      if (samples) {
        EngineResult sampled = sample(order, profile, share, explores);
        results.add(sampled);
        if (explores && results.get(0).doubts().isEmpty()) {
          List<RaceFailure> unexplained = findings.onlySampled(results.get(0), sampled);
          for (RaceFailure failure : unexplained.stream().limit(MOST_EXPLAINED).toList()) {
            results.add(explain(failure, profile));
          }
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new CannotCheckException(
          "Cannot work in "
              + folder
              + " ("
              + Literals.text(e)
              + "). Give another folder with --out.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The run was interrupted.");
    }
    return findings.report(results, seed);
  }

  private static boolean hasBasicCalls(Profile profile) {
    return RaceCall.of(profile, Catalog.removal(profile.family()), profile.plainRow(0)).isPresent()
        && (profile.family().hasHead() || !profile.has(Trait.NO_ITERATOR));
  }

  private EngineResult explore(
      RaceOrder order, Profile profile, double share, RaceFindings findings)
      throws IOException, InterruptedException {
    Duration time = budget.time();
    long steps =
        time == null
            ? budget.steps()
            : Math.round(share * time.toMillis() * LincheckEngine.STEPS_A_SECOND / 1000);
    Set<RaceLaw> laws = EnumSet.noneOf(RaceLaw.class);
    Set<String> announced = new HashSet<>();
    BiConsumer<Double, List<RaceFailure>> listener =
        (fraction, failures) -> {
          // Only the first failure of each law is news, as later ones may well have the same cause.
          if (laws.addAll(failures.stream().map(failure -> failure.verdict().law()).toList())) {
            findings.of(failures).stream()
                .filter(finding -> announced.add(finding.law()))
                .forEach(progress::found);
          }
          progress.advanced(fraction * share);
        };
    return new LincheckEngine(
            order, jvmArgs, steps, folder.resolve(RaceEngine.LINCHECK.id()), listener)
        .run(profile);
  }

  private EngineResult sample(RaceOrder order, Profile profile, double spent, boolean explored)
      throws IOException, InterruptedException {
    Duration time = budget.time();
    SampleBudget left =
        time == null
            ? SampleBudget.of(budget.steps())
            : SampleBudget.of(
                Duration.ofMillis(Math.max(1, Math.round((1 - spent) * time.toMillis()))));
    DoubleConsumer listener = fraction -> progress.advanced(spent + fraction * (1 - spent));
    try {
      return new JcstressEngine(
              order, jvmArgs, left, folder.resolve(RaceEngine.JCSTRESS.id()), listener)
          .run(profile);
    } catch (CannotCheckException e) {
      if (!explored) {
        throw e;
      }
      // What Lincheck has found must not be lost over it.
      return EngineResult.none(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Lincheck may not have come to this scenario. If it fails it too, it shrinks it and shows how.
   */
  private EngineResult explain(RaceFailure sampled, Profile profile)
      throws IOException, InterruptedException {
    RaceOrder order = new RaceOrder(subject, seed, List.of(), sampled.scenario());
    try (TemporaryFolder scratch = new TemporaryFolder()) {
      long steps = LincheckEngine.STEPS_A_SECOND;
      LincheckEngine engine =
          new LincheckEngine(
              order, jvmArgs, steps, scratch.path(), (done, seen) -> progress.advanced(1));
      return EngineResult.of(engine.run(profile).failures());
    }
  }
}
