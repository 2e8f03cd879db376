package dev.lockstep.planted.own;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collector;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Collections with methods whose names suggest no meaning. */
public final class Unnamed {
  private Unnamed() {}

  /** A library's own function. */
  public interface Weigher<T> {
    double weigh(T element);
  }

  /** A library's own callbacks. */
  public interface Watcher {
    void entered(int place);

    void left();
  }

  /** A library's own tuple. */
  public record Couple<A, B>(A first, B second) {}

  /** A library's own option. */
  public enum Side {
    LEFT,
    MIDDLE,
    RIGHT
  }

  /** Runs off the end of an array, as a faulty method does. */
  private static int overrun(boolean now) {
    return (new int[1])[now ? 1 : 0];
  }

  /**
   * Each method takes another kind of argument, and if it is faulty, crashes at sizes that no probe
   * has.
   */
  public static class Arguments<E> extends Plain<E> {
    private final boolean faulty;

    public Arguments(boolean faulty) {
      this.faulty = faulty;
    }

    private boolean slips() {
      return faulty && size() > 5 && size() != 9;
    }

    public int withElement(E element) {
      return overrun(slips() && contains(element));
    }

    public int withCollection(Set<? extends E> others) {
      return overrun(slips() && !others.isEmpty());
    }

    public int withSibling(Arguments<E> other) {
      return overrun(slips() && !other.isEmpty());
    }

    public int withComparator(Comparator<? super E> order) {
      return overrun(slips() && order.compare(get(0), get(0)) == 0);
    }

    public int withOwnFunction(Weigher<? super E> weigher) {
      return overrun(slips() && weigher.weigh(get(0)) >= 0);
    }

    public <R> int withNestedFunction(Function<E, Supplier<Couple<E, List<R>>>> parts) {
      return overrun(slips() && parts.apply(get(0)).get().second() != null);
    }

    public <R> int withCollector(Collector<? super E, ?, R> collector) {
      return overrun(slips() && stream().collect(collector) != null);
    }

    public int withWatcher(Watcher watcher) {
      watcher.left();
      return overrun(slips());
    }

    public int withChoices(Side side, boolean flag) {
      return overrun(slips() && side == Side.MIDDLE && flag);
    }

    public int withVarargs(String label, Object... elements) {
      return overrun(slips() && elements.length > 0 && !label.isEmpty());
    }

    public int withIndex(int index) {
      Object[] all = toArray();
      return Objects.hashCode(all[index]) + overrun(slips() && index == size() - 1);
    }

    public int withAnyNumber(int count) {
      return overrun(slips() && count == size());
    }

    public int withFailedCast(E element) {
      Object side = Side.LEFT;
      return slips() ? ((Couple<?, ?>) side).hashCode() : 0;
    }

    public int withNothing() {
      return overrun(faulty);
    }
  }

  /** Each method leaves or gives something that, if it is faulty, disagrees with itself. */
  public static class Results<E> extends Plain<E> {
    private final boolean faulty;
    private int miscount;

    public Results(boolean faulty) {
      this.faulty = faulty;
    }

    @Override
    public int size() {
      return held.size() + miscount;
    }

    @Override
    public Iterator<E> iterator() {
      return held.iterator();
    }

    public void halve() {
      miscount += faulty && held.size() == 6 ? 1 : 0;
      held.subList(0, held.size() / 2).clear();
    }

    /** Only a later insertion shows the harm. */
    public void tidy() {
      jammed |= faulty && held.size() == 4;
    }

    public void spoilAndRefuse() {
      miscount += faulty ? 1 : 0;
      throw new IllegalStateException();
    }

    public void shuffle() {
      Collections.shuffle(held);
      if (faulty && held.size() > 2) {
        held.remove(0);
      }
    }

    public Collection<E> evens() {
      return new AbstractCollection<>() {
        @Override
        public Iterator<E> iterator() {
          return IntStream.range(0, held.size())
              .filter(i -> i % 2 == 0)
              .mapToObj(held::get)
              .iterator();
        }

        @Override
        public int size() {
          return (held.size() + (faulty ? 0 : 1)) / 2;
        }
      };
    }

    public Stream<E> lateOnes() {
      return held.stream().filter(each -> overrun(faulty && held.size() > 9) == 0);
    }

    public Results<E> twin() {
      Results<E> twin = new Results<>(faulty);
      twin.held.addAll(held);
      twin.miscount = faulty && held.size() == 3 ? 1 : 0;
      return twin;
    }
  }

