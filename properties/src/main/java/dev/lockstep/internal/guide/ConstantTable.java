package dev.lockstep.internal.guide;

import dev.lockstep.internal.generate.CodeConstants;
import dev.lockstep.internal.subject.Profile;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the constants that programs may use, in the order in which they become known. */
final class ConstantTable {
  private static final int MOST = 200;

  /** Longer strings, and those with spaces, are messages. */
  private static final int LONGEST_TEXT = 40;

  /** Programs use smaller numbers all the time. */
  private static final int LEAST_NUMBER = 6;

  private final Set<Long> numbers = new LinkedHashSet<>();
  private final Set<String> texts = new LinkedHashSet<>();
  private final Set<Integer> sizes = new LinkedHashSet<>();
  private @Nullable CodeConstants snapshot;

  /** Takes a Long or a String from the subject's code, which may mean anything. */
  void addFromCode(Object constant) {
    addElement(constant);
    if (constant instanceof Long number && number <= Profile.LARGEST_SIZE && number > 0) {
      addSize(number.intValue());
    }
  }

  void addElement(Object constant) {
    if (constant instanceof Long number && (number < 0 || number >= LEAST_NUMBER)) {
      add(numbers, number);
    } else if (constant instanceof String text
        && text.length() <= LONGEST_TEXT
        && !text.strip().contains(" ")) {
      add(texts, text);
    }
  }

  void addSize(int size) {
    if (size >= LEAST_NUMBER) {
      add(sizes, size);
    }
  }

  private <T> void add(Set<T> table, T constant) {
    if (table.size() < MOST && table.add(constant)) {
      snapshot = null;
    }
  }

  CodeConstants snapshot() {
    if (snapshot == null) {
      snapshot = new CodeConstants(List.copyOf(numbers), List.copyOf(texts), List.copyOf(sizes));
    }
    return snapshot;
  }
}
