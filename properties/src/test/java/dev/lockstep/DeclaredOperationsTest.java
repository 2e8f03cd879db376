package dev.lockstep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.collections.IndexedHashMap;
import dev.lockstep.planted.own.IntLists;
import dev.lockstep.planted.own.Versions;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeclaredOperationsTest {
  /** Has state of its own, which clearing several elements spoils. */
  public static final class Tallied extends ArrayList<Object> {
    private static final long serialVersionUID = 1L;
    private boolean stale;

    @Override
    public void clear() {
      stale |= size() > 1;
      super.clear();
    }

    public boolean isTallied() {
      return !stale;
    }
  }

  /** A class that only its test can name, and whose size stops at twenty. */
  static final class Pile {
    private final List<Long> held = new ArrayList<>();

    public void push(long element) {
      held.add(element);
    }

    public int size() {
      return Math.min(20, held.size());
    }

    public Object[] toArray() {
      return held.toArray();
    }
  }

  @Test
  void aClassThatIsNotPublicIsCheckedButHasNoReproducer() {
    List<Finding> findings =
        Lockstep.of(Pile::new).noTrait("max-size").budget(20_000).report().failures(false);
    assertThat(findings).extracting(Finding::id).containsExactly("insertion/push");
    assertThat(findings.get(0).reproducer()).isNull();
  }

  private static Lockstep<IndexedHashMap<String, Integer>> indexed() {
    return Lockstep.of(IndexedHashMap<String, Integer>::new)
        .keys(String.class)
        .values(Integer.class)
        .like(LinkedHashMap.class)
        .noLaw("guava-testlib")
        .budget(30_000);
  }

  @Test
  void theManualsExamplePasses() {
    Report report =
        indexed()
            .query(
                "entryAt({index}).getKey()",
                (map, in) -> map.entryAt(in.index()).getKey(),
                in -> new ArrayList<>(in.referenceMap().keySet()).get(in.index()))
            .command(
                "$.putAt($.size(), {key}, {value})",
                (map, in) -> map.putAt(map.size(), in.key(), in.value()),
                in -> {
                  in.referenceMap().remove(in.key());
                  in.referenceMap().put(in.key(), in.value());
                })
            .invariant(
                "$.isEmpty() || $.indexOf($.firstEntry().getKey()) == 0",
                map -> map.isEmpty() || map.indexOf(map.firstEntry().getKey()) == 0)
            .report();
    assertThat(report.findings()).isEmpty();
    assertThat(report.laws()).contains("declared-operation", "invariant", "indexed-order");
  }

  @Test
  void aDeclaredOperationIsShrunkAndPrintedAsAnyOther() {
    List<Finding> findings =
        Lockstep.of(() -> new IntLists.TakesFromTheFront(true))
            .change(
                "yank({index})",
                (list, in) -> list.yank(in.index()),
                in -> ((List<?>) in.referenceCollection()).remove(in.index()))
            .budget(30_000)
            .report()
            .findings();
    assertThat(findings).extracting(Finding::id).containsExactly("declared-operation/yank");
    assertThat(findings.get(0).steps())
        .hasSizeLessThan(17)
        .anyMatch(step -> step.matches("list\\.yank\\(-?\\d+\\);"));
    assertThat(findings.get(0).reproducer()).contains("list.yank(");
  }

  @Test
  void aDeclaredChangeOfAPersistentCollectionGivesTheNextVersion() {
    Report report =
        Lockstep.of(() -> new Versions.Sequence(false, Versions.Slip.NOTHING))
            .change(
                "plus({key}).plus({key})",
                (list, in) -> list.plus(in.key()).plus(in.key()),
                in -> Collections.addAll(in.referenceCollection(), in.<Object>key(), in.key()))
            .budget(20_000)
            .report();
    assertThat(report.findings()).isEmpty();
    assertThat(report.laws()).contains("declared-operation");
  }

  @Test
  void theCallThatBreaksAnInvariantGetsTheBlame() {
    List<Finding> findings =
        Lockstep.of(Tallied::new)
            .invariant("isTallied()", Tallied::isTallied)
            .noLaw("guava-testlib")
            .budget(30_000)
            .report()
            .failures(false);
    assertThat(findings).extracting(Finding::id).containsExactly("invariant/clear");
    assertThat(findings.get(0).steps()).hasSize(4).last().asString().endsWith("list).isTallied();");
  }

  @Test
  void aMistakeInADeclarationIsNoFinding() {
    assertThatThrownBy(() -> indexed().query("indexOf({name})", (map, in) -> 0, in -> 0))
        .isInstanceOf(CannotCheckException.class)
        .hasMessageContaining("{key}");
    assertThatThrownBy(
            () -> indexed().query("size()", (map, in) -> map.indexOf(in.key()), in -> 0).report())
        .isInstanceOf(CannotCheckException.class)
        .hasMessageContaining("asks for {key}");
    assertThatThrownBy(
            () ->
                indexed()
                    .query("size()", (map, in) -> map.size(), in -> in.referenceCollection().size())
                    .report())
        .isInstanceOf(CannotCheckException.class)
        .hasMessageContaining("a reference that is a Collection");
  }
}
