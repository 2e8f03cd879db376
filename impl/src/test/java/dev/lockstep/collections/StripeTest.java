package dev.lockstep.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.LockInfo;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.StampedLock;
import org.junit.jupiter.api.Test;

/** Who waits for whom. Each test stages one overlap by hand, so none depends on timing. */
class StripeTest {
  private final StripedHashMap<Object, Integer> map = new StripedHashMap<>(Map.of("a", 1));
  private final Stripe<Object, Integer> stripe =
      map.stripes.spread().stripeFor(HashTable.hash("a"));

  @Test
  void aReaderNeverReturnsWhatItSawDuringAWrite() throws Exception {
    Object[] cells = stripe.table.cells;
    for (Object[] halfWritten : List.of(new Object[] {null, null, "a", -1}, new Object[0])) {
      long stamp = stripe.writes.writeLock();
      stripe.table.cells = halfWritten;
      var get = start(() -> map.get("a"));
      stripe.table.cells = cells;
      stripe.writes.unlockWrite(stamp);
      assertThat(get.get()).isEqualTo(1);
    }
  }

  @Test
  void everyChangeWaitsForReadersThatHoldTheLock() throws Exception {
    for (Runnable change : List.<Runnable>of(() -> map.put("a", 2), map::clear)) {
      long stamp = stripe.writes.readLock();
      var task = start(Executors.callable(change));
      assertThat(task.isDone()).isFalse();
      stripe.writes.unlockRead(stamp);
      task.get();
      assertThat(stripe.writes.isWriteLocked()).isFalse();
    }
  }

  @Test
  void aFunctionHoldsUpWritersOfItsStripeAndNobodyElse() throws Exception {
    assertThat(map.stripes.spread().stripeFor(HashTable.hash("b"))).isNotSameAs(stripe);
    List<FutureTask<?>> waiting = new ArrayList<>();
    map.compute(
        "a",
        (key, old) -> {
          assertThat(start(map::toString).isDone()).isTrue();
          assertThat(start(() -> map.computeIfAbsent("a", unused -> 0)).isDone()).isTrue();
          assertThat(start(() -> map.put("b", 1)).isDone()).isTrue();
          waiting.add(start(() -> map.merge("a", 10, Integer::sum)));
          return old + 100;
        });
    assertThat(waiting.get(0).get()).isEqualTo(111);
  }

  @Test
  void aPlainWriteWaitsForAFunctionEvenAfterThatMadeAnUpdateOfItsOwn() throws Exception {
    List<FutureTask<?>> waiting = new ArrayList<>();
    map.compute(
        "a",
        (key, old) -> {
          map.compute("a", (same, value) -> value);
          waiting.add(start(() -> map.put("a", 2)));
          return 100;
        });
    assertThat(waiting.get(0).get()).isEqualTo(100);
    assertThat(map.get("a")).isEqualTo(2);
  }

  @Test
  void aFunctionWaitsForAPlainWriteThatIsUnderWay() throws Exception {
    long stamp = stripe.writes.writeLock();
    var merge = start(() -> map.merge("a", 10, Integer::sum));
    stripe.table.load("a", 2);
    stripe.writes.unlockWrite(stamp);
    assertThat(merge.get()).isEqualTo(12);
  }

  @Test
  void aPlainWriteTakesNoMonitor() {
    map.compute("a", (key, old) -> old);
    synchronized (stripe) {
      assertThat(start(() -> map.put("a", 2)).isDone()).isTrue();
    }
  }

  @Test
  void aPlainWriteThatIsOvertakenChangesNothing() {
    Object answer = stripe.trySet("a", HashTable.hash("a"), old -> map.put("a", 2) != null, 3);
    assertThat(answer).isSameAs(Stripe.UNSETTLED);
    assertThat(map.get("a")).isEqualTo(2);
  }

  @Test
  void anUndisturbedLookupTakesNoLock() {
    Object equalKey =
        new Object() {
          @Override
          public boolean equals(Object other) {
            assertThat(stripe.writes.isReadLocked()).isFalse();
            return "a".equals(other);
          }

          @Override
          public int hashCode() {
            return "a".hashCode();
          }
        };
    assertThat(map.get(equalKey)).isEqualTo(1);
  }

  @Test
  void anUpdateThatChangesNothingDisturbsNoReader() {
    long stamp = stripe.writes.tryOptimisticRead();
    map.putIfAbsent("a", 2);
    map.put("a", 1);
    map.compute("a", (key, old) -> old);
    assertThat(stripe.writes.validate(stamp)).isTrue();
  }

  /** Returns once another thread has either finished the call or is waiting for a lock of ours. */
  static <T> FutureTask<T> start(Callable<T> call) {
    var task = new FutureTask<>(call);
    var thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    while (!task.isDone() && !waitsInStripe(thread)) {
      Thread.onSpinWait();
    }
    return task;
  }

  private static boolean waitsInStripe(Thread thread) {
    ThreadInfo info = ManagementFactory.getThreadMXBean().getThreadInfo(thread.getId());
    LockInfo lock = info == null ? null : info.getLockInfo();
    return lock != null
        && List.of(Stripe.class.getName(), Stripes.class.getName(), StampedLock.class.getName())
            .contains(lock.getClassName());
  }
}
