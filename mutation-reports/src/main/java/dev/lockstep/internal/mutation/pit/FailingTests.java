package dev.lockstep.internal.mutation.pit;

import dev.lockstep.internal.mutation.plan.MutationWorkspace;
import dev.lockstep.internal.mutation.plan.SuiteJournal.Event;
import java.util.List;
import org.pitest.coverage.CoverageResult;
import org.pitest.coverage.TestStatListener;
import org.pitest.coverage.TestStatListenerFactory;
import org.pitest.plugin.Feature;
import org.pitest.testapi.Description;
import org.pitest.util.ResultOutputStrategy;

/** Names the JUnit tests that fail without mutation, which PIT leaves out in silence. */
public final class FailingTests implements TestStatListenerFactory, TestStatListener {
  @Override
  public String description() {
    return "Names the tests that fail without mutation";
  }

  @Override
  public Feature provides() {
    return Feature.named("lockstep_failing").withDescription(description()).withOnByDefault(true);
  }

  @Override
  public TestStatListener createTestListener(ResultOutputStrategy output) {
    return this;
  }

  @Override
  public void accept(CoverageResult result) {
    if (!result.isGreenTest()) {
      Description test = result.getTestUnitDescription();
      // JUnit 5 names a test by its whole path: [engine:...]/[class:...]/[method:name()].
      String name = test.getName().replaceAll("\\[(engine|class):[^]]*]/|\\[[\\w-]+:|]", "");
      MutationWorkspace.currentJournal()
          .ifPresent(journal -> journal.write(Event.LEFT_OUT, test.getFirstTestClass(), name));
    }
  }

  @Override
  public List<String> messages() {
    return List.of();
  }

  @Override
  public void end() {}
}
