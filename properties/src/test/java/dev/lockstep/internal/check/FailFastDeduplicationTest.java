package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.report.Finding;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Changes that an iterator overlooks are one finding if it overlooks them all. */
class FailFastDeduplicationTest {
  @Test
  void anIteratorThatOverlooksEveryChangeIsNotBlamedOnEachChange() {
    assertThat(blamed(() -> new Forgetful(false)))
        .isNotEmpty()
        .allMatch(call -> call.contains("terator"));
  }

  @Test
  void aChangeThatASoundIteratorCannotSeeKeepsItsOwnFinding() {
    assertThat(blamed(() -> new Forgetful(true))).contains("remove");
  }

  private static List<String> blamed(Supplier<?> factory) {
    return Checks.of(factory, "fail-fast", "max-size=20").findings().stream()
        .filter(finding -> finding.law().equals("fail-fast"))
        .map(Finding::operation)
        .toList();
  }

  /** It never counts a removal as a change. */
  private static final class Forgetful extends AbstractSet<Object> {
    private final List<Object> elements = new ArrayList<>();
    private final boolean countsInsertions;
    private int changes;

    Forgetful(boolean countsInsertions) {
      this.countsInsertions = countsInsertions;
    }

    @Override
    public boolean add(Object element) {
      boolean isNew = !elements.contains(element) && elements.add(element);
      changes += isNew && countsInsertions ? 1 : 0;
      return isNew;
    }

    @Override
    public int size() {
      return elements.size();
    }

    @Override
    public Iterator<Object> iterator() {
      return new Iterator<>() {
        private final int expected = changes;
        private int next;
        private boolean removable;

        @Override
        public boolean hasNext() {
          return next < size();
        }

        @Override
        public Object next() {
          if (changes != expected) {
            throw new ConcurrentModificationException();
          } else if (!hasNext()) {
            throw new NoSuchElementException();
          }
          removable = true;
          return elements.get(next++);
        }

        @Override
        public void remove() {
          if (!removable) {
            throw new IllegalStateException();
          } else if (changes != expected || next > size()) {
            throw new ConcurrentModificationException();
          }
          removable = false;
          elements.remove(--next);
        }
      };
    }
  }
}