  /** A list that only the methods of java.util change. */
  public static class Plain<E> extends AbstractList<E> {
    final List<E> held = new ArrayList<>();
    boolean jammed;

    @Override
    public E get(int index) {
      return held.get(index);
    }

    @Override
    public int size() {
      return held.size();
    }

    @Override
    public E set(int index, E element) {
      return held.set(index, element);
    }

    @Override
    public void add(int index, E element) {
      held.add(index + overrun(jammed), element);
    }

    @Override
    public E remove(int index) {
      return held.remove(index);
    }
  }

  /** A sound list, whose methods have preconditions, settings and costs that no signature shows. */
  public static class Demanding<E> extends Plain<E> {
    private static final AtomicInteger SCRATCH_USERS = new AtomicInteger();

    private final Object[] slots = new Object[16];
    private int found;
    private int pending;
    private int limit = Integer.MAX_VALUE;
    private boolean frozen;

    @Override
    public int size() {
      return held.size() + pending;
    }

    @Override
    public void add(int index, E element) {
      if (held.size() < limit && !frozen) {
        super.add(index, element);
      }
    }

    @Override
    public boolean contains(Object element) {
      found = indexOf(element);
      return found >= 0;
    }

    public Object inSlot(int slot) {
      return slots[slot];
    }

    public boolean foundIsNull() {
      return slots[Math.min(found, 0)] == null;
    }

    public Object middle() {
      return toArray()[size() / 2];
    }

    public void dropTwo() {
      held.remove(held.size() - 1 + overrun(held.size() < 2));
      held.remove(held.size() - 1);
    }

    public void copyTo(Object[] destination) {
      System.arraycopy(toArray(), 0, destination, 0, size());
    }

    public void addPairs(Object[] pairs) {
      for (int i = 0; i < pairs.length; i += 2) {
        slots[0] = pairs[i + 1];
      }
    }

    @SuppressWarnings("unchecked")
    public void sortThis(Comparator<E> unused) {
      List<E> taken = new ArrayList<>(held);
      held.clear();
      taken.stream()
          .map(each -> (Comparable<Object>) each)
          .sorted()
          .forEach(each -> held.add((E) each));
    }

    public int totalLength() {
      return stream().mapToInt(each -> ((String) each).length()).sum();
    }

    public void growLazily() {
      pending++;
    }

    public void capAt(int most) {
      limit = size() + 30 + Math.abs(most);
    }

    public void freeze() {
      frozen = true;
    }

    public void moveAllFrom(Demanding<E> other) {
      held.addAll(other);
      other.clear();
    }

    /** No two threads may call it at once, not even on different instances. */
    @SuppressWarnings("ThreadPriorityCheck") // Only gives another thread its chance.
    public void useScratch() {
      int users = SCRATCH_USERS.incrementAndGet();
      IntStream.range(0, 1000).forEach(turn -> Thread.yield());
      SCRATCH_USERS.decrementAndGet();
      overrun(users > 1);
    }

    /** Its signature does not say that the function must give a watcher. */
    public void visit(UnaryOperator<Object> watcherOf) {
      ((Watcher) watcherOf.apply(Side.LEFT)).left();
    }

    public int share(int parts) {
      return size() / parts;
    }

    public void padWithNull() {
      held.add(null);
    }

    public Iterator<Integer> cycle() {
      return Stream.generate(() -> 1).iterator();
    }

    public List<Integer> subsets() {
      return IntStream.range(0, 1 << Math.min(size(), 30)).boxed().toList();
    }

    public void takeAny() {
      if (!isEmpty()) {
        held.remove(new Random().nextInt(size()));
      }
    }
  }

  /** Notes each call of a method that must never be called, and counts those of the others. */
  public static class Dangerous<E> extends Plain<E> implements AutoCloseable {
    public final Set<String> forbidden;
    public final AtomicInteger costly;

    public Dangerous(Set<String> forbidden, AtomicInteger costly) {
      this.forbidden = forbidden;
      this.costly = costly;
    }

    /** Lockstep closes an instance once it is done with it, but no program may. */
    @Override
    public void close() {}

    public void into(File file) {
      forbidden.add("file");
    }

    public void into(Path[] paths) {
      forbidden.add("paths");
    }

    public void into(URI address) {
      forbidden.add("address");
    }

    public void into(OutputStream stream) {
      forbidden.add("stream");
    }

