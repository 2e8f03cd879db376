package dev.lockstep.internal.stress.plan;

import dev.lockstep.internal.stress.scenario.ScenarioText;
import java.io.Serializable;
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
    implements Serializable {}
