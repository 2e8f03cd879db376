package dev.lockstep.internal.oracle;

import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.outcome.ElementCounts;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.rule.TraitRules;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a collection may hold after a call of which it may have done any part. */
final class ContentBounds {
  private ContentBounds() {}

  /** Call it once the reference has done all of the call that it can. */
  static Expected between(List<@Nullable Object> before, Call call) {
    Handle whole = call.store().whole();
    List<@Nullable Object> after = whole.elements();
    List<@Nullable Object> removed = ElementCounts.difference(before, after);
    List<@Nullable Object> required = ElementCounts.difference(before, removed);
    List<@Nullable Object> optional = new ArrayList<>(removed);
    optional.addAll(ElementCounts.difference(after, before));
    if (call.operation().effect().stores()) {
      // The reference may have stopped at a row that the subject comes to last.
      for (Row row : call.rows()) {
        optional.add(Traversals.copy(whole.projection().of(row.key(), row.value())));
      }
      Predicate<@Nullable Object> mayGo = mayBePushedOut(call);
      required.stream().filter(mayGo).forEach(optional::add);
      required.removeIf(mayGo);
    }
    return new Expected.Including(required, ElementCounts.distinct(optional));
  }

  private static Predicate<@Nullable Object> mayBePushedOut(Call call) {
    if (TraitRules.displace(call.profile())) {
      return element -> true;
    }
    Set<@Nullable Object> named = new HashSet<>();
    call.rows().forEach(row -> named.add(row.key()));
    return element -> element instanceof Map.Entry<?, ?> entry && named.contains(entry.getKey());
  }
}
