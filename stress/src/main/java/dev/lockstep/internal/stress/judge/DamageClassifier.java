package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.SafeValues;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.vocabulary.Effect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Names an observation that no interleaving explains. */
record DamageClassifier(Scenario scenario, Family family, List<Observation> permitted) {
  private static final String SOME_ELEMENT = "some element";

  Damage of(Observation seen) {
    Damage inContents = family.isKeyed() ? ofKeyed(seen) : ofSequence(seen);
    if (inContents != Damage.NONE) {
      return inContents;
    } else if (!fits(seen, each -> List.of(each.contents(), each.size()))) {
      return Damage.WRONG_SIZE;
    }
    return family.isKeyed() && missesInRace(seen) ? Damage.NOT_FOUND : Damage.WRONG_ANSWER;
  }

  private Damage ofKeyed(Observation seen) {
    if (!fits(seen, Observation::lookups)) {
      return missesAfterwards(seen) ? Damage.NOT_FOUND : Damage.LOST_UPDATE;
    } else if (!fits(seen, each -> List.of(each.lookups(), Elements.sorted(each.contents())))) {
      return Damage.BROKEN_ITERATION;
    }
    return fits(seen, Observation::contents) ? Damage.NONE : Damage.BROKEN_ORDER;
  }

  private Damage ofSequence(Observation seen) {
    if (family.hasHead() && fits(seen, this::withoutOrder) && peeksAtRealElements(seen)) {
      return Damage.OUT_OF_TURN;
    }
    List<Object> accounted = takenOrLeft(seen).stream().filter(Objects::nonNull).toList();
    if (new HashSet<>(accounted).size() < accounted.size() && !fits(seen, this::takenOrLeft)) {
      return Damage.TAKEN_TWICE;
    } else if (!fits(seen, this::takenOrLeft)) {
      return Damage.LOST_UPDATE;
    } else if (!fits(seen, each -> Elements.sorted(each.contents()))) {
      return Damage.WRONG_ANSWER;
    }
    return fits(seen, Observation::contents) ? Damage.NONE : Damage.BROKEN_ORDER;
  }

  /** Whether some interleaving agrees with the observation in this respect. */
  private boolean fits(Observation seen, Function<Observation, Object> respect) {
    return permitted.stream().map(respect).anyMatch(respect.apply(seen)::equals);
  }

  /** The parts of an observation that stay the same if a queue only changes its order. */
  private Object withoutOrder(Observation observation) {
    List<@Nullable Object> masked = new ArrayList<>(observation.results());
    masked.replaceAll(result -> isElement(result) ? SOME_ELEMENT : result);
    return List.of(masked, observation.size(), takenOrLeft(observation));
  }

  private boolean peeksAtRealElements(Observation seen) {
    return seen.results().stream()
        .filter(result -> isElement(result) && !(result instanceof List))
        .allMatch(takenOrLeft(seen)::contains);
  }

  private List<@Nullable Object> takenOrLeft(Observation observation) {
    List<RaceCall> calls = scenario.calls();
    List<@Nullable Object> all = new ArrayList<>(observation.contents());
    for (int call = 0; call < calls.size(); call++) {
      Object result = observation.results().get(call);
      if (calls.get(call).effect() == Effect.REMOVE && isElement(result)) {
        all.addAll(
            calls.get(call).isBulkWrite() && result instanceof List<?> drained
                ? drained
                : Collections.singletonList(result));
      }
    }
    return Elements.sorted(all);
  }

  /** A key that must be there is not found, though it was there before or iteration shows it. */
  private boolean missesAfterwards(Observation seen) {
    Set<@Nullable Object> known = new HashSet<>();
    seen.contents().forEach(each -> known.add(Elements.row(each).key()));
    scenario.prefix().forEach(call -> known.addAll(call.keys()));
    List<Object> keys = scenario.allKeys();
    return IntStream.range(0, keys.size())
        .filter(index -> known.contains(keys.get(index)))
        .anyMatch(index -> isOnlyMissIn(seen, each -> each.lookups().get(index)));
  }

  private boolean missesInRace(Observation seen) {
    return IntStream.range(0, seen.results().size())
        .filter(call -> !scenario.calls().get(call).writes())
        .anyMatch(call -> isOnlyMissIn(seen, each -> each.results().get(call)));
  }

  private boolean isOnlyMissIn(Observation seen, Function<Observation, @Nullable Object> answer) {
    return isMiss(answer.apply(seen))
        && permitted.stream().noneMatch(each -> isMiss(answer.apply(each)));
  }

  private static boolean isMiss(@Nullable Object answer) {
    return answer == null || Boolean.FALSE.equals(answer);
  }

  private static boolean isElement(@Nullable Object result) {
    return result != null && !(result instanceof Boolean) && !(result instanceof SafeValues.Thrown);
  }
}
