package dev.lockstep.internal.stress.plan;

import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.ScenarioGroup;
import dev.lockstep.internal.stress.scenario.ScenarioText;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Profile;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an engine is to race.
 *
 * @param resizeSizes measured once, as each JVM might find others
 * @param stored the {@link ScenarioText} of the one scenario to race; null to generate scenarios
 */
public record RaceOrder(
    RaceSubject subject, long seed, List<Integer> resizeSizes, @Nullable String stored)
    implements Serializable {
  /** The lists of {@link Scenarios#essential}, or the stored scenario alone. */
  public List<Iterator<Scenario>> essential(Scenarios generated, Profile profile) {
    return stored == null
        ? generated.essential()
        : List.of(List.of(ScenarioText.read(stored, profile)).iterator());
  }

  public List<ScenarioGroup> groups(Scenarios generated) {
    return stored == null ? generated.groups() : List.of();
  }
}
