package dev.lockstep.internal.search;

import static dev.lockstep.internal.shrink.Programs.call;
import static dev.lockstep.internal.shrink.Programs.failure;
import static dev.lockstep.internal.shrink.Programs.names;
import static dev.lockstep.internal.shrink.Programs.profile;
import static dev.lockstep.internal.shrink.Programs.put;
import static dev.lockstep.internal.shrink.Programs.remove;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.generate.PlanGenerator;
import dev.lockstep.internal.generate.ProgramPlan;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TriageTest {
  private static final Step SIZE = call("map.size()");
  private static final Step HOLDS_ONE = call("map.containsValue(anyValue)", Row.of("a", 1));

  private static final class TwoBugs extends HashMap<Object, Object> {
    @Override
    public Object remove(Object key) {
      return get(key);
    }

    @Override
    public boolean containsValue(Object value) {
      return false;
    }
  }

  /** A function that answers null leaves a dead entry, which the next change of its key counts. */
  private static final class CountsTheDead extends HashMap<Object, Object> {
    private final Set<Object> dead = new HashSet<>();
    private int surplus;

    @Override
    public Object computeIfPresent(Object key, BiFunction<Object, Object, ?> function) {
      boolean held = containsKey(key);
      Object result = super.computeIfPresent(key, function);
      if (held && result == null) {
        dead.add(key);
      }
      return result;
    }

    @Override
    public Object put(Object key, Object value) {
      surplus += dead.remove(key) ? 1 : 0;
      return super.put(key, value);
    }

    @Override
    public Object remove(Object key) {
      surplus += dead.remove(key) ? 1 : 0;
      return super.remove(key);
    }

    @Override
    public int size() {
      return super.size() + surplus;
    }
  }

  private final List<Bug> announced = new ArrayList<>();
  private Profile profile;
  private Steering steering;
  private Triage triage;

  @Test
  void failuresOfOneBugAreOneAndThoseOfAnotherStayApart() {
    start(TwoBugs::new);

    consider(put("x", 5), put("y", 6), remove("x"), SIZE);
    consider(put("z", 5), remove("z"), call("map.containsKey(anyKey)", Row.of("z")));
    consider(put("a", 1), HOLDS_ONE);

    assertThat(bugs())
        .extracting(bug -> bug.failure().id())
        .containsExactlyInAnyOrder("removal/remove", "lookup/containsValue");
    assertThat(announced).hasSize(2);
    assertThat(names(announced.get(0).failure())).containsExactly("put", "remove", "size");
    assertThat(triage.doubt()).isEmpty();
  }

  @Test
  void sevenProgramsInEightThenAvoidTheCulpritAndNoneTheReadThatNoticed() {
    start(TwoBugs::new);
    consider(put("x", 5), remove("x"), SIZE);

    List<ProgramPlan> plans = Stream.generate(new PlanGenerator(1)::next).limit(800).toList();

    assertThat(plans.stream().filter(plan -> steering.avoidedBy(plan).isEmpty()).count())
        .isBetween(70L, 130L);
    assertThat(plans.stream().flatMap(plan -> steering.avoidedBy(plan).stream()).distinct())
        .extracting(site -> site.operation().name())
        .containsExactly("remove");
  }

  @Test
  void aDeadEntryIsOneBugWhicheverChangeMeetsIt() {
    start(CountsTheDead::new);
    Step killing = call("map.computeIfPresent(key,remapper)", Row.of("a", null));

    consider(put("a", 1), killing, put("a", 2), SIZE);
    consider(put("a", 1), killing, remove("a"), SIZE);

    assertThat(bugs())
        .singleElement()
        .satisfies(bug -> assertThat(bug.seenIn()).contains("put", "remove"));
  }

  @Test
  void aFailureThatComesOnlyAtTimesIsKeptWithItsFrequency() {
    AtomicInteger calls = new AtomicInteger();
    start(
        () ->
            new HashMap<Object, Object>() {
              @Override
              public boolean containsValue(Object value) {
                return calls.getAndIncrement() % 10 != 0 && super.containsValue(value);
              }
            });

    consider(put("a", 1), HOLDS_ONE);

    Bug bug = bugs().get(0);
    assertThat(bug.failure().id()).isEqualTo("lookup/containsValue");
    assertThat(bug.frequency().failed()).isBetween(2, bug.frequency().runs() / 5);
  }

  private void start(Supplier<?> faulty) {
    profile = profile(HashMap::new, faulty);
    steering = new Steering(profile);
    triage = new Triage(profile, true, new Replays(profile), steering, announced::add);
  }

  private void consider(Step... steps) {
    Failure failure = failure(profile, List.of(steps));
    triage.consider(failure);
  }

  private List<Bug> bugs() {
    return triage.bugs(law -> true);
  }
}
