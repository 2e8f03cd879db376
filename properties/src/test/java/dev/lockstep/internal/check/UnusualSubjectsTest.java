package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.document.CheckResult;
import dev.lockstep.internal.element.Key;
import dev.lockstep.planted.Saboteur;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.nio.file.Path;
import java.util.AbstractCollection;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Legal designs that a naive check takes for faults, each beside a fault that must still show. */
class UnusualSubjectsTest {
  @Test
  void anIntConstructorMayHaveLimitsOfItsOwn() {
    assertThat(Checks.result(BlockList.class).report().failures(false)).isEmpty();
  }

  @Test
  void anIntConstructorMayNotCrash() {
    assertThat(Checks.only(Checks.result(DividingList.class).report()).id()).isEqualTo("copy/new");
  }

  @Test
  void aQueueWithoutAddIsFilledByOffer() {
    CheckResult result =
        Checks.result(
            () -> Saboteur.plant(new ArrayBlockingQueue<>(7), "add", call -> List.of().add(1)),
            Checks.SHORT);

    assertThat(result.report().failures(false)).isEmpty();
    assertThat(Checks.traits(result.report())).contains("capacity=7", "fifo");
    assertThat(result.reach().largestSize()).isEqualTo(7);
  }

  @Test
  void aBitVectorIsGivenNoHugeNumbers() {
    CheckResult result = Checks.result(BitVectorSet.class);

    assertThat(result.report().failures(false)).isEmpty();
    assertThat(result.report().remarks()).anyMatch(remark -> remark.contains("greatest element"));
    assertThat(result.reach().largestSize()).isGreaterThan(30);
  }

  @Test
  void valuesMayBeComparedByIdentityIfTheMethodsAgree() {
    Saboteur.Fault byIdentity =
        call -> {
          Object value = call.argument(call.arguments().length - 1);
          if (call.method().getName().equals("containsValue")) {
            return call.map().values().stream().anyMatch(held -> held == value);
          }
          return call.arguments().length == 2 && call.map().get(call.argument(0)) != value
              ? false
              : call.proceed();
        };
    Report sound =
        Checks.of(() -> Saboteur.plant(new HashMap<>(), "containsValue remove", byIdentity));
    Report faulty = Checks.of(() -> Saboteur.plant(new HashMap<>(), "containsValue", byIdentity));

    assertThat(Checks.traits(sound)).contains("identity-values");
    assertThat(sound.failures(false)).isEmpty();
    assertThat(Checks.only(faulty).id()).isEqualTo("lookup/containsValue");
  }

  @Test
  void aComparatorNeedNotRankEveryKey() {
    assertThat(
            Checks.of(() -> new TreeMap<String, Object>(Comparator.comparing(key -> key.charAt(0))))
                .failures(false))
        .isEmpty();
    assertThat(
            Checks.of(() -> new TreeMap<Integer, Object>((one, other) -> one - other))
                .failures(false))
        .isEmpty();
  }

  @Test
  void keysThatAComparatorRanksByIdentityAreNotUsed() {
    Comparator<Object> byHashThenIdentity =
        (one, other) ->
            one.equals(other)
                ? 0
                : one instanceof Key && one.hashCode() == other.hashCode()
                    ? 1
                    : Comparator.comparingInt(Object::hashCode)
                        .thenComparing(Object::toString)
                        .compare(one, other);

    Report report = Checks.of(() -> new TreeMap<>(byHashThenIdentity));

    assertThat(report.keyTypes()).contains("String").doesNotContain("Key");
    assertThat(report.failures(false)).isEmpty();
  }

  @Test
  void aConstructorMayKeepTheCollectionThatItIsGiven() {
    assertThat(Checks.result(CopiesAtFirstWrite.class).report().failures(false)).isEmpty();
  }

  /** Shows the collection that it was given until something is added to it. */
  public static final class CopiesAtFirstWrite<E> extends AbstractCollection<E> {
    private Collection<E> held;
    private boolean copied;

    public CopiesAtFirstWrite() {
      this(List.of());
    }

    public CopiesAtFirstWrite(Collection<E> given) {
      held = Collections.unmodifiableCollection(given);
    }

    @Override
    public boolean add(E element) {
      held = copied ? held : new ArrayList<>(held);
      copied = true;
      return held.add(element);
    }

