package dev.lockstep.internal.mutation.score;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.mutation.plan.MutationPlan;
import dev.lockstep.internal.mutation.plan.MutationWorkspace;
import dev.lockstep.internal.mutation.plan.Suite;
import dev.lockstep.internal.mutation.plan.SuiteJournal;
import dev.lockstep.internal.mutation.plan.SuiteJournal.Event;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Joins PIT's report of each suite with the suite's journal. */
public final class ResultsReader {
  /** A law that a mutant broke, and how many steps a seed took to show it. */
  private record Breach(String law, long seed, long steps) {}

  private ResultsReader() {}

  public static Results read(MutationWorkspace workspace) {
    MutationPlan plan = workspace.plan();
    Map<String, List<Breach>> breaches = new HashMap<>();
    for (List<String> line : workspace.journal(Suite.LOCKSTEP).read(Event.BROKE)) {
      Breach breach =
          new Breach(line.get(1), Long.parseLong(line.get(2)), Long.parseLong(line.get(3)));
      breaches.computeIfAbsent(line.get(0), id -> new ArrayList<>()).add(breach);
    }
    Map<Mutant, Map<Suite, MutantStatus>> statuses = new TreeMap<>(Mutant.ORDER);
    List<Results.LeftOut> leftOut = new ArrayList<>();
    for (Suite suite : plan.suites()) {
      SuiteJournal journal = workspace.journal(suite);
      Map<String, MutantStatus> noted = new HashMap<>();
      journal.mutants(Event.CRASHED).forEach(id -> noted.put(id, MutantStatus.ERROR));
      journal.mutants(Event.HUNG).forEach(id -> noted.put(id, MutantStatus.TIMED_OUT));
      PitReport.read(workspace.folder(suite))
          .forEach(
              (mutant, status) ->
                  statuses
                      .computeIfAbsent(mutant, any -> new EnumMap<>(Suite.class))
                      .put(suite, noted.getOrDefault(mutant.id(), status)));
      journal.read(Event.LEFT_OUT).stream()
          .map(fields -> new Results.LeftOut(suite, fields.get(0), fields.get(1)))
          .distinct()
          .sorted(
              Comparator.comparing(Results.LeftOut::subject).thenComparing(Results.LeftOut::check))
          .forEach(leftOut::add);
    }
    List<MutantResult> results = new ArrayList<>();
    statuses.forEach(
        (mutant, seen) ->
            results.add(
                result(
                    plan,
                    results.size() + 1,
                    mutant,
                    seen,
                    breaches.getOrDefault(mutant.id(), List.of()))));
    return new Results(plan, results, leftOut);
  }

  private static MutantResult result(
      MutationPlan plan,
      int number,
      Mutant mutant,
      Map<Suite, MutantStatus> seen,
      List<Breach> breaches) {
    Map<Long, Long> first =
        breaches.stream().collect(Collectors.toMap(Breach::seed, Breach::steps, Math::min));
    // Only the first failure of each seed counts, and those within the matrix budget of the first
    // seed. Not every mutant was searched further.
    List<String> laws =
        breaches.stream()
            .filter(
                each ->
                    Objects.equals(first.get(each.seed), each.steps)
                        || (each.seed == plan.seeds().get(0) && each.steps <= plan.matrixBudget()))
            .map(Breach::law)
            .distinct()
            .sorted()
            .toList();
    if (!laws.isEmpty()) {
      // A mutant that broke a law counts as detected, even if its JVM died afterwards.
      boolean hung = laws.equals(List.of(Law.TERMINATES.id()));
      seen.replace(Suite.LOCKSTEP, hung ? MutantStatus.TIMED_OUT : MutantStatus.KILLED);
      if (plan.suites().contains(Suite.TESTS)) {
        seen.putIfAbsent(Suite.TESTS, MutantStatus.NOT_RUN);
      }
    }
    if (seen.size() != plan.suites().size()) {
      throw new IllegalStateException("Not every suite was run against " + mutant.id());
    }
    return new MutantResult(number, mutant, seen, laws, first);
  }
}
