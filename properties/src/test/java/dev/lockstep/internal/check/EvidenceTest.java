package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.Lockstep;
import dev.lockstep.internal.document.CheckResult;
import dev.lockstep.planted.Saboteur;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Report;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A pass needs evidence, and a budget is kept. */
class EvidenceTest {
  @Test
  void aSubjectThatNeverHeldAnElementCannotBeChecked() {
    assertThatThrownBy(() -> Lockstep.of(() -> new HashMap<>().keySet()).budget(3000).verify())
        .isInstanceOf(CannotCheckException.class)
        .hasMessageContainingAll("never held an element", "contents");
  }

  @Test
  void aFewStepsAreNoPassButAFewThousandAre() {
    assertThatThrownBy(() -> Lockstep.of(HashSet::new).budget(1).verify())
        .isInstanceOf(CannotCheckException.class)
        .hasMessageContaining("larger budget");
    assertThat(Checks.result(HashSet::new, Checks.settings(1, 2000, 2)).doubt()).isNull();
  }

  @Test
  void aFindingNeedsNoFurtherEvidence() {
    assertThatThrownBy(
            () ->
                Lockstep.of(
                        () ->
                            Saboteur.plant(
                                new HashSet<>(), "add", call -> !(boolean) call.proceed()))
                    .budget(100)
                    .verify())
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void theReachIsWhatTheSubjectHeld() {
    assertThat(Checks.result(() -> new ArrayBlockingQueue<>(7), Checks.SHORT).reach().largestSize())
        .isEqualTo(7);
  }

  @Test
  void aTimeBudgetCutsTheProbesAndTheSecondOpinionShort() {
    AtomicInteger puts = new AtomicInteger();
    Supplier<Object> slow =
        () ->
            Saboteur.plant(
                new HashMap<>(),
                "put",
                call ->
                    call.after(
                        () -> {
                          puts.incrementAndGet();
                          LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
                        }));

    Report report =
        Checks.result(slow, new Settings(1, Budget.time(Duration.ofSeconds(1)), 2, true, true))
            .report();

    assertThat(report.findings()).isEmpty();
    assertThat(report.remarks())
        .anyMatch(remark -> remark.contains("no look for a bound"))
        .anyMatch(remark -> remark.contains("guava-testlib"));
    // The probe for a bound alone makes twice as many when it has the time.
    assertThat(puts.get()).isLessThan(4096);
  }

  @Test
  void everyInstanceIsClosedOnceAndFewAreOpenAtATime() {
    Settings withTestlib = new Settings(1, Budget.steps(40_000), 2, true, true);

    CheckResult result = Checks.result(Resource::new, withTestlib);

    assertThat(result.report().failures(false)).isEmpty();
    assertThat(result.doubt()).isNull();
    assertThat(Resource.OPEN.get()).isZero();
    assertThat(Resource.MOST_OPEN.get()).isBetween(1, 100);
  }

  @Test
  void aLawThatIsSwitchedOffGivesNoFindingAndHidesNoOther() {
    Lockstep<Object> twoFaults =
        Lockstep.of(
                () ->
                    Saboteur.plant(
                        new HashSet<>(),
                        "hashCode isEmpty",
                        call ->
                            call.method().getName().equals("isEmpty")
                                ? (Object) false
                                : (Object) 7))
            .budget(5000);

    Report report = twoFaults.noLaw("hash-code").report();

    assertThat(Checks.ids(report.findings())).containsExactly("size/isEmpty");
    assertThat(report.laws()).doesNotContain("hash-code");
    assertThatThrownBy(() -> twoFaults.noLaw("hashcode").verify())
        .isInstanceOf(CannotCheckException.class)
        .hasMessageContaining("Unknown law");
  }

  /** Closing empties it, so a use after that shows as a finding. */
  public static final class Resource extends ArrayList<Object> implements AutoCloseable {
    static final AtomicInteger OPEN = new AtomicInteger();
    static final AtomicInteger MOST_OPEN = new AtomicInteger();

    public Resource() {
      MOST_OPEN.accumulateAndGet(OPEN.incrementAndGet(), Math::max);
    }

    public Resource(int capacity) {
      this();
    }

    @Override
    public Object clone() {
      Resource copy = new Resource();
      copy.addAll(this);
      return copy;
    }

    private Object writeReplace() {
      return new ArrayList<>(this);
    }

    @Override
    public void close() {
      OPEN.decrementAndGet();
      clear();
    }
  }
}
