package dev.lockstep.internal.mutation.score;

import dev.lockstep.internal.mutation.plan.MutationPlan;
import dev.lockstep.internal.mutation.plan.Suite;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;

/** The outcome of a plan. */
public record Results(MutationPlan plan, List<MutantResult> mutantResults, List<LeftOut> leftOut) {

  /** A check that fails without mutation, and so was not used. */
  public record LeftOut(Suite suite, String subject, String check) {}

  /**
   * What one law detects.
   *
   * @param unique mutants that break no other law
   * @param needed whether it is in the smallest set of laws that detects all that the laws do
   */
  public record LawKills(String law, int kills, int unique, boolean needed) {}

  /** What one seed alone has detected within so many steps. */
  public record SeedScore(long steps, long seed, long detected, double score) {}

  /** The models' score within a budget, for each seed in the plan's order. */
  public record CurvePoint(
      long steps, List<SeedScore> seeds, double min, double mean, double max) {}

  public MutationScore score(List<Suite> suites) {
    return MutationScore.of(suites, mutantResults);
  }

  /** The scores of each suite alone, of the models with the author's tests, and of all together. */
  public List<MutationScore> scores() {
    List<List<Suite>> groups = new ArrayList<>();
    plan.suites().stream()
        .filter(this::metEveryMutant)
        .forEach(suite -> groups.add(List.of(suite)));
    groups.add(List.of(Suite.LOCKSTEP, Suite.TESTS));
    groups.add(plan.suites());
    return groups.stream().distinct().filter(plan.suites()::containsAll).map(this::score).toList();
  }

  /** Whether the suite ran against every mutant. One that did not has no score of its own. */
  public boolean metEveryMutant(Suite suite) {
    return mutantResults.stream()
        .noneMatch(each -> each.statuses().get(suite) == MutantStatus.NOT_RUN);
  }

  /** The mutants that these suites do not detect, covered or not. */
  public List<MutantResult> survivors(List<Suite> suites) {
    return mutantResults.stream().filter(each -> !each.status(suites).isDetected()).toList();
  }

  /** The laws that some mutant broke, the most often broken first. */
  public List<LawKills> lawKills() {
    List<List<String>> broken = mutantResults.stream().map(MutantResult::laws).toList();
    List<String> cover = SmallestCover.of(broken);
    return broken.stream()
        .flatMap(List::stream)
        .distinct()
        .sorted()
        .map(
            law ->
                new LawKills(
                    law,
                    (int) broken.stream().filter(laws -> laws.contains(law)).count(),
                    (int) broken.stream().filter(List.of(law)::equals).count(),
                    cover.contains(law)))
        .sorted((one, other) -> Integer.compare(other.kills(), one.kills()))
        .toList();
  }

  /** At 1, 2 and 5 times each power of ten, and at the budget. Empty if the models did not run. */
  public List<CurvePoint> curve() {
    if (!plan.suites().contains(Suite.LOCKSTEP)) {
      return List.of();
    }
    LongStream marks =
        LongStream.iterate(10, power -> power < plan.budget(), power -> power * 10)
            .flatMap(power -> LongStream.of(power, 2 * power, 5 * power))
            .filter(steps -> steps < plan.budget());
    return LongStream.concat(marks, LongStream.of(plan.budget())).mapToObj(this::point).toList();
  }

  private CurvePoint point(long steps) {
    List<SeedScore> seeds = new ArrayList<>();
    for (long seed : plan.seeds()) {
      long found =
          mutantResults.stream()
              .filter(each -> each.firstSteps().getOrDefault(seed, Long.MAX_VALUE) <= steps)
              .count();
      seeds.add(
          new SeedScore(steps, seed, found, MutationScore.percent(found, mutantResults.size())));
    }
    DoubleSummaryStatistics all = seeds.stream().mapToDouble(SeedScore::score).summaryStatistics();
    return new CurvePoint(steps, seeds, all.getMin(), all.getAverage(), all.getMax());
  }
}
