package dev.lockstep.internal.stress.judge;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.vocabulary.Row;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Converts between the oracle's rows and the elements that a subject shows. It is the one place
 * where the judge knows that a row of two parts shows as an entry.
 */
record Elements(Family family) {
  /** The operation that says what a subject has for a key. */
  Operation lookup() {
    Operation get = Catalog.basic(family, BasicCall.GET);
    return requireNonNull(get == null ? Catalog.basic(family, BasicCall.CONTAINS) : get);
  }

  /** What the {@link #lookup} of the key gives in a subject that shows these elements. */
  @Nullable Object answer(List<@Nullable Object> shown, @Nullable Object key) {
    Row found =
        shown.stream()
            .map(Elements::row)
            .filter(row -> Objects.equals(row.key(), key))
            .findFirst()
            .orElse(null);
    if (Catalog.basic(family, BasicCall.GET) == null) {
      return found != null;
    }
    return found == null ? null : found.value();
  }

  @Nullable Object of(Row row) {
    return family.hasValues() ? new SimpleImmutableEntry<>(row.key(), row.value()) : row.key();
  }

  static Row row(@Nullable Object element) {
    return element instanceof Map.Entry<?, ?> entry
        ? Row.of(entry.getKey(), entry.getValue())
        : Row.of(element);
  }

  /** A traversal that the caller can end, as a damaged subject's may not end by itself. */
  static Iterator<?> iterator(Object instance) {
    return (instance instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) instance)
        .iterator();
  }

  /** The elements in a fixed order, so that equal bags are equal lists. */
  static List<@Nullable Object> sorted(List<@Nullable Object> elements) {
    return elements.stream().sorted(Comparator.comparing(String::valueOf)).toList();
  }
}
