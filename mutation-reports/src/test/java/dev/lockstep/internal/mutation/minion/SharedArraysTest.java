package dev.lockstep.internal.mutation.minion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SharedArraysTest {
  private record Table(Object buckets, Object cells, Object own) {}

  private final int[] buckets = {0};
  private final Object[] cells = {null};

  @Test
  void aWriteToASharedArrayShowsHoweverDeepItLies() {
    List<Integer> sound = digests();
    buckets[0] = 1;
    List<Integer> spoilt = digests();
    cells[0] = new Object();
    assertThat(List.of(sound, spoilt, digests())).doesNotHaveDuplicates();
  }

  @Test
  void whatEachInstanceHasOfItsOwnDoesNotCount() {
    assertThat(digests()).hasSize(2).isEqualTo(digests());
  }

  private List<Integer> digests() {
    return SharedArrays.digests(instance(), instance());
  }

  private Object instance() {
    return new Object[] {new Table(buckets, cells, new long[] {System.nanoTime()})};
  }
}
