package dev.lockstep.internal.collection;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What can still be asked after a call that failed midway, when the exact contents are open. */
public final class ClosingOperations {
  private static final String CONSISTENT = "consistent";

  /** Looking each element up in a list costs the square of its size. */
  private static final int MOST_LOOKED_UP = 100;

  private ClosingOperations() {}

  public static List<Operation> all() {
    OperationTable<Object> whole = new OperationTable<>(Facet.WHOLE);
    whole
        .query(
            Law.CONSISTENT_AFTER_FAILURE, "selfCheck($, {keys})", (o, a) -> selfCheck(o, a.at(0)))
        .named("selfCheck")
        .marked(Operation.Mark.CLOSING, Operation.Mark.LINEAR)
        .modelled(call -> CONSISTENT);
    whole
        .traversal(
            Law.CONSISTENT_AFTER_FAILURE, "contentsOf($)", (o, a) -> Traversals.contentsOf(o))
        .named("contents")
        .marked(Operation.Mark.CLOSING)
        .modelled(call -> requireNonNull(call.store().bounds()));
    return whole.operations();
  }

  /**
   * Compares the size and the lookups with a traversal. The suspects may be absent or ineligible.
   */
  private static String selfCheck(Object whole, List<?> suspects) {
    List<@Nullable Object> keys = Traversals.drain(Subject.keysOf(whole).iterator());
    int size = Subject.sizeOf(whole);
    if (size != keys.size()) {
      return "size " + size + ", with " + keys.size() + " elements";
    } else if ((whole instanceof Map || whole instanceof Set)
        && new HashSet<>(keys).size() < size) {
      return "a key that comes twice";
    }
    List<@Nullable Object> asked = new ArrayList<>(keys.subList(0, Math.min(size, MOST_LOOKED_UP)));
    asked.addAll(suspects);
    for (Object key : asked) {
      if (finds(whole, key) != keys.contains(key)) {
        return "lookup and traversal differ on " + key;
      }
    }
    return CONSISTENT;
  }

  private static boolean finds(Object whole, @Nullable Object key) {
    try {
      return Subject.holds(whole, key);
    } catch (RuntimeException ineligible) {
      return false;
    }
  }
}
