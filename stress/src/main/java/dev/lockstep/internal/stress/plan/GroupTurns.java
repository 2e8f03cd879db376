package dev.lockstep.internal.stress.plan;

import dev.lockstep.internal.stress.scenario.ScenarioGroup;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives the turn to the group that has had the least of its share. */
public final class GroupTurns {
  private final Map<ScenarioGroup, Long> spent = new LinkedHashMap<>();

  public GroupTurns(List<ScenarioGroup> groups) {
    groups.forEach(group -> spent.put(group, 0L));
  }

  /** Empty once all are finished. */
  public Optional<ScenarioGroup> next() {
    return spent.entrySet().stream()
        .min(Comparator.comparingDouble(each -> (double) each.getValue() / each.getKey().share()))
        .map(Map.Entry::getKey);
  }

  public void charge(ScenarioGroup group, long work) {
    spent.computeIfPresent(group, (same, before) -> before + work);
  }

  public void finish(ScenarioGroup group) {
    spent.remove(group);
  }
}
