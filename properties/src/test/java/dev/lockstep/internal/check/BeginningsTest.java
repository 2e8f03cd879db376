package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.report.Finding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every way to make an instance is tried, also for an argument. */
public class BeginningsTest {
  /** Its factory loses the fourth element. */
  public static final class FromArray<E> extends ArrayList<E> {
    @SafeVarargs
    public static <E> FromArray<E> from(E... elements) {
      FromArray<E> list = new FromArray<>();
      for (int i = 0; i < elements.length; i++) {
        if (i != 3) {
          list.add(elements[i]);
        }
      }
      return list;
    }
  }

  /** The array is no contents, and the two ints are no capacity. */
  public static final class OtherMeanings<E> extends ArrayList<E> {
    public OtherMeanings() {}

    public OtherMeanings(Object[] labels) {}

    public OtherMeanings(int from, int count) {
      addAll(Collections.nCopies(count, null));
    }
  }

  /** Its fast path takes the most elements that the argument ever had for their number. */
  public static final class FastEquals<E> extends HashSet<E> {
    private int most;

    @Override
    public boolean add(E element) {
      boolean added = super.add(element);
      most = Math.max(most, size());
      return added;
    }

    @Override
    @SuppressWarnings("EqualsHashCode")
    public boolean equals(Object other) {
      return super.equals(other)
          && !(other != this && other instanceof FastEquals<?> own && own.most != size());
    }
  }

  @Test
  void aStaticFactoryIsAWayToBegin(@TempDir Path folder) throws Exception {
    Finding finding = Checks.only(Checks.result(FromArray.class).report());

    assertThat(finding.id()).isEqualTo("copy/new");
    assertThat(Reproducers.fail(List.of(finding.reproducer()), folder)).containsExactly(true);
  }

  @Test
  void aConstructorThatMeansSomethingElseIsLeftAlone() {
    assertThat(Checks.result(OtherMeanings.class).report().failures(false)).isEmpty();
  }

  @Test
  void anArgumentOfTheSubjectsClassHasAPast(@TempDir Path folder) throws Exception {
    Finding finding = Checks.only(Checks.result(FastEquals.class).report());

    assertThat(finding.steps()).last().asString().contains("equals(without(");
    assertThat(Reproducers.fail(List.of(finding.reproducer()), folder)).containsExactly(true);
  }
}