    @Override
    public Iterator<E> iterator() {
      return held.iterator();
    }

    @Override
    public int size() {
      return held.size();
    }
  }

  /** Its int is the size of a block, which must be two at least. */
  public static final class BlockList<E> extends ArrayList<E> {
    public BlockList() {}

    public BlockList(int blockSize) {
      if (blockSize < 2) {
        throw new IndexOutOfBoundsException("Invalid block size");
      }
    }
  }

  /** Sizes its table by the load factor, which it does not check. */
  public static final class UncheckedLoadFactor<K, V> extends HashMap<K, V> {
    public UncheckedLoadFactor() {}

    public UncheckedLoadFactor(int capacity, float loadFactor) {
      if (loadFactor == 0) {
        throw new OutOfMemoryError();
      }
    }
  }

  /** Runs out of memory for a load factor that is a usual one. */
  public static final class GreedyAtAQuarter<K, V> extends HashMap<K, V> {
    public GreedyAtAQuarter() {}

    public GreedyAtAQuarter(int capacity, float loadFactor) {
      super(capacity, loadFactor);
      if (loadFactor == 0.25f) {
        throw new OutOfMemoryError();
      }
    }
  }

  /** Runs out of memory if it is asked for no room, which is unusual but makes sense. */
  public static final class GreedyAtZero<E> extends ArrayList<E> {
    public GreedyAtZero() {}

    public GreedyAtZero(int capacity) {
      super(capacity);
      if (capacity == 0) {
        throw new OutOfMemoryError();
      }
    }
  }

  @Test
  void aConstructorThatFillsTheHeapIsANoteOnlyIfItsArgumentsMakeNoSense() {
    Report unchecked = Checks.result(UncheckedLoadFactor.class).report();

    assertThat(unchecked.failures(false)).isEmpty();
    assertThat(Checks.ids(unchecked.findings())).contains("constructor-arguments/new");
    assertThat(Checks.only(Checks.result(GreedyAtAQuarter.class).report()).id())
        .isEqualTo("spares-the-jvm/new");
    assertThat(Checks.only(Checks.result(GreedyAtZero.class).report()).id())
        .isEqualTo("spares-the-jvm/new");
  }

  /**
   * For a capacity of zero it needs so many megabytes, or more than there are if that is negative.
   */
  public static final class NeedsALargeHeap<E> extends ArrayList<E> {
    static int megabytes;
    transient byte[] last;

    public NeedsALargeHeap() {}

    public NeedsALargeHeap(int capacity) {
      super(capacity);
      if (capacity == 0 && megabytes < 0) {
        throw new OutOfMemoryError();
      }
      for (int i = 0; capacity == 0 && i < megabytes; i++) {
        last = new byte[1 << 20];
      }
    }
  }

  @Test
  void theReproducerOfAFullHeapFailsInAHeapThatHasRoom(@TempDir Path folder) throws Exception {
    NeedsALargeHeap.megabytes = -1;
    Finding finding = Checks.only(Checks.result(NeedsALargeHeap.class).report());
    List<String> reproducer = List.of(finding.reproducer());
    assertThat(finding.actual()).isEqualTo("OutOfMemoryError, or over 12 MB allocated");

    NeedsALargeHeap.megabytes = 16;
    assertThat(Reproducers.fail(reproducer, folder)).containsExactly(true);
    NeedsALargeHeap.megabytes = 4;
    assertThat(Reproducers.fail(reproducer, folder)).containsExactly(false);
  }

  /** Divides by zero for a capacity of one. */
  public static final class DividingList<E> extends ArrayList<E> {
    public DividingList() {}

    public DividingList(int capacity) {
      super(Math.abs(capacity / (capacity - 1)));
    }
  }

  /** One bit for each number up to the greatest. */
  public static final class BitVectorSet extends AbstractSet<Integer> {
    private final BitSet bits = new BitSet();

    @Override
    public boolean add(Integer number) {
      if (number < 0) {
        throw new IllegalArgumentException();
      }
      boolean absent = !bits.get(number);
      bits.set(number);
      return absent;
    }

    @Override
    public Iterator<Integer> iterator() {
      return bits.stream().boxed().toList().iterator();
    }

    @Override
    public int size() {
      return bits.cardinality();
    }
  }
}
