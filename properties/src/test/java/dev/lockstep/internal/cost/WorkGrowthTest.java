package dev.lockstep.internal.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.lockstep.Lockstep;
import dev.lockstep.collections.ChainedHashMap;
import dev.lockstep.collections.IndexedHashMap;
import dev.lockstep.collections.OrderedHashMap;
import dev.lockstep.collections.StripedHashMap;
import dev.lockstep.internal.coverage.LiveInstrumenter;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.planted.cost.Cliffs;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class WorkGrowthTest {
  @TempDir Path folder;

  @Test
  void soundCollectionsKeepBothLaws() {
    for (Class<?> type :
        List.of(
            Cliffs.Chains.class,
            ChainedHashMap.class,
            OrderedHashMap.class,
            IndexedHashMap.class,
            StripedHashMap.class)) {
      assertThat(new CostLaws(profile(type)).applicable())
          .contains(Law.COST_GROWTH, Law.COST_AFTER_DRAIN);
      assertThat(check(type)).as(type.getName()).isEmpty();
    }
  }

  @Test
  void codeThatIsNotInstrumentedIsNotSaidToKeepThem() {
    assertThat(new CostLaws(profile(LinkedHashMap.class)).applicable())
        .doesNotContain(Law.COST_GROWTH);
  }

  @Test
  void aTableThatNeverGrowsIsOneNoteThatSaysTheSameEachTime() {
    List<Finding> findings = check(Cliffs.NeverGrows.class);

    assertThat(findings)
        .extracting(Finding::id, Finding::level)
        .containsExactly(tuple("cost-growth/contains", Level.NOTE));
    assertThat(findings.get(0).alsoSeenIn()).containsExactly("add", "remove");
    assertThat(check(Cliffs.NeverGrows.class)).isEqualTo(findings);
  }

  @Test
  void aScanOfTheOldTableIsBlamedOnTheCallThatMakesIt() throws Exception {
    List<Finding> findings = check(Cliffs.ScansAfterADrain.class);

    assertThat(findings).extracting(Finding::id).containsExactly("cost-after-drain/remove");
    // Its status rests on a clock, so only that it compiles and measures is asserted.
    CostReproducers.run(findings.get(0).reproducer().replace("round < 300", "round < 1"), folder);
  }

  @Test
  void aCopyBeforeTheFirstKeyIsFound() throws Exception {
    List<Finding> findings = check(Cliffs.CopiesItsKeys.class);

    assertThat(findings)
        .extracting(Finding::id)
        .containsExactly("cost-growth/keySet.iterator.next");
    CostReproducers.run(findings.get(0).reproducer().replace("round < 300", "round < 1"), folder);
  }

  @Test
  void anOrderedTraversalMayNotPayForTheCapacity() {
    assertThat(check(Cliffs.HolesInItsOrder.class))
        .extracting(Finding::id)
        .containsExactly("cost-after-drain/iterator.next");
  }

  @Test
  void onlyASetThatNeverHashesMaySearchAList() {
    assertThat(check(Cliffs.Listed.class)).isEmpty();
    assertThat(check(Cliffs.PretendsToHash.class))
        .extracting(Finding::id)
        .contains("constant-lookup/contains")
        .doesNotContain("cost-growth/contains");
    assertThat(WorkGrowth.of(profile(Cliffs.PretendsToHash.class)).orElseThrow().check())
        .extracting(Finding::id)
        .containsExactly("cost-growth/contains");
  }

  @Test
  void aCheckGivesTheNoteUnlessItsLawIsOff() {
    var check = Lockstep.of(Cliffs.CountingQueue<Object>::new).budget(1_000);

    assertThat(check.report().findings()).extracting(Finding::id).contains("cost-growth/poll");
    assertThat(check.noLaw("cost-growth").report().findings())
        .extracting(Finding::law)
        .doesNotContain("cost-growth");
  }

  @Test
  void aQueueIsHeldToItsEnds() {
    assertThat(check(Cliffs.CountingQueue.class))
        .extracting(Finding::id)
        .containsExactly("cost-growth/poll");
  }

  @Test
  void anIndexedListIsHeldToItsEnd() throws Exception {
    List<Finding> findings = check(Cliffs.WalksToItsEnd.class);

    assertThat(findings).extracting(Finding::id).containsExactly("cost-growth/remove");
    assertThat(findings.get(0).steps()).last().asString().contains("list.remove(list.size() - 1)");
    CostReproducers.run(findings.get(0).reproducer().replace("round < 300", "round < 1"), folder);
  }

  private static List<Finding> check(Class<?> type) {
    return CostLaws.check(profile(type));
  }

  private static Profile profile(Class<?> type) {
    LiveInstrumenter.instrument(type);
    return Profiler.profile(Subject.of(Constructors.find(type).orElseThrow()), Claims.NONE);
  }
}
