package dev.lockstep.internal.mutation.plan;

import dev.lockstep.internal.load.SubjectRequest;
import java.io.Serializable;
import java.util.List;

/**
 * What the suites do with each mutant.
 *
 * @param subjects the ways to make an instance of the mutated classes
 * @param budget the most steps that the models take with one subject and one seed
 * @param matrixBudget how far the first seed goes on with a mutant that is already detected, to
 *     learn which other laws it breaks
 */
public record MutationPlan(
    List<SubjectRequest> subjects,
    List<Suite> suites,
    List<Long> seeds,
    long budget,
    long matrixBudget)
    implements Serializable {

  public MutationPlan {
    subjects = List.copyOf(subjects);
    suites = suites.stream().distinct().sorted().toList();
    seeds = List.copyOf(seeds);
  }

  /** The same plan with {@link SubjectRequest#compiled} subjects, which may run their code. */
  public MutationPlan compiled() {
    List<SubjectRequest> compiled = subjects.stream().map(SubjectRequest::compiled).toList();
    return new MutationPlan(compiled, suites, seeds, budget, matrixBudget);
  }
}
