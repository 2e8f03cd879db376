package dev.lockstep.internal.shrink;

import static dev.lockstep.internal.shrink.Programs.call;
import static dev.lockstep.internal.shrink.Programs.failure;
import static dev.lockstep.internal.shrink.Programs.names;
import static dev.lockstep.internal.shrink.Programs.profile;
import static dev.lockstep.internal.shrink.Programs.put;
import static dev.lockstep.internal.shrink.Programs.remove;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShrinkerTest {
  private static final Step SIZE = call("map.size()");

  private static final class KeepsWhatItRemoves extends HashMap<Object, Object> {
    @Override
    public Object remove(Object key) {
      return get(key);
    }
  }

  private static final class CountsTo300 extends HashMap<Object, Object> {
    @Override
    public int size() {
      return Math.min(300, super.size());
    }
  }

  private static final class ForgetsSeven extends HashMap<Object, Object> {
    @Override
    public boolean containsKey(Object key) {
      return !Integer.valueOf(7).equals(key) && super.containsKey(key);
    }
  }

  private static final class MisreadsFromTheFourth extends ArrayList<Object> {
    @Override
    public Object get(int index) {
      return index >= 3 && index < size() ? null : super.get(index);
    }
  }

  private final Profile keeping = profile(HashMap::new, KeepsWhatItRemoves::new);

  @Test
  void blameFallsOnTheStepThatBrokeTheStateAndNotOnTheReadThatNoticed() {
    Failure failure = failure(keeping, noisy(remove(20), put(50, 1), put(51, 1), SIZE));

    Failure blamed = new Blame(Replayer.of(keeping)).of(failure);

    assertThat(failure.id()).isEqualTo("size/size");
    assertThat(blamed.id()).isEqualTo("removal/remove");
    assertThat(blamed.steps().get(blamed.culprit().index())).isEqualTo(remove(20));
  }

  @Test
  void needlessStepsGoAndThePlainestElementsRemain() {
    Failure best = shrunk(keeping, noisy(remove(20), put(50, 1), SIZE));

    assertThat(names(best)).containsExactly("put", "remove", "size");
    assertThat(best.steps().get(0).rows()).containsExactly(keeping.plainRow(0));
    assertThat(best.culprit().index()).isEqualTo(1);
  }

  @Test
  void aKeyThatTheFaultNeedsIsKeptAndItsValueIsNot() {
    Profile profile = profile(HashMap::new, ForgetsSeven::new);

    Failure best = shrunk(profile, noisy(call("map.containsKey(anyKey)", Row.of(7))));

    assertThat(best.steps().get(0).rows()).containsExactly(profile.plainRow(0).with(Row.KEY, 7));
    assertThat(best.steps()).hasSize(2);
  }

  @Test
  void aBulkCallThatOnlySetsTheSceneBecomesAPlainInsertion() {
    Step putAll = call("map.putAll(mappings)", Row.of(1, 1), Row.of(2, 2), Row.of(3, 3));

    assertThat(names(shrunk(keeping, List.of(putAll, remove(2), SIZE))))
        .containsExactly("put", "remove", "size");
  }

  @Test
  void anIndexFallsToTheLeastThatFails() {
    Profile profile = profile(ArrayList::new, MisreadsFromTheFourth::new);
    List<Step> steps = new ArrayList<>();
    IntStream.range(0, 30).forEach(i -> steps.add(call("collection.add(element)", Row.of(i))));
    steps.add(call("list.get(index)").withNumbers(25));

    Failure best = shrunk(profile, steps);

    assertThat(names(best)).containsExactly("add", "add", "add", "add", "get");
    assertThat(best.last().number(0)).isEqualTo(3);
  }

  @Test
  void aLoopIsCutToTheShortestThatFails() {
    Profile profile = profile(HashMap::new, CountsTo300::new);
    Series series =
        new Series(ElementType.INTEGER, ElementType.INTEGER, Series.Direction.RISING, 0, 5000);
    Step loop =
        Step.of(Step.ROOT, Catalog.loop(profile.family(), Effect.INSERT).orElseThrow())
            .withRows(series);

    assertThat(shrunk(profile, List.of(loop, SIZE)).steps().get(0).rows()).hasSize(301);
  }

  @Test
  void withoutWorkToSpendTheProgramStillFails() {
    Failure failure = failure(keeping, noisy(remove(20), SIZE));
    Shrinker shrinker = new Shrinker(keeping, failure, 0);

    shrinker.shrink();

    assertThat(shrinker.best().steps()).hasSizeGreaterThan(3);
    assertThat(Replayer.of(keeping).confirm(shrinker.best())).isPresent();
  }

  /** Forty insertions and lookups, and then these steps. */
  private static List<Step> noisy(Step... last) {
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      steps.add(put(i, 100 + i));
      steps.add(call("map.get(anyKey)", Row.of(i / 2)));
    }
    steps.addAll(List.of(last));
    return steps;
  }

  private static Failure shrunk(Profile profile, List<Step> steps) {
    Failure blamed = new Blame(Replayer.of(profile)).of(failure(profile, steps));
    Shrinker shrinker = new Shrinker(profile, blamed, Replayer.MOST_STEPS);
    shrinker.shrink();
    return shrinker.best();
  }
}
