package dev.lockstep.internal.operation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.vocabulary.Concurrency;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What follows from a definition, and how steps and terms are joined. */
class OperationTest {
  @Test
  void theTemplateGivesTheParameters() {
    Operation replace = define("replace({key}, {value}, {newValue})");
    Operation addAll = define("addAll({position}, {elements})");
    Operation put = define("put({key}, {value})");

    assertThat(replace).hasToString("map.replace(key,value,newValue)");
    assertThat(replace.signature()).isEqualTo("replace(key,value,newValue)");
    assertThat(List.of(replace.rows(), addAll.rows(), put.rows())).containsExactly(2, -1, 1);
    assertThat(List.of(replace.readOnlyParam(), addAll.readOnlyParam())).containsExactly(-1, 1);
    assertThat(addAll.variants()).contains(Variant.NULL, Variant.SELF);
    assertThat(replace.source("map", i -> "x" + i)).isEqualTo("map.replace(x0, x1, x2)");
    assertThat(
            Stream.of(replace, put, define("range({bound}, {upperBound})"))
                .map(Operation::passesOneKey))
        .containsExactly(true, false, false);
    assertThat(
            Stream.of(addAll, define("equals({other})"), define("$.{maker}"), put)
                .map(Operation::takesNumbers))
        .containsExactly(true, true, true, false);
    assertThat(define("containsValue({anyValue})").passesKeys(Projection.ENTRIES)).isFalse();
  }

  @Test
  void marksAndRulesAreKept() {
    OperationTable<Object> table = new OperationTable<>(Facet.COLLECTION, Concurrency.ATOMIC);
    table
        .query(Law.LOOKUP, "contains({anyElement})", (o, a) -> true)
        .marked(Mark.SEARCHES)
        .when(call -> false);
    Operation search = table.operations().get(0);

    assertThat(search.terms(null).isDefined()).isFalse();
    assertThat(search.concurrency(Projection.KEYS)).isEqualTo(Concurrency.ATOMIC);
    assertThat(search.concurrency(Projection.VALUES)).isEqualTo(Concurrency.WEAKLY_CONSISTENT);
  }

  @Test
  void aStepKeepsItsVariantOnlyIfTheNewOperationHasIt() {
    Step foreign = Step.of(Step.ROOT, define("get({anyKey})")).withVariant(Variant.FOREIGN);

    assertThat(foreign.withOperation(define("remove({anyKey})")).variant())
        .isEqualTo(Variant.FOREIGN);
    assertThat(foreign.withOperation(define("size()")).variant()).isEqualTo(Variant.PLAIN);
  }

  @Test
  void fourTurnsOfALoopCountAsAStep() {
    Step plain = Step.of(Step.ROOT, define("size()"));

    assertThat(plain.work()).isEqualTo(1);
    assertThat(
            Step.of(Step.ROOT, define("addAll({elements})"))
                .withRows(new Series(ElementType.INTEGER, null, Series.Direction.RISING, 0, 12))
                .work())
        .isEqualTo(4);
  }

  @Test
  void whereTermsDifferTheLaterCount() {
    Terms.Question question = (receiver, whole, result) -> true;
    Terms first = Terms.asking(question).taking(List.of()).and(Terms.under(Law.SIZE));

    assertThat(first.question()).isSameAs(question);
    assertThat(first.taken()).isEmpty();
    assertThat(first.and(Terms.under(Law.LOOKUP)).law()).isEqualTo(Law.LOOKUP);
  }

  private static Operation define(String template) {
    OperationTable<Object> table = new OperationTable<>(Facet.MAP);
    table.query(Law.LOOKUP, template, (receiver, arguments) -> null);
    return table.operations().get(0);
  }
}
