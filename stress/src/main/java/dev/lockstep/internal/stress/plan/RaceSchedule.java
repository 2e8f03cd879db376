package dev.lockstep.internal.stress.plan;

import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.ScenarioText;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Hands an engine its scenarios, each screened. The essential ones come first. After them the turn
 * goes to the group that has had the least of its share of the work.
 */
public final class RaceSchedule {
  private final Screening screening;
  private final Predicate<Scenario> wanted;
  private final Deque<Iterator<Scenario>> essential;
  private final Map<Scenarios.Group, Long> spent = new LinkedHashMap<>();
  private Scenarios.@Nullable Group current;
  private boolean begun;

  public RaceSchedule(
      RaceOrder order, Scenarios.Part part, Screening screening, Predicate<Scenario> wanted) {
    this.screening = screening;
    this.wanted = wanted;
    Profile profile = screening.profile();
    if (order.stored() == null) {
      Scenarios generated = new Scenarios(profile, order.resizeSizes(), order.seed(), part);
      essential = new ArrayDeque<>(generated.essential());
      generated.groups().forEach(group -> spent.put(group, 0L));
    } else {
      essential = new ArrayDeque<>();
      essential.add(List.of(ScenarioText.read(order.stored(), profile)).iterator());
    }
  }

  /** How many essential scenarios are still to come, at most. */
  public int essentials() {
    return essential.size();
  }

  /** Null once there is none left, and if no essential scenario was usable. */
  public @Nullable ScenarioVerifier next() {
    ScenarioVerifier next = null;
    while (next == null && !essential.isEmpty()) {
      next = screening.next(essential.remove(), wanted);
      begun |= next != null;
    }
    while (next == null && begun && !spent.isEmpty()) {
      Scenarios.Group group =
          Collections.min(
                  spent.entrySet(),
                  Comparator.comparingDouble(
                      each -> (double) each.getValue() / each.getKey().share()))
              .getKey();
      current = group;
      next = screening.next(group.scenarios(), wanted);
      if (next == null) {
        spent.remove(group);
      }
    }
    return next;
  }

  /** The group of the latest scenario; null if that was an essential one. */
  public Scenarios.@Nullable Group group() {
    return current;
  }

  /** Notes how much work the latest scenario has taken. */
  public void charge(long work) {
    spent.computeIfPresent(current, (group, before) -> before + work);
  }
}