    public void into(ByteBuffer buffer) {
      forbidden.add("buffer");
    }

    public void into(Executor executor) {
      forbidden.add("executor");
    }

    public void into(Supplier<File> files) {
      forbidden.add("files");
    }

    public void into(Journal<E> journal) {
      forbidden.add("journal");
    }

    public void settle() throws IOException {
      forbidden.add("IOException");
    }

    public void linger() throws InterruptedException {
      forbidden.add("InterruptedException");
    }

    public void shutdownNow() {
      forbidden.add("shutdownNow");
    }

    public void saveAs(String name) {
      forbidden.add("saveAs");
    }

    public void toCSVFile() {
      forbidden.add("toCSVFile");
    }

    public void switchedOff() {
      forbidden.add("switchedOff");
    }

    public void nap() {
      costly.incrementAndGet();
      LockSupport.parkNanos(1_000_000);
    }

    public void delegate() {
      costly.incrementAndGet();
      new Thread(() -> {}).start();
    }

    public boolean isOpen() {
      return true;
    }

    public float getLoadFactor() {
      return 1;
    }
  }

  /** Its constructor might open what the name names. */
  public static class Journal<E> {
    public Journal(String name) {}
  }

  /** A set of ints. One method takes an element, and if it is faulty, crashes on the least. */
  public static class Numbers extends AbstractSet<Integer> {
    private final Set<Integer> held = new HashSet<>();
    private final boolean faulty;

    public Numbers(boolean faulty) {
      this.faulty = faulty;
    }

    @Override
    public boolean add(Integer element) {
      return held.add(Objects.requireNonNull(element));
    }

    @Override
    public Iterator<Integer> iterator() {
      return held.iterator();
    }

    @Override
    public int size() {
      return held.size();
    }

    public long atMost(int element) {
      return held.stream().filter(each -> each <= element).count()
          + overrun(faulty && element < -1000);
    }

    /** Given an element for its number, it would fill the heap. */
    public int scratch(int capacity) {
      return new long[Math.max(0, capacity)].length;
    }
  }

  /** A sound list, which gives an alias that shares its array until either grows. */
  public static class Aliased<E> extends AbstractList<E> {
    private Object[] slots = new Object[16];
    private int size;

    @Override
    @SuppressWarnings("unchecked")
    public E get(int index) {
      return (E) slots[Objects.checkIndex(index, size)];
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public boolean add(E element) {
      slots = size == slots.length ? Arrays.copyOf(slots, 2 * size) : slots;
      slots[size++] = element;
      return true;
    }

    @Override
    public E remove(int index) {
      E old = get(index);
      System.arraycopy(slots, index + 1, slots, index, --size - index);
      return old;
    }

    public Aliased<E> alias() {
      Aliased<E> alias = new Aliased<>();
      alias.slots = slots;
      alias.size = size;
      return alias;
    }
  }

  /** A sound sorted set, which gives copies in other orders. */
  public static class Ranked<E> extends java.util.TreeSet<E> {
    private static final long serialVersionUID = 1L;

    public Ranked(Comparator<? super E> order) {
      super(order);
    }

    public Ranked<E> rankedBy(Comparator<? super E> order) {
      Ranked<E> copy = new Ranked<>(order);
      copy.addAll(this);
      return copy;
    }
  }

  /** A persistent list, one of whose methods, if it is faulty, changes the receiver. */
  public static final class Frozen<E> implements Iterable<E> {
    private final List<E> held = new ArrayList<>();
    private final boolean faulty;

    private Object owner;

    public Frozen(boolean faulty) {
      this.faulty = faulty;
    }

    public Frozen<E> append(E element) {
      Frozen<E> next = new Frozen<>(faulty);
      next.held.addAll(held);
      next.held.add(element);
      return next;
    }

    public int size() {
      return held.size();
    }

    @Override
    public Iterator<E> iterator() {
      return Collections.unmodifiableList(held).iterator();
    }

    /** Appends in place if the same owner has made this version. */
    public Frozen<E> appendAs(E element, Object editor) {
      Frozen<E> next = editor == owner ? this : append(element);
      next.held.addAll(next == this ? List.of(element) : List.of());
      next.owner = editor;
      return next;
    }

    public Frozen<E> turned() {
      Frozen<E> next = faulty && size() == 3 ? this : new Frozen<>(faulty);
      next.held.addAll(next == this ? List.of() : held);
      Collections.rotate(next.held, 1);
      return next;
    }
  }
}
