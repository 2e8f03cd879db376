package dev.lockstep;

import dev.lockstep.internal.baseline.Baseline;
import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.LawIds;
import dev.lockstep.internal.check.Settings;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** What the methods of {@link Lockstep} have set. A copy is changed before it is shared. */
final class Options {
  private final Subject unnamed;
  final List<String> declared = new ArrayList<>();
  final List<String> denied = new ArrayList<>();
  final List<String> lawsOff = new ArrayList<>();
  @Nullable Class<?> like;
  LongFunction<List<ElementType>> keys = seed -> List.of();
  LongFunction<List<ElementType>> values = seed -> List.of();
  long seed = Settings.DEFAULT_SEED;
  Budget budget = Budget.DEFAULT;
  boolean strict;
  Baseline baseline = new Baseline();

  Options(Subject.Input input, Function<Object, ?> factory) {
    this.unnamed = new Subject("the subject", null, input, factory);
  }

  Options(Options other) {
    unnamed = other.unnamed;
    declared.addAll(other.declared);
    denied.addAll(other.denied);
    lawsOff.addAll(other.lawsOff);
    like = other.like;
    keys = other.keys;
    values = other.values;
    seed = other.seed;
    budget = other.budget;
    strict = other.strict;
    baseline = other.baseline;
  }

  /** Named for the class of what the factory makes. */
  Subject subject() {
    return new Subject(
        Profiler.instantiate(unnamed).getName(), null, unnamed.input(), unnamed.factory());
  }

  Claims claims() {
    LawIds.requireKnown(lawsOff, List.of());
    return Claims.parse(like, declared, denied, keys.apply(seed), values.apply(seed))
        .withLawsOff(lawsOff);
  }
}
