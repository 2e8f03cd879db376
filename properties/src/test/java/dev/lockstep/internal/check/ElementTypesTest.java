package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.document.CheckResult;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.planted.Saboteur;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Subjects of other element types than strings and numbers are checked, and their findings run. */
public class ElementTypesTest {
  public record Point(int x, String label) {}

  /** Its one fault is in {@code getOrDefault}. */
  public static class Forgetful<K> extends TreeMap<K, Integer> {
    Forgetful(Comparator<? super K> order) {
      super(order);
    }

    @Override
    public Integer getOrDefault(Object key, Integer fallback) {
      return fallback;
    }
  }

  public static final class OfUuids extends Forgetful<UUID> {
    public OfUuids() {
      super(Comparator.naturalOrder());
    }
  }

  public static final class OfBytes extends Forgetful<byte[]> {
    public OfBytes() {
      super(Arrays::compareUnsigned);
    }
  }

  public static final class OfPoints extends Forgetful<Point> {
    public OfPoints() {
      super(Comparator.comparingInt(Point::x));
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {OfUuids.class, OfBytes.class, OfPoints.class})
  void theTypeIsTakenFromTheClassAndTheFindingRunsAndReplays(Class<?> type, @TempDir Path folder)
      throws Exception {
    Subject subject = Subject.of(Constructors.find(type).orElseThrow());
    Finding finding = Checks.only(Checks.of(subject, Claims.NONE, Checks.settings(1, 80_000, 2)));

    assertThat(finding.id()).isEqualTo("lookup/getOrDefault");
    assertThat(Reproducers.fail(List.of(finding.reproducer()), folder)).containsExactly(true);
    assertThat(FindingReplay.replay(subject, Claims.NONE, finding)).isPresent();
  }

  @Test
  void theTypeIsTakenFromARefusal() {
    Report report =
        Checks.of(() -> new TreeSet<LocalDate>(Comparator.comparing(LocalDate::toEpochDay)));

    assertThat(report.keyTypes()).containsExactly("LocalDate");
    assertThat(report.failures(false)).isEmpty();
  }

  @Test
  void aNarrowDomainIsInferred() {
    CheckResult result =
        Checks.result(
            () -> com.google.common.collect.Sets.filter(new HashSet<Integer>(), i -> i % 3 == 0),
            Checks.SHORT);

    assertThat(result.reach().largestSize()).isGreaterThan(30);
  }

  @Test
  void equalKeysMayBeOfDifferentClasses() {
    Report report =
        Checks.of(
            () ->
                Saboteur.plant(
                    new HashSet<>(),
                    "contains",
                    call ->
                        call.collection().stream()
                            .anyMatch(
                                held ->
                                    Objects.equals(held, call.argument(0))
                                        && (held == null
                                            || held.getClass() == call.argument(0).getClass()))));

    assertThat(String.join("", Checks.only(report).steps())).contains("Twin.Other");
  }
}
