package dev.lockstep.internal.operation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.family.map.MapFamily;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.oracle.Oracle;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.subject.OwnMethods;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** How a subject's own operations are found, and stand in for those of java.util. */
class RepertoireTest {
  private static final Operation GET = Catalog.get("map.get(anyKey)");
  private static final Row A = Row.of("a", 7);

  private final Operation fetch = own("fetch({bound}, {newValue})", "own.fetch:get", Law.LOOKUP);
  private final Operation inBuilder = own("add({elements})", "builder.add:add", Law.INSERTION);
  private final Operation builder = own("builder()", "own.builder:copy", Law.COPY, inBuilder);
  private final Operation sane = own("sane()", "own.sane:invariant", Law.INVARIANT);
  private final Repertoire repertoire =
      new Repertoire(
          List.of(fetch, builder, sane),
          Map.of(GET, fetch),
          new OwnMethods.Listing(
              Map.of(), List.of("yank(int)", "pull(int)"), List.of("yank()", "tug()")));

  @Test
  void itFindsItsOperationsAndThoseOfItsBuilder() {
    assertThat(repertoire.operations()).containsExactly(fetch, builder, sane);
    assertThat(repertoire.invariants()).containsExactly(sane);
    assertThat(repertoire.find("builder.add:add")).contains(inBuilder);
    assertThat(repertoire.find("own.sane:invariant")).contains(sane);
    assertThat(repertoire.original(fetch)).isSameAs(GET);
    assertThat(repertoire.combines()).isFalse();
  }

  @Test
  void anAddedOperationTakesItsMethodsOffTheUncheckedLists() {
    Repertoire more =
        repertoire.plus(
            List.of(own("yank({sibling})", "own.yank:remove-all", Law.REMOVAL)),
            Map.of("yank", "declared"));

    assertThat(more.listing())
        .isEqualTo(
            new OwnMethods.Listing(
                Map.of("yank", "declared"), List.of("pull(int)"), List.of("tug()")));
    assertThat(more.combines()).isTrue();
  }

  @Test
  void synonymsAreTheFirstOfItsMeaningAndTheFirstThatStartsAlike() {
    Operation first = own("all()", "own.all:traverse", Law.TRAVERSAL);
    Operation alike = named("keys.each", "own.keys.each:traverse");
    Operation last = named("keys.next", "own.keys.next:traverse");
    Repertoire walks =
        new Repertoire(
            List.of(
                own("from({position})", "own.from:traverse", Law.TRAVERSAL),
                sane,
                first,
                named("values.each", "own.values.each:traverse"),
                alike,
                last),
            Map.of(),
            OwnMethods.Listing.EMPTY);

    assertThat(walks.synonyms(last)).containsExactly(first, alike);
    assertThat(walks.synonyms(first)).isEmpty();
  }

  @Test
  void aStandInIsUsedOnAnAdaptedSubjectAndGetsTheItemsThatItLacks() {
    Step get = Step.of(Step.ROOT, GET, A);
    Handle adapted = handle(true);
    Operation stored = own("fetch({bound}, {newValue})", fetch.id(), Law.LOOKUP);

    assertThat(Repertoire.spelling(handle(false), get)).isSameAs(get);
    assertThat(Repertoire.spelling(adapted, get))
        .isEqualTo(Step.of(Step.ROOT, fetch, A, Row.of("a", 1)));
    assertThat(Repertoire.spelling(adapted, stored)).isSameAs(fetch);
    assertThat(Repertoire.offers(adapted, stored)).isFalse();
    assertThat(Repertoire.offers(adapted, fetch)).isTrue();
  }

  @Test
  void anOwnOperationIsPrintedByItsWriterAndTakesNoOddArguments() {
    Call call = new Call(Step.of(Step.ROOT, fetch, A, A), handle(true));
    Operation bulk = own("add({elements})", "own.add:add-all", Law.INSERTION);

    assertThat(fetch.source(call, "map", null)).isEqualTo("map.written()");
    assertThat(bulk.variants()).isEmpty();
    assertThat(bulk.readOnlyParam()).isEqualTo(-1);
  }

  @Test
  void aNullThatAnOwnMethodMeetsBreaksOnlyTheTraitOfNulls() {
    Outcome crash = new Outcome.Thrown(NullPointerException.class, Outcome.Grounds.UNKNOWN);

    assertThat(
            Stream.of(Row.of(null, 1), Row.of("b", null), Row.of("b", 1))
                .map(held -> Oracle.start(profile(true), Object.class, List.of(held)))
                .map(
                    state ->
                        Oracle.expect(state, Step.of(Step.ROOT, fetch, A, A))
                            .judge(crash)
                            .objection()
                            .law()))
        .containsExactly(Law.NULL_KEYS, Law.NULL_VALUES, Law.LOOKUP);
  }

  private Handle handle(boolean adapted) {
    return Oracle.start(profile(adapted), Object.class, List.of()).handle(Step.ROOT);
  }

  private Profile profile(boolean adapted) {
    Subject subject = Subject.of("never made", null, Object::new);
    Adaptation adaptation =
        new Adaptation(Object.class, Adaptation.Style.MUTABLE, false, same -> same, subject);
    return new Profile(
        subject,
        Map.class,
        MapFamily.INSTANCE,
        List.of(ElementType.STRING),
        List.of(ElementType.INTEGER),
        Traits.declared(List.of("null-keys", "null-values")),
        null,
        Set.of(),
        Integer.MAX_VALUE,
        List.of(),
        null,
        adapted ? adaptation : null,
        repertoire);
  }

  private static Operation named(String name, String id) {
    OperationTable<Object> table = new OperationTable<>(Facet.WHOLE);
    define(table, "walk()", id, Law.TRAVERSAL).named(name);
    return table.operations().get(0);
  }

  private static Operation own(String template, String id, Law law, Operation... opens) {
    OperationTable<Object> table = new OperationTable<>(Facet.WHOLE);
    define(table, template, id, law, opens);
    return table.operations().get(0);
  }

  private static Definition define(
      OperationTable<Object> table, String template, String id, Law law, Operation... opens) {
    return table
        .query(law, template, (receiver, arguments) -> null)
        .meaning(id.substring(id.indexOf(':') + 1))
        .spelt(
            new Spelling(
                id,
                Object.class,
                Object.class,
                false,
                (call, receiver, names) -> receiver + ".written()",
                List.of(opens)));
  }
}
