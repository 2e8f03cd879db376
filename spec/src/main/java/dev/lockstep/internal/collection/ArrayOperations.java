package dev.lockstep.internal.collection;

import static dev.lockstep.internal.vocabulary.Concurrency.WEAKLY_CONSISTENT;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Definition;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.rule.IteratorRule;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The forms of toArray: what the array holds, and which array it is. */
public final class ArrayOperations {
  private ArrayOperations() {}

  public static List<Operation> all() {
    OperationTable<Collection<Object>> collection = new OperationTable<>(Facet.COLLECTION);
    contents(collection, "toArray()", (c, a) -> Traversals.listed(c.toArray()))
        .inRaces(WEAKLY_CONSISTENT)
        .plainer("iterator()");
    contents(
            collection,
            "toArray({array})",
            (c, a) -> Traversals.listed(c.toArray(a.<Object[]>at(0))))
        .modelled(ArrayOperations::filledArray)
        .inRaces(WEAKLY_CONSISTENT)
        .plainer("iterator()", "toArray()");
    contents(
            collection,
            "toArray(Object[]::new)",
            (c, a) -> Traversals.listed(c.toArray(Object[]::new)))
        .named("toArray.generator")
        .marked(Mark.RARE)
        .plainer("iterator()", "toArray()", "toArray(array)");
    collection
        .query(
            Law.ARRAYS,
            "whichArray({typedArray}, given -> $.toArray(given))",
            (c, a) -> whichArray(a.at(0), c))
        .marked(Mark.LINEAR, Mark.RARE)
        .plainer("toArray(array)");
    collection
        .query(
            Law.ARRAYS,
            "toArray().getClass().getSimpleName()",
            (c, a) -> c.toArray().getClass().getSimpleName())
        .named("toArray.type")
        .marked(Mark.LINEAR, Mark.RARE)
        .plainer("toArray()");
    collection
        .command(
            Effect.READ,
            Law.ARRAYS,
            "Arrays.fill($.toArray(), null)",
            (c, a) -> Arrays.fill(c.toArray(), null))
        .named("toArray.fill")
        .marked(Mark.LINEAR, Mark.RARE)
        .plainer("toArray()");
    return collection.operations();
  }

  private static Definition contents(
      OperationTable<Collection<Object>> table,
      String call,
      Operation.Body<Collection<Object>> body) {
    return table
        .traversal(Law.TRAVERSAL, "Arrays.asList($." + call + ")", body)
        .under(IteratorRule::ofCollecting);
  }

  /** The elements, then a null if there is room. */
  private static Object filledArray(Call call) {
    List<@Nullable Object> slots = call.handle().elements();
    if (call.referenceArguments().<Object[]>at(0).length > slots.size()) {
      slots.add(null);
    }
    return slots;
  }

  private static String whichArray(Object[] given, Collection<Object> collection) {
    Object[] returned = collection.toArray(given);
    return returned == given ? "the given array" : "a new " + returned.getClass().getSimpleName();
  }
}
