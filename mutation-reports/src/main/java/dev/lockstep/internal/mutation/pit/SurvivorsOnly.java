package dev.lockstep.internal.mutation.pit;

import dev.lockstep.internal.mutation.plan.MutantId;
import dev.lockstep.internal.mutation.plan.MutationWorkspace;
import dev.lockstep.internal.mutation.plan.Suite;
import dev.lockstep.internal.mutation.plan.SuiteJournal.Event;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitest.bytecode.analysis.ClassTree;
import org.pitest.mutationtest.build.InterceptorParameters;
import org.pitest.mutationtest.build.InterceptorType;
import org.pitest.mutationtest.build.MutationInterceptor;
import org.pitest.mutationtest.build.MutationInterceptorFactory;
import org.pitest.mutationtest.engine.Mutater;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.plugin.Feature;

/**
 * Keeps pitest-maven from running the mutants that have already broken a law. The joint score stays
 * the same, and so few are left that their time limit can be generous. PIT's report folder must be
 * that of a suite in the workspace.
 */
public final class SurvivorsOnly implements MutationInterceptorFactory {
  @Override
  public String description() {
    return "Leaves out the mutants that Lockstep's models have detected";
  }

  @Override
  public Feature provides() {
    return Feature.named("lockstep_survivors").withDescription(description());
  }

  @Override
  public MutationInterceptor createInterceptor(InterceptorParameters parameters) {
    MutationWorkspace workspace =
        new MutationWorkspace(Path.of(parameters.data().getReportDir(), "..").normalize());
    return new Filter(workspace.journal(Suite.LOCKSTEP).mutants(Event.BROKE));
  }

  private record Filter(Set<String> detected) implements MutationInterceptor {
    @Override
    public InterceptorType type() {
      return InterceptorType.FILTER;
    }

    @Override
    public void begin(ClassTree type) {}

    @Override
    public Collection<MutationDetails> intercept(
        Collection<MutationDetails> mutants, Mutater mutater) {
      return mutants.stream()
          .filter(mutant -> !detected.contains(MutantId.of(mutant.getId())))
          .collect(Collectors.toList());
    }

    @Override
    public void end() {}
  }
}
