package dev.lockstep.internal.stress.fork;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.stress.CloseCountingMap;
import dev.lockstep.internal.stress.Profiles;
import dev.lockstep.internal.stress.result.SampleOutcome;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SampleTest {
  @Test
  void anInstanceIsClosedOnceJudgedOrElseWhenTheForkEnds() {
    List<CloseCountingMap> made = new ArrayList<>();
    Profile profile = CloseCountingMap.profile(made);
    ScenarioRecorder recorder =
        new ScenarioRecorder(0, Profiles.verifier(profile, "put with put, two elements"));
    UnjudgedInstances unjudged = new UnjudgedInstances();
    List<Sample> samples = Stream.generate(() -> new Sample(recorder, unjudged)).limit(2).toList();

    samples.get(0).runFirst();
    samples.get(0).runSecond();

    assertThat(samples.get(0).finish()).startsWith(SampleOutcome.PERMITTED);
    assertThat(made).extracting(CloseCountingMap::closes).containsExactly(1, 0);

    unjudged.closeAll();

    assertThat(made).extracting(CloseCountingMap::closes).containsExactly(1, 1);
  }
}
