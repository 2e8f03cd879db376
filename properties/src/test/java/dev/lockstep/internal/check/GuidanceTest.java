package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.Lockstep;
import dev.lockstep.internal.coverage.LiveInstrumenter;
import dev.lockstep.internal.document.CheckResult;
import dev.lockstep.internal.guide.Blindness;
import dev.lockstep.planted.hidden.Needles;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The subject's own code leads the search to faults that chance does not. */
@Tag("slow")
class GuidanceTest {
  @BeforeAll
  static void instrument() {
    LiveInstrumenter.instrument(Needles.Combination.class);
  }

  @Test
  void aLiteralOfTheCodeBecomesAKeyAlsoFromJUnit() {
    assertThat(Checks.only(Lockstep.of(Needles.DropsALiteral::new).budget(20_000).report()).steps())
        .contains("set.add(" + 0x5EED1234 + ");");
  }

  @Test
  void whatAKeyIsComparedWithBecomesAKey() {
    assertThat(
            Checks.only(check(Needles.DropsAComputedNumber::new, 100_000, 2, true).report()).id())
        .isEqualTo("insertion/add");
    assertThat(check(Needles.DropsAComputedNumber::new, 100_000, 2, false).report().failures(false))
        .isEmpty();
  }

  @Test
  void programsThatReachNewBranchesAreBuiltOn() {
    CheckResult guided = check(Needles.Combination::new, 600_000, 2, true);
    CheckResult blind = check(Needles.Combination::new, 600_000, 2, false);

    assertThat(guided.report().failures(false)).isNotEmpty();
    assertThat(blind.report().failures(false)).isEmpty();
    assertThat(guided.reach().coverage().covered())
        .isGreaterThan(blind.reach().coverage().covered());
    assertThat(guided.reach().coverage().methodsNeverEntered()).containsExactly("neverCalled()");
  }

  @Test
  void anAdaptiveBudgetEndsEarlyOnlyWhereTheSearchCanSeeThatNothingIsNew() {
    Settings auto = new Settings(1, Budget.parse(Budget.AUTO), 2, true, false);
    LiveInstrumenter.instrument(Needles.DropsALiteral.class);

    assertThat(Checks.result(Needles.DropsALiteral::new, auto).report().steps()).isLessThan(70_000);
    assertThat(Checks.result(ArrayDeque::new, auto).report().steps()).isGreaterThan(290_000);
    assertThat(auto.budget().endsAt(100_000, 50_001)).isFalse();
    assertThat(Budget.steps(300_000).endsAt(200_000, 0)).isFalse();
  }

  @Test
  void oneSeedGivesOneResultOnAnyNumberOfThreads() {
    CheckResult alone = check(Needles.Combination::new, 100_000, 1, true);

    assertThat(alone.reach().corpusSize()).isPositive();
    assertThat(check(Needles.Combination::new, 100_000, 3, true)).isEqualTo(alone);
  }

  @Test
  void branchesThatDoNotRepeatGuideNothingAndTheReportSaysSo() {
    CheckResult result = check(Needles.Restless::new, 80_000, 2, true);

    assertThat(result.reach().blind()).isEqualTo(Blindness.UNREPEATABLE.reason());
    assertThat(check(Needles.Restless::new, 80_000, 2, true).report()).isEqualTo(result.report());
  }

  @Test
  void aClassThatIsNotInstrumentedIsCheckedBlindWithARemark() {
    CheckResult result = check(com.google.common.collect.HashBiMap::create, 3000, 2, true);

    assertThat(result.reach().coverage()).isNull();
    assertThat(result.report().remarks()).singleElement().asString().contains("blind");
  }

  private static CheckResult check(Supplier<?> factory, long steps, int threads, boolean guided) {
    return Checks.result(
        factory, new Settings(1, Budget.steps(steps), threads, true, false, guided));
  }

  @Test
  void aKeyOfAForeignTypeHasTheSameHashCodeInEveryJvm() {
    Set<Object> asked = ConcurrentHashMap.newKeySet();
    Checks.result(
        () ->
            new HashMap<Object, Object>() {
              @Override
              public Object getOrDefault(Object key, Object otherwise) {
                if (key != null && key.getClass().getSuperclass() == Object.class) {
                  asked.add(key);
                }
                return super.getOrDefault(key, otherwise);
              }
            },
        Checks.settings(1, 40_000, 1));

    assertThat(asked)
        .anyMatch(key -> key.toString().equals("new Object()"))
        .noneMatch(key -> key.hashCode() == System.identityHashCode(key));
  }
}
