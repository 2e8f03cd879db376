package dev.lockstep.internal.unmodelled;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResultUseTest {
  @Test
  void eachKindOfResultIsTraversed() {
    List<String> one = List.of("a");
    assertThat(
            Stream.of(
                one,
                one.iterator(),
                one.stream(),
                one.spliterator(),
                Optional.of("a"),
                Collections.enumeration(one)))
        .allSatisfy(result -> assertThat(ResultUse.elements(result)).isEqualTo(one));
    assertThat(ResultUse.elements(Map.of("a", 1))).containsExactly(Map.entry("a", 1));
    assertThat(ResultUse.elements("a")).isNull();
  }

  @Test
  void anEndlessResultIsConsistent() {
    assertThat(ResultUse.check(IntStream.iterate(0, i -> i + 1))).isEqualTo(ResultUse.CONSISTENT);
  }

  @Test
  void aWrongSizeOrLookupShowsEvenInAnElement() {
    assertThat(ResultUse.check(holdingA(1, true))).isEqualTo(ResultUse.CONSISTENT);
    assertThat(ResultUse.check(holdingA(2, true))).isEqualTo("size 2, with 1 elements");
    assertThat(ResultUse.check(List.of(holdingA(1, false))))
        .isEqualTo("lookup and traversal differ on a");
  }

  private static Collection<String> holdingA(int size, boolean findsIt) {
    return new AbstractCollection<>() {
      @Override
      public Iterator<String> iterator() {
        return List.of("a").iterator();
      }

      @Override
      public int size() {
        return size;
      }

      @Override
      public boolean contains(Object element) {
        return findsIt;
      }
    };
  }
}
