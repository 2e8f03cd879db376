package dev.lockstep.internal.guide;

import dev.lockstep.internal.coverage.BranchTrace.Comparison;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what a subject compares its arguments and its size with, in the course of one program. */
final class OperandReader {
  /** A smaller key would equal some counter or index by chance. */
  private static final int DISTINCTIVE = 300;

  private static final int LEAST_SIZE = 4;

  final Set<Object> constants = new LinkedHashSet<>();
  final Set<Integer> sizes = new LinkedHashSet<>();

  /** The program's own keys and values, which the subject compares with each other all the time. */
  private final Set<Object> passed = new HashSet<>();

  void read(Call call, List<Comparison> comparisons) {
    addForms(call, passed);
    if (comparisons.isEmpty()) {
      return;
    }
    Set<Object> arguments = new HashSet<>();
    addForms(call, arguments);
    for (Comparison comparison : comparisons) {
      read(call, arguments, comparison.one(), comparison.other());
      read(call, arguments, comparison.other(), comparison.one());
    }
  }

  private void read(Call call, Set<Object> arguments, Object known, Object other) {
    if (arguments.contains(known)
        && !(known instanceof Long number && Math.abs(number) < DISTINCTIVE)) {
      if (!passed.contains(other)) {
        constants.add(other);
      }
    } else if (known instanceof Long number
        && other instanceof Long limit
        && number >= LEAST_SIZE) {
      boolean counts =
          number == call.store().size()
              || (call.operation().takesNumbers() && number == call.step().number(0));
      if (counts
          && limit > number + 1
          && limit <= Profile.LARGEST_SIZE
          && !passed.contains(limit)) {
        sizes.add(limit.intValue());
      }
    }
  }

  private static void addForms(Call call, Set<Object> forms) {
    for (Row row : call.step().rows()) {
      addForms(row.key(), forms);
      addForms(row.value(), forms);
    }
  }

  /** An element is compared as it is, or by its hash code. */
  private static void addForms(@Nullable Object element, Set<Object> forms) {
    if (element != null) {
      forms.add((long) element.hashCode());
    }
    if (element instanceof Long || element instanceof String) {
      forms.add(element);
    }
  }
}
