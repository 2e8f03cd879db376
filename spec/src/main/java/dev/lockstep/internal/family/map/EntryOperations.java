package dev.lockstep.internal.family.map;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.rule.OrderRule;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The methods of an entry that an iterator gave. */
public final class EntryOperations {
  private EntryOperations() {}

  public static List<Operation> all() {
    OperationTable<Map.Entry<Object, Object>> entry = new OperationTable<>(Facet.ENTRY);
    entry.query(Law.ENTRY, "getKey()", (e, a) -> e.getKey());
    entry.query(Law.ENTRY, "getValue()", (e, a) -> e.getValue());
    entry
        .change(Effect.REPLACE, Law.ENTRY, "setValue({value})", (e, a) -> e.setValue(a.object(0)))
        .marked(Mark.QUIET)
        .modelled(EntryOperations::writeThrough);
    entry.query(Law.TO_STRING, "toString()", (e, a) -> e.toString()).marked(Mark.RARE);
    return entry.operations();
  }

  private static @Nullable Object writeThrough(Call call) {
    Object key = ((Map.Entry<?, ?>) call.handle().reference()).getKey();
    Map<@Nullable Object, @Nullable Object> map = Unchecked.map(call.store().whole().reference());
    if (OrderRule.readsReorder(call.profile())) {
      // A put would count as a use of the entry.
      map.replaceAll((each, old) -> Objects.equals(each, key) ? call.value(0) : old);
    } else {
      map.put(key, call.value(0));
    }
    return call.invokeReference();
  }
}
