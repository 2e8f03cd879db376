package dev.lockstep.internal.unmodelled;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Reads what an instance holds, and decides whether a reference can take that up. */
final class Contents {
  private Contents() {}

  /** What the reference holds, with no part beyond the family's columns. */
  static List<Row> of(Handle whole) {
    int columns = whole.store().profile().family().columns();
    return whole.heldRows().stream().map(row -> Row.made(columns, row::get)).toList();
  }

  /** What the instance holds, which is of the handle's subject; null if the traversal fails. */
  static @Nullable List<Row> of(Handle like, Object instance) {
    Profile profile = like.store().profile();

    Operation traversal =
        Repertoire.spelling(
            like, requireNonNull(Catalog.basic(profile.family(), BasicCall.TRAVERSE)));
    try {

      List<@Nullable Object> seen = Unchecked.list(traversal.apply(instance, Arguments.NONE));
      if (!profile.family().hasValues()) {
        return seen.stream().map(element -> Row.of(element)).toList();
      }
      // Some maps traverse only their keys, and the adapter then looks each up.
      return (seen.stream().allMatch(Map.Entry.class::isInstance)
              ? seen
              : Traversals.contentsOf(
                  requireNonNull(profile.adaptation()).adapter().apply(instance)))
          .stream()
              .map(Unchecked::<Map.Entry<?, ?>>cast)
              .map(entry -> Row.of(entry.getKey(), entry.getValue()))
              .toList();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | Traversals.EndlessError | AssertionError broken) {
      return null;
    }
  }

  static boolean areAlike(List<Row> one, List<Row> other, boolean ordered) {
    return new Expected.Elements(new ArrayList<>(one), ordered).admits(other);
  }

  /**
   * Whether a program could have put these rows in. Each part must be of a class that the known
   * rows have in that column, or the subject might not be able to compare it with those that
   * follow.
   */
  static boolean suit(Profile profile, List<Row> rows, List<Row> known) {
    for (int column = 0; column < profile.family().columns(); column++) {
      if (!classes(known, column).containsAll(classes(rows, column))) {
        return false;
      }
    }
    return rows.size() <= Math.min(profile.sizeLimit(), Profile.PROBED_SIZE)
        && (!profile.has(Trait.UNIQUE_VALUES)
            || rows.stream().map(Row::value).distinct().count() == rows.size())
        && (!profile.has(Trait.UNIQUE_ELEMENTS) || new HashSet<>(rows).size() == rows.size());
  }

  private static Set<Class<?>> classes(List<Row> rows, int column) {
    Set<Class<?>> classes = new HashSet<>();
    for (Row row : rows) {
      Object part = row.get(column);
      classes.add(part == null ? Void.class : part.getClass());
    }
    return classes;
  }
}
