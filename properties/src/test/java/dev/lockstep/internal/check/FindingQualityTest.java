package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.planted.Lru;
import dev.lockstep.planted.Plants;
import dev.lockstep.planted.Repeater;
import dev.lockstep.planted.Saboteur;
import dev.lockstep.planted.SharedClone;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.nio.file.Path;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A finding is short, runnable, and the same every time. */
@Tag("slow")
class FindingQualityTest {
  @Test
  void anEntryLostAtTheFirstResizeTakesThirteenPuts() {
    Finding finding =
        Checks.only(
            Checks.of(
                () ->
                    Saboteur.plant(new LinkedHashMap<>(), "put", FindingQualityTest::loseAtResize),
                "max-size=40"));

    assertThat(finding.id()).isEqualTo("insertion/put");
    assertThat(finding.steps())
        .hasSize(14)
        .filteredOn(step -> step.startsWith("map.put("))
        .hasSize(13);
  }

  @Test
  void aFaultOfTheIteratorIsNotReportedForEachMethodBuiltOnIt() {
    Finding finding = Checks.only(Checks.of(StickySet::new));

    assertThat(finding.id()).isEqualTo("iterator/iterator.remove");
    assertThat(finding.alsoSeenIn()).contains("removeIf");
  }

  @Test
  void realsAreComparedAsEqualsDoesAndNotByTheOperator() {
    Subject subject =
        Subject.of(
            "reals",
            null,
            () ->
                Saboteur.plant(
                    new HashSet<>(),
                    "contains",
                    call ->
                        call.argument(0) instanceof Double real && real.isNaN()
                            ? false
                            : call.proceed()));
    Claims doubles =
        Claims.parse(null, List.of(), List.of(), ElementType.required(Double.class), List.of());

    assertThat(Checks.only(Checks.of(subject, doubles, Checks.settings(1, 20_000, 2))).steps())
        .containsExactly("set.add(Double.NaN);", "set.contains(Double.NaN);");
  }

  @Test
  void aReproducerPassesOnARepairThatHasAnotherOrder(@TempDir Path folder) throws Exception {
    Subject subject =
        Subject.of("repeats", Repeater.class.getCanonicalName() + ".make()", Repeater::make);
    Report report =
        Checks.of(
            subject,
            Claims.parse(null, List.of(), List.of(), ElementType.required(String.class), List.of()),
            Checks.settings(1, 40_000, 2));
    String source =
        report.findings().stream()
            .filter(finding -> finding.law().equals("iterator"))
            .findAny()
            .orElseThrow()
            .reproducer();

    assertThat(Reproducers.fail(List.of(source, source.replace(".make()", ".repaired()")), folder))
        .containsExactly(true, false);
  }

  @Test
  void refusingEveryKeyIsNoSentinel() {
    Report report =
        Checks.of(
            () ->
                Saboteur.plant(
                    new HashMap<>(),
                    "put",
                    call -> {
                      throw new NullPointerException();
                    }));

    assertThat(report.findings())
        .filteredOn(finding -> finding.id().equals("insertion/put"))
        .singleElement()
        .extracting(Finding::steps)
        .isEqualTo(List.of("map.put(\"a\", 1);"));
  }

  @Test
  void theReproducerOfAClassWithFixedTypeArgumentsCompiles(@TempDir Path folder) throws Exception {
    Finding finding = Checks.only(Checks.of(SharedClone::new));

    assertThat(Reproducers.fail(List.of(finding.reproducer()), folder)).containsExactly(true);
  }

  @Test
  void likeCatchesTheDialectsOfLinkedHashMap() {
    Supplier<Object> movesOnReinsertion =
        Plants.ALL.stream()
            .filter(plant -> plant.law() == Law.REINSERTION)
            .findAny()
            .orElseThrow()
            .faulty();
    Supplier<Object> equalInOrder =
        () ->
            Saboteur.plant(
                new LinkedHashMap<>(),
                "equals",
                call ->
                    (boolean) call.proceed()
                        && new ArrayList<>(call.map().keySet())
                            .equals(new ArrayList<>(Unchecked.map(call.argument(0)).keySet())));

    assertThat(Checks.ids(Checks.like(LinkedHashMap.class, movesOnReinsertion).failures(false)))
        .contains("reinsertion/put");
    assertThat(Checks.ids(Checks.like(LinkedHashMap.class, equalInOrder).failures(false)))
        .containsExactly("equality/equals");
    assertThat(
            Checks.ids(
                Checks.like(
                        LinkedHashMap.class,
                        () -> new Lru(Integer.MAX_VALUE),
                        "access-order",
                        "evicts-eldest=4")
                    .failures(false)))
        .contains("eviction/put");
  }

  @Test
  void theSeedAloneDecidesTheReport() {
    Subject subject = Subject.of("sticky", null, StickySet::new);
    Report once = Checks.of(subject, Claims.NONE, Checks.settings(7, 30_000, 1));
    Report otherSeed = Checks.of(subject, Claims.NONE, Checks.settings(8, 30_000, 1));

    assertThat(Checks.of(subject, Claims.NONE, Checks.settings(7, 30_000, 3))).isEqualTo(once);
    assertThat(otherSeed.steps()).isNotEqualTo(once.steps());
    assertThat(Checks.ids(otherSeed.findings())).isEqualTo(Checks.ids(once.findings()));
  }

  private static Object loseAtResize(Saboteur.Intercepted call) {
    boolean twelve = call.map().size() == 12;
    return call.andThen(
        () -> {
          if (twelve && call.map().size() == 13) {
            call.map()
                .remove(
                    call.map().keySet().stream()
                        .filter(key -> key != call.argument(0))
                        .toList()
                        .get(0));
          }
        });
  }

  /** Its iterator does not remove, and AbstractSet builds every bulk removal on that. */
  private static final class StickySet extends AbstractSet<Object> {
    private final Set<Object> contents = new LinkedHashSet<>();

    @Override
    public boolean add(Object element) {
      return contents.add(element);
    }

    @Override
    public boolean remove(Object element) {
      return contents.remove(element);
    }

    @Override
    public boolean contains(Object element) {
      return contents.contains(element);
    }

    @Override
    public Iterator<Object> iterator() {
      Set<Object> copy = new LinkedHashSet<>(contents);
      return copy.iterator();
    }

    @Override
    public int size() {
      return contents.size();
    }
  }
}
