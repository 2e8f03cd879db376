package dev.lockstep.internal.mutation.minion;

import org.pitest.testapi.AbstractTestUnit;
import org.pitest.testapi.Description;
import org.pitest.testapi.ResultCollector;

/** One suite on one subject, as a test whose coverage PIT records. */
final class SubjectUnit extends AbstractTestUnit {
  private final MinionState state;
  private final int subject;

  SubjectUnit(MinionState state, int subject) {
    super(new Description("subject" + (subject + 1), SuiteMarker.class));
    this.state = state;
    this.subject = subject;
  }

  @Override
  public void execute(ResultCollector collector) {
    collector.notifyStart(getDescription());
    if (state.run(subject)) {
      collector.notifyEnd(getDescription(), new AssertionError("The mutant was detected."));
    } else {
      collector.notifyEnd(getDescription());
    }
  }
}
