package dev.lockstep.planted.cost;

import java.util.AbstractSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Collections that give right answers, some of them at too high a price. */
public final class Cliffs {
  private Cliffs() {}

  /** A sound table of chains. It takes only numbers, whose calls cannot be counted. */
  public static class Chains extends AbstractSet<Integer> {
    record Node(int number, Node next) {}

    Node[] buckets = new Node[256];
    private int size;

    boolean grows() {
      return true;
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public boolean contains(Object element) {
      Node node = element instanceof Integer number ? buckets[bucketOf(number)] : null;
      while (node != null && !element.equals(node.number)) {
        node = node.next;
      }
      return node != null;
    }

    @Override
    public boolean add(Integer number) {
      if (contains(number)) {
        return false;
      } else if (size++ == buckets.length && grows()) {
        List<Integer> all = new ArrayList<>();
        forEach(all::add);
        buckets = new Node[2 * buckets.length];
        all.forEach(this::push);
      }
      push(number);
      return true;
    }

    @Override
    public boolean remove(Object element) {
      if (!contains(element)) {
        return false;
      }
      int bucket = bucketOf((Integer) element);
      Node node = buckets[bucket];
      for (buckets[bucket] = null; node != null; node = node.next) {
        if (!element.equals(node.number)) {
          push(node.number);
        }
      }
      size--;
      return true;
    }

    @Override
    public Iterator<Integer> iterator() {
      return new Iterator<>() {
        private int bucket;
        private Node node;

        @Override
        public boolean hasNext() {
          while (node == null && bucket < buckets.length) {
            node = buckets[bucket++];
          }
          return node != null;
        }

        @Override
        public Integer next() {
          if (!hasNext()) {
            throw new NoSuchElementException();
          }
          int number = node.number;
          node = node.next;
          return number;
        }
      };
    }

    private void push(int number) {
      buckets[bucketOf(number)] = new Node(number, buckets[bucketOf(number)]);
    }

    private int bucketOf(int number) {
      return (number ^ number >>> 16) * -31 & (buckets.length - 1);
    }
  }

  public static class NeverGrows extends Chains {
    @Override
    boolean grows() {
      return false;
    }
  }

  /** After each removal it looks for its highest bucket in use. */
  public static class ScansAfterADrain extends Chains {
    int highest;

    @Override
    public boolean remove(Object element) {
      boolean removed = super.remove(element);
      highest = buckets.length - 1;
      while (highest > 0 && buckets[highest] == null) {
        highest--;
      }
      return removed;
    }
  }

  /** Keeps its order in a log, whose holes a traversal has to pass. */
  public static class HolesInItsOrder<E> extends AbstractSet<E> {
    private final Map<E, Integer> places = new HashMap<>();
    private final List<Optional<E>> log = new ArrayList<>();

    @Override
    public int size() {
      return places.size();
    }

    @Override
    public boolean contains(Object element) {
      return places.containsKey(element);
    }

    @Override
    public boolean add(E element) {
      Optional<E> line = Optional.of(element);
      return places.putIfAbsent(element, log.size()) == null && log.add(line);
    }

    @Override
    public boolean remove(Object element) {
      Integer place = places.remove(element);
      return place != null && log.set(place, Optional.empty()).isPresent();
    }

    @Override
    public Iterator<E> iterator() {
      return log.stream().filter(line -> line.isPresent()).map(Optional::get).iterator();
    }
  }

  /** Its iterator copies every key before it gives the first. */
  public static class CopiesItsKeys<K, V> extends TreeMap<K, V> {
    @Override
    public Set<K> keySet() {
      Set<K> keys = super.keySet();
      return new AbstractSet<>() {
        @Override
        public int size() {
          return keys.size();
        }

        @Override
        public Iterator<K> iterator() {
          List<K> copy = new ArrayList<>();
          keys.forEach(key -> copy.add(key));
          return copy.iterator();
        }
      };
    }
  }

  /** Searches a list, and never pretends to do more. */
  public static class Listed<E> extends AbstractSet<E> {
    private final List<E> elements = new ArrayList<>();

    @Override
    public int size() {
      return elements.size();
    }

    @Override
    public boolean add(E element) {
      return !elements.contains(element) && elements.add(element);
    }

    @Override
    public Iterator<E> iterator() {
      return elements.iterator();
    }
  }

  /** Asks for the hash, and searches a list all the same. */
  public static class PretendsToHash<E> extends Listed<E> {
    @Override
    public boolean contains(Object element) {
      return Objects.hashCode(element) != 0
          ? super.contains(element)
          : stream().anyMatch(each -> Objects.equals(each, element));
    }
  }

  /** Each poll looks at every element. */
  public static class CountingQueue<E> extends ArrayDeque<E> {
    int left;

    @Override
    public E poll() {
      left = 0;
      forEach(element -> left++);
      return super.poll();
    }
  }

  /** Looks at each element before the one that it removes. */
  public static class WalksToItsEnd<E> extends ArrayList<E> {
    private static final long serialVersionUID = 1L;

    @Override
    public E remove(int index) {
      for (int i = 0; i < index; i++) {
        Object unused = get(i);
      }
      return super.remove(index);
    }
  }
}
