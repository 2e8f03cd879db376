package dev.lockstep.internal.stress.fork;

import dev.lockstep.internal.stress.result.SampleOutcome;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.Description;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.L_Result;

/**
 * The one jcstress test. Each sample draws a scenario, so hundreds of them share a fork's start-up,
 * and the harness is generated when Lockstep is built and not on the user's machine.
 */
@JCStressTest
@Description("Lockstep's scenarios. The numbers are those of scenarios.txt.")
@Outcome(id = SampleOutcome.PERMITTED + ".*", expect = Expect.ACCEPTABLE, desc = "Permitted.")
@Outcome(
    id = SampleOutcome.DAMAGED + ".*",
    expect = Expect.ACCEPTABLE_INTERESTING,
    desc = "Damage to a subject that is not thread-safe.")
@Outcome(id = SampleOutcome.FORBIDDEN + ".*", expect = Expect.FORBIDDEN, desc = "Not thread-safe.")
@State
public class TwoThreads {
  private final Sample sample = Fork.INSTANCE.nextSample();

  @Actor
  public void first() {
    sample.runFirst();
  }

  @Actor
  public void second() {
    sample.runSecond();
  }

  @Arbiter
  public void afterwards(L_Result result) {
    result.r1 = sample.finish();
  }
}
