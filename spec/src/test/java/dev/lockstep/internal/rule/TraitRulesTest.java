package dev.lockstep.internal.rule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.catalog.Families;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.outcome.Outcome.Grounds;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.References;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What each rule permits, beside what it must not excuse. Each subject holds "a" and "b". */
class TraitRulesTest {
  private static final String PUT = "map.put(key,value)";
  private static final String ADD = "collection.add(element)";
  private static final Row NEW = Row.of("c", 3);

  @Test
  void aCapacityOwesARefusalOnlyForANewElementAtTheBound() {
    assertThat(terms(call(Map.class, "capacity=2", PUT, NEW)).law()).isEqualTo(Law.CAPACITY);
    assertThat(terms(call(Map.class, "capacity=2", PUT, Row.of("a", 3)))).isEqualTo(Terms.USUAL);
    assertThat(terms(call(Map.class, "capacity=3", PUT, NEW))).isEqualTo(Terms.USUAL);
  }

  @Test
  void aFullCollectionMayRefuseABulkCallButNotCrashInIt() {
    Call call = call(List.class, "capacity=2", "collection.addAll(elements)", Row.of("c"));

    assertThat(permits(call, IllegalStateException.class)).isTrue();
    assertThat(permits(call, ArrayIndexOutOfBoundsException.class)).isFalse();
  }

  @Test
  void onlyAKnownRuleOfEvictionIsDrivenPastItsBound() {
    assertThat(terms(call(Map.class, "evicts-eldest=2", PUT, NEW)).law()).isEqualTo(Law.EVICTION);
    assertThat(terms(call(Map.class, "max-size=2", PUT, NEW)).isDefined()).isFalse();
  }

  @Test
  void aBimapMayRefuseOnlyAValueThatAnotherKeyHas() {
    assertThat(
            permits(
                call(Map.class, "unique-values", PUT, Row.of("c", 1)),
                IllegalArgumentException.class))
        .isTrue();
    assertThat(
            permits(
                call(Map.class, "unique-values", PUT, Row.of("a", 1)),
                IllegalArgumentException.class))
        .isFalse();
    assertThat(permits(call(Map.class, "unique-values", PUT, NEW), IllegalArgumentException.class))
        .isFalse();
  }

  @Test
  void aUniqueListSaysFalseOnlyForADuplicate() {
    assertThat(terms(call(List.class, "unique-elements", ADD, Row.of("a"))).settled())
        .isEqualTo(new Expected.Value(false));
    assertThat(terms(call(List.class, "unique-elements", ADD, Row.of("c")))).isEqualTo(Terms.USUAL);
  }

  @Test
  void aFrozenCollectionMayRefuseAChangeButNotARead() {
    assertThat(TraitRules.explainUnsupported(call(Map.class, "unmodifiable", PUT, NEW))).isTrue();
    assertThat(
            TraitRules.explainUnsupported(call(Map.class, "unmodifiable", "map.get(anyKey)", NEW)))
        .isFalse();
    assertThat(TraitRules.explainUnsupported(call(Map.class, "fail-fast", PUT, NEW))).isFalse();
  }

  @Test
  void snapshotsDoNotExplainARefusalByTheCollectionItself() {
    assertThat(
            TraitRules.explainUnsupported(call(List.class, "snapshot-iterators", ADD, Row.of("c"))))
        .isFalse();
  }

  @Test
  void eachNullTraitCoversOnlyItsOwnColumn() {
    assertThat(NullRule.isIllegal(call(Map.class, "null-keys", PUT, Row.of(null, 3)))).isFalse();
    assertThat(NullRule.isIllegal(call(Map.class, "null-keys", PUT, Row.of("c", null)))).isTrue();
    assertThat(NullRule.isIllegal(call(Map.class, "null-values", PUT, Row.of(null, 3)))).isTrue();
  }

  @Test
  void anAliasIsHeldToTheLawOfTheSubjectsEquality() {
    assertThat(EqualityRule.ofAlias(call(Map.class, "identity", "map.get(anyKey)", NEW)).law())
        .isEqualTo(Law.IDENTITY);
    assertThat(
            EqualityRule.ofAlias(call(Map.class, "case-insensitive", "map.get(anyKey)", NEW)).law())
        .isEqualTo(Law.CASE_INSENSITIVE);
    assertThat(EqualityRule.ofAlias(call(Map.class, "fail-fast", "map.get(anyKey)", NEW)))
        .isEqualTo(Terms.USUAL);
  }

  /** The fast path of the oracle skips the rules on the word of this question. */
  @Test
  void aTraitThatIsSaidNotToConcernPlainCallsLeavesThemAllAsTheyAre() {
    List<Row> rows = List.of(Row.of("a", 2), Row.of("c", 1), Row.of("b", 1));
    for (Trait trait : Trait.values()) {
      for (Class<?> type : List.of(Map.class, List.class)) {
        Handle whole = whole(type, trait.takesNumber() ? trait.id() + "=99" : trait.id());
        Profile profile = whole.store().profile();
        for (Operation operation :
            TraitRules.concernPlainCalls(profile)
                ? List.<Operation>of()
                : Catalog.of(whole.facets())) {
          Call call = new Call(Step.of(1, Step.ROOT, operation, rows, Variant.PLAIN), whole);
          for (TraitRule rule : TraitRules.ALL) {
            Terms terms =
                profile.traits().hasAny(rule.traits) ? rule.terms(call, Terms.USUAL) : Terms.USUAL;
            assertThat(terms).as("%s under %s", operation, trait).isEqualTo(Terms.USUAL);
          }
          assertThat(call.isFrozen()).as("%s", trait).isFalse();
        }
      }
    }
  }

  private static Terms terms(Call call) {
    return TraitRules.terms(call, Terms.USUAL);
  }

  private static boolean permits(Call call, Class<?> thrown) {
    return TraitRules.permitRefusal(
        call, terms(call).lawOf(call), new Outcome.Thrown(thrown, Grounds.UNKNOWN));
  }

  private static Call call(Class<?> type, String trait, String operation, Row row) {
    return new Call(Step.of(Step.ROOT, Catalog.get(operation), row), whole(type, trait));
  }

  private static Handle whole(Class<?> type, String trait) {
    Profile profile =
        new Profile(
            Subject.of("never made", null, () -> null),
            type,
            Families.of(type),
            List.of(ElementType.STRING),
            List.of(ElementType.INTEGER),
            Traits.declared(List.of(trait)),
            null,
            Set.of(),
            Integer.MAX_VALUE,
            List.of(),
            null);
    Object reference =
        References.filled(profile, List.of(profile.plainRow(0), profile.plainRow(1)));
    return new Store(profile, Step.ROOT, type, reference, Store.Origin.FACTORY).whole();
  }
}
