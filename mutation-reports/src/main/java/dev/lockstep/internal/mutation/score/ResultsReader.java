package dev.lockstep.internal.mutation.score;

import static java.util.Objects.requireNonNull;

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
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Joins PIT's report of each suite with the suite's journal. */
public final class ResultsReader {
  private final MutationWorkspace workspace;
  private final MutationPlan plan;
  private final Map<Mutant, String> ids = new TreeMap<>(Mutant.ORDER);
  private final Map<String, Map<Suite, MutantStatus>> statuses = new HashMap<>();
  private final Map<String, List<List<String>>> breaks;
  private final List<Results.LeftOut> leftOut = new ArrayList<>();

  private ResultsReader(MutationWorkspace workspace) {
    this.workspace = workspace;
    this.plan = workspace.plan();
    this.breaks =
        workspace.journal(Suite.LOCKSTEP).read(Event.BROKE).stream()
            .collect(Collectors.groupingBy(fields -> fields.get(0)));
  }

  public static Results read(MutationWorkspace workspace) {
    ResultsReader reader = new ResultsReader(workspace);
    reader.plan.suites().forEach(reader::read);
    List<MutantResult> mutantResults = new ArrayList<>();
    reader.ids.forEach(
        (mutant, id) ->
            mutantResults.add(reader.mutantResult(mutantResults.size() + 1, mutant, id)));
    return new Results(reader.plan, mutantResults, reader.leftOut);
  }

  private void read(Suite suite) {
    SuiteJournal journal = workspace.journal(suite);
    Set<String> hung = mutants(journal, Event.HUNG);
    Set<String> crashed = mutants(journal, Event.CRASHED);
    for (PitReport.Line line : PitReport.read(workspace.folder(suite))) {
      String id = line.id();
      MutantStatus status = line.status();
      if (suite == Suite.LOCKSTEP && breaks.containsKey(id)) {
        // A mutant that broke a law counts as detected, even if its JVM died afterwards.
        status =
            laws(id).equals(List.of(Law.TERMINATES.id()))
                ? MutantStatus.TIMED_OUT
                : MutantStatus.KILLED;
      } else if (hung.contains(id)) {
        status = MutantStatus.TIMED_OUT;
      } else if (crashed.contains(id)) {
        status = MutantStatus.ERROR;
      }
      ids.put(line.mutant(), id);
      statuses.computeIfAbsent(id, unused -> new EnumMap<>(Suite.class)).put(suite, status);
    }
    journal.read(Event.LEFT_OUT).stream()
        .map(fields -> new Results.LeftOut(suite, fields.get(0), fields.get(1)))
        .distinct()
        .sorted(
            Comparator.comparing(Results.LeftOut::subject).thenComparing(Results.LeftOut::check))
        .forEach(leftOut::add);
  }

  private static Set<String> mutants(SuiteJournal journal, Event event) {
    return journal.read(event).stream().map(fields -> fields.get(0)).collect(Collectors.toSet());
  }

  private MutantResult mutantResult(int number, Mutant mutant, String id) {
    Map<Suite, MutantStatus> seen = requireNonNull(statuses.get(id));
    if (breaks.containsKey(id) && plan.suites().contains(Suite.TESTS)) {
      seen.putIfAbsent(Suite.TESTS, MutantStatus.NOT_RUN);
    }
    if (seen.size() != plan.suites().size()) {
      throw new IllegalStateException("Not every suite was run against " + id);
    }
    return new MutantResult(number, mutant, seen, laws(id), firstSteps(id));
  }

  private Map<Long, Long> firstSteps(String id) {
    return breaks.getOrDefault(id, List.of()).stream()
        .collect(Collectors.toMap(ResultsReader::seed, ResultsReader::steps, Math::min));
  }

  private static long seed(List<String> fields) {
    return Long.parseLong(fields.get(2));
  }

  private static long steps(List<String> fields) {
    return Long.parseLong(fields.get(3));
  }

  /**
   * The laws that broke within the matrix budget of the first seed, or first for any seed. Later
   * failures are left out, because not every mutant was searched that far.
   */
  private List<String> laws(String id) {
    Map<Long, Long> firstSteps = firstSteps(id);
    return breaks.getOrDefault(id, List.of()).stream()
        .filter(
            fields ->
                firstSteps.entrySet().contains(Map.entry(seed(fields), steps(fields)))
                    || (seed(fields) == plan.seeds().get(0)
                        && steps(fields) <= plan.matrixBudget()))
        .map(fields -> fields.get(1))
        .distinct()
        .sorted()
        .toList();
  }
}
