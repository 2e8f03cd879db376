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
    subjects = subjects.stream().map(SubjectRequest::compiled).toList();
    suites = suites.stream().distinct().sorted().toList();
    seeds = List.copyOf(seeds);
  }
}
