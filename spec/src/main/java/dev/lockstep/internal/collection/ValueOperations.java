package dev.lockstep.internal.collection;

import static dev.lockstep.internal.vocabulary.Concurrency.WEAKLY_CONSISTENT;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Equality, hash codes and text, which maps, collections and entries define alike. */
public final class ValueOperations {
  private ValueOperations() {}

  public static List<Operation> all() {
    OperationTable<Object> value = new OperationTable<>(Facet.VALUE);
    value
        .query(Law.EQUALITY, "equals({other})", (o, a) -> o.equals(a.object(0)))
        .marked(Mark.LINEAR)
        .under(ValueOperations::equalityTerms);
    value
        .query(Law.HASH_CODE, "hashCode()", (o, a) -> o.hashCode())
        .inRaces(WEAKLY_CONSISTENT)
        .marked(Mark.LINEAR)
        .when(call -> !call.profile().comparesByIdentity());
    return Stream.of(
            value.operations(),
            ofPlainCollections(),
            text(Facet.MAP, "{", "}"),
            text(Facet.COLLECTION, "[", "]"))
        .flatMap(List::stream)
        .toList();
  }

  /** A collection that is neither a list nor a set is bound only by the rules of Object. */
  private static List<Operation> ofPlainCollections() {
    OperationTable<Object> collection = new OperationTable<>(Facet.COLLECTION);
    Stream.of(
            collection
                .query(Law.EQUALITY, "$.equals($)", (o, a) -> isReflexive(o, o))
                .named("equals.self"),
            collection
                .query(
                    Law.EQUALITY,
                    "Objects.equals($.hashCode(), $.hashCode())",
                    (o, a) -> hashesAlike(o, o))
                .named("hashCode.stable"))
        .forEach(
            definition ->
                definition
                    .marked(Mark.LINEAR, Mark.RARE)
                    .when(call -> call.handle().has(Facet.WHOLE) && !call.handle().has(Facet.VALUE))
                    .modelled(call -> true));
    return collection.operations();
  }

  private static boolean isReflexive(Object one, Object same) {
    return one.equals(same);
  }

  private static boolean hashesAlike(Object one, Object same) {
    return one.hashCode() == same.hashCode();
  }

  private static Terms equalityTerms(Call call) {
    if (call.handle().isContainer() && call.store().size() > Profile.PROBED_SIZE) {
      // Any other argument would be printed with all its elements.
      return Terms.onlyIf(call.variant() == Variant.SELF || call.variant() == Variant.NULL);
    } else if (call.variant() == Variant.FOREIGN
        && !call.handle().has(Facet.LIST)
        && call.handle().isContainer()) {
      return Terms.under(Law.EQUALS_STRANGERS);
    }
    return Terms.onlyIf(call.variant() != Variant.SAME_CLASS || call.handle().has(Facet.WHOLE));
  }

  private static List<Operation> text(Facet facet, String open, String close) {
    OperationTable<Object> table = new OperationTable<>(facet);
    table
        .query(Law.TO_STRING, "toString()", (o, a) -> o.toString())
        .inRaces(WEAKLY_CONSISTENT)
        .marked(Mark.LINEAR, Mark.RARE)
        .when(call -> call.handle().size() <= (call.handle().isOrdered() ? 8 : 2))
        .modelled(call -> texts(call.handle(), open, close));
    return table.operations();
  }

  private static Expected texts(Handle handle, String open, String close) {
    List<@Nullable Object> elements = handle.elements();
    Set<@Nullable Object> texts = new LinkedHashSet<>();
    for (int turn = 0; turn < (handle.isOrdered() ? 1 : 2); turn++) {
      texts.add(
          elements.stream().map(String::valueOf).collect(Collectors.joining(", ", open, close)));
      Collections.reverse(elements);
    }
    return new Expected.OneOf(new ArrayList<>(texts));
  }
}
