package dev.lockstep.internal.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.family.map.MapFamily;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The methods with the names of the sequenced ones, and copies, on classes that are never made. */
public class SequencedOracleTest {
  /** It has the names on every Java, and the interface on none. */
  public abstract static class NamedMap extends AbstractMap<Object, Object> implements Cloneable {
    public abstract Object putFirst(Object key, Object value);

    public abstract Object putLast(Object key, Object value);

    public abstract Entry<Object, Object> firstEntry();

    public abstract Entry<Object, Object> lastEntry();

    public abstract Entry<Object, Object> pollFirstEntry();

    public abstract Entry<Object, Object> pollLastEntry();

    public abstract NamedMap reversed();

    @Override
    public abstract NamedMap clone();
  }

  private static final Outcome MADE = new Outcome.Made(NamedMap.class);
  private static final Step FIRST_ENTRY =
      step(Step.UNNAMED, Step.ROOT, "sequenced_map.firstEntry()");

  @Test
  void aNameAloneBindsOnlyAsFarAsTheOrderDoes() {
    State state = start("insertion-order");
    assertThat(Oracle.expect(state, FIRST_ENTRY).law()).isEqualTo(Law.INSERTION_ORDER);
    assertThat(Oracle.expect(state, step(1, Step.ROOT, "sequenced_map.sequencedKeySet()+")))
        .isNull();

    state.handle(Step.ROOT).store().loseOrder();

    assertThat(Oracle.expect(state, FIRST_ENTRY)).isNull();
  }

  @Test
  void anIteratorOfReversedValuesRemovesFromTheEnd() {
    State state = reversed(start("insertion-order"));
    state = after(state, step(2, 1, "map.values()+"), new Outcome.Made(Collection.class));
    state = after(state, step(3, 2, "collection.iterator()+"), new Outcome.Made(Iterator.class));
    for (int value : List.of(3, 2)) {
      state =
          after(state, step(Step.UNNAMED, 3, "iterator.next()"), new Outcome.Returned(value, null));
    }
    state =
        after(state, step(Step.UNNAMED, 3, "iterator.remove()"), new Outcome.Returned(null, null));

    assertThat(state.handle(Step.ROOT).reference()).hasToString("{a=1, c=3}");
  }

  @Test
  void inAccessOrderOnlyAViewIsUpsetByBeingComparedWithItself() {
    assertThat(endsAfterEqualsSelf("access-order", 1)).isTrue();
    assertThat(endsAfterEqualsSelf("access-order", Step.ROOT)).isFalse();
    assertThat(endsAfterEqualsSelf("insertion-order", 1)).isFalse();
  }

  @Test
  void aCopyIsTheSiblingOfItsSource() {
    State state = start("insertion-order");
    assertThat(state.stores().get(0).siblings()).isEmpty();

    List<Store> stores = after(state, step(1, Step.ROOT, "whole.clone()+"), MADE).stores();

    assertThat(stores.get(0).siblings()).containsExactly(stores.get(1));
  }

  private static boolean endsAfterEqualsSelf(String order, int target) {
    Step equals =
        Step.of(target, Catalog.get("value.equals(other)"), Row.of("a", 1))
            .withVariant(Variant.SELF);
    return after(reversed(start(order)), equals, new Outcome.Returned(true, null)).isOver();
  }

  private static State reversed(State state) {
    return after(state, step(1, Step.ROOT, "sequenced_map.reversed()+"), MADE);
  }

  private static State start(String order) {
    Profile profile =
        new Profile(
            Subject.of("never made", null, Object::new),
            NamedMap.class,
            MapFamily.INSTANCE,
            List.of(ElementType.STRING),
            List.of(ElementType.INTEGER),
            Traits.declared(List.of(order)),
            null,
            Set.of(),
            Integer.MAX_VALUE,
            List.of(),
            null);
    return Oracle.start(
        profile, NamedMap.class, List.of(Row.of("a", 1), Row.of("b", 2), Row.of("c", 3)));
  }

  private static State after(State before, Step step, Outcome outcome) {
    Ruling ruling = Oracle.expect(before, step).judge(outcome);
    assertThat(ruling.objection()).isNull();
    return ruling.next();
  }

  private static Step step(int id, int target, String operation) {
    return Step.of(id, target, Catalog.get(operation), List.of(), Variant.PLAIN);
  }
}
