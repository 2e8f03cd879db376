package dev.lockstep.internal.probe;

import dev.lockstep.internal.catalog.Families;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile.Habit;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** Gathers the habits of a subject, other than those of its constructors. */
final class HabitProbe {
  private HabitProbe() {}

  static Set<Habit> infer(
      Subject subject, Class<?> type, TypeProbe.Types types, TraitProbe probe, Claims claims) {
    ProbeInstances instances =
        new ProbeInstances(subject, Families.of(type), types.keys().get(0), types.values().get(0));
    Map<Habit, Boolean> shown = new EnumMap<>(Habit.class);
    probe.habits().forEach(habit -> shown.put(habit, true));
    shown.put(Habit.TAKES_NULL_KEYS, probe.traits().has(Trait.NULL_KEYS));
    shown.put(Habit.TAKES_NULL_VALUES, probe.traits().has(Trait.NULL_VALUES));
    shown.put(
        Habit.ANSWERS_FOR_NULL, instances.shows(() -> !Subject.holds(instances.ofSize(1), null)));
    shown.put(
        Habit.ANSWERS_FOR_FOREIGN_KEYS,
        instances.shows(() -> !Subject.holds(instances.ofSize(1), new Object())));
    shown.put(Habit.MUST_TAKE_ALL, claims.denied().contains(Trait.REFUSES_ELEMENTS));
    probe.bounds().habits().forEach(habit -> shown.put(habit, true));
    // No class of java.util has such a cost, so a subject that is to be like one may not either.
    shown.put(
        Habit.COST_FOLLOWS_MAGNITUDE,
        claims.like() == null && MagnitudeProbe.costFollowsMagnitude(instances, types.keys()));
    Set<Habit> habits = EnumSet.noneOf(Habit.class);
    shown.keySet().stream().filter(habit -> shown.getOrDefault(habit, false)).forEach(habits::add);
    return habits;
  }
}
