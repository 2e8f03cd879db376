package dev.lockstep.internal.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.family.map.MapFamily;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The oracle needs no subject, and asking it changes no state. */
class OraclePurityTest {
  private static final Operation PUT = Catalog.get("map.put(key,value)");
  private static final Operation SIZE = Catalog.get("map.size()");
  private static final Row A = Row.of("a", 1);
  private static final Row B = Row.of("b", 2);

  private final State start = Oracle.start(profile(), HashMap.class, List.of(A));

  @Test
  void anExpectationGivesEachOutcomeItsOwnFollowingState() {
    Expectation put = Oracle.expect(start, Step.of(Step.ROOT, PUT, B));

    Ruling stored = put.judge(returned(null));
    Ruling refused =
        put.judge(new Outcome.Thrown(UnsupportedOperationException.class, Outcome.Grounds.UNKNOWN));
    Ruling wrong = put.judge(returned(7));

    assertThat(stored.objection()).isNull();
    assertThat(refused.licence()).isEqualTo(Licence.OPTIONAL_OPERATION);
    assertThat(wrong.objection().law()).isEqualTo(Law.INSERTION);
    assertThat(permittedSizes(stored.next())).containsExactly(2);
    assertThat(permittedSizes(refused.next())).containsExactly(1);
    assertThat(permittedSizes(start)).containsExactly(1);
  }

  @Test
  void whereTheOrderIsFreeEachChoiceLeadsToItsOwnState() {
    State both = after(start, Step.of(Step.ROOT, PUT, B), returned(null));
    State keys =
        after(both, making(1, Step.ROOT, "map.keySet()+"), new Outcome.Made(HashSet.class));
    State opened =
        after(keys, making(2, 1, "collection.iterator()+"), new Outcome.Made(Iterator.class));
    Step next = Step.of(2, Catalog.get("iterator.next()"));

    State tookA = after(opened, next, returned("a"));
    State tookB = after(opened, next, returned("b"));

    assertThat(Oracle.expect(tookA, next).judge(returned("b")).objection()).isNull();
    assertThat(Oracle.expect(tookA, next).judge(returned("a")).objection().expected().text())
        .isEqualTo("\"b\"");
    assertThat(Oracle.expect(tookB, next).judge(returned("a")).objection()).isNull();
  }

  @Test
  void anyEarlierStateAnswersAsItDidWhenItWasTheLatest() {
    Random random = new Random(1);
    List<State> states = new ArrayList<>(List.of(start));
    List<Map<Object, Object>> contents = new ArrayList<>(List.of(Map.of("a", 1)));
    for (int i = 0; i < 300; i++) {
      int from = random.nextInt(states.size());
      Row item = Row.of(ElementType.STRING.nth(random.nextInt(6)), i);
      Map<Object, Object> map = new HashMap<>(contents.get(from));
      boolean puts = random.nextInt(3) > 0;
      Object old = puts ? map.put(item.key(), item.value()) : map.remove(item.key());

      states.add(
          after(
              states.get(from),
              Step.of(Step.ROOT, puts ? PUT : Catalog.removal(MapFamily.INSTANCE), item),
              returned(old)));
      contents.add(map);
    }

    for (int i = 0; i < states.size(); i++) {
      assertThat(states.get(i).handle(Step.ROOT).reference()).isEqualTo(contents.get(i));
    }
  }

  private static List<Integer> permittedSizes(State state) {
    Expectation size = Oracle.expect(state, Step.of(Step.ROOT, SIZE));
    return IntStream.range(0, 4)
        .filter(each -> size.judge(returned(each)).objection() == null)
        .boxed()
        .toList();
  }

  private static State after(State before, Step step, Outcome outcome) {
    Ruling ruling = Oracle.expect(before, step).judge(outcome);
    assertThat(ruling.objection()).isNull();
    return ruling.next();
  }

  private static Step making(int id, int target, String operation) {
    return Step.of(id, target, Catalog.get(operation), List.of(), Variant.PLAIN);
  }

  private static Outcome returned(Object value) {
    return new Outcome.Returned(value, null);
  }

  private static Profile profile() {
    Subject neverMade =
        Subject.of(
            "never made",
            null,
            () -> {
              throw new AssertionError("The oracle ran the subject.");
            });
    return new Profile(
        neverMade,
        HashMap.class,
        MapFamily.INSTANCE,
        List.of(ElementType.STRING),
        List.of(ElementType.INTEGER),
        Traits.NONE,
        null,
        Set.of(),
        Integer.MAX_VALUE,
        List.of(),
        null);
  }
}
