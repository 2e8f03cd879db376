package dev.lockstep.planted.own;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Persistent collections. */
public final class Versions {
  private Versions() {}

  /** What goes wrong in a sequence of more than a dozen elements. */
  public enum Slip {
    NOTHING,
    PLUS,
    MINUS,
    UPDATE_IN_PLACE,
    JOIN,
    BUILDER_SHARES
  }

  /** A list whose plus appends or prepends, and whose minus takes an index. */
  public static final class Sequence {
    private final List<Object> held;
    private final boolean prepends;
    private final Slip slip;

    public Sequence(boolean prepends, Slip slip) {
      this(new ArrayList<>(), prepends, slip);
    }

    private Sequence(List<Object> held, boolean prepends, Slip slip) {
      this.held = held;
      this.prepends = prepends;
      this.slip = slip;
    }

    private boolean slips(Slip where) {
      return slip == where && size() > 13;
    }

    private Sequence edited(Consumer<List<Object>> edit) {
      List<Object> copy = new ArrayList<>(held);
      edit.accept(copy);
      return new Sequence(copy, prepends, slip);
    }

    public Sequence plus(Object element) {
      return edited(copy -> copy.add(prepends == slips(Slip.PLUS) ? size() : 0, element));
    }

    public Sequence minus(int index) {
      return edited(copy -> copy.remove(slips(Slip.MINUS) ? 0 : index));
    }

    public Sequence update(int index, Object element) {
      if (slips(Slip.UPDATE_IN_PLACE)) {
        held.set(index, element);
      }
      return edited(copy -> copy.set(index, element));
    }

    public Sequence join(Sequence other) {
      return edited(copy -> copy.addAll(other.slips(Slip.JOIN) ? 0 : size(), other.held));
    }

    public Draft builder() {
      return new Draft(this);
    }

    public int length() {
      return held.size();
    }

    private int size() {
      return held.size();
    }

    public Iterator<Object> iterator() {
      return held.iterator();
    }
  }

  /** A builder that may be used again after it has built. */
  public static final class Draft {
    private final Sequence origin;
    private final List<Object> held;

    private Draft(Sequence origin) {
      this.origin = origin;
      this.held = new ArrayList<>(origin.held);
    }

    public void add(Object element) {
      held.add(element);
    }

    public int size() {
      return held.size();
    }

    public Object[] toArray() {
      return held.toArray();
    }

    public Sequence build() {
      return new Sequence(
          origin.slip == Slip.BUILDER_SHARES ? held : new ArrayList<>(held),
          origin.prepends,
          origin.slip);
    }
  }

  /** An optional value that can hold null. */
  public record Maybe(boolean isSome, Object some) {}

  /** A map whose get gives an optional value, and whose transient hands its storage over. */
  public static final class Dictionary {
    private final Map<Object, Object> held;
    private final boolean faulty;

    public Dictionary(boolean faulty) {
      this(new HashMap<>(), faulty);
    }

    private Dictionary(Map<Object, Object> held, boolean faulty) {
      this.held = held;
      this.faulty = faulty;
    }

    public Dictionary assoc(Object key, Object value) {
      return asTransient().assoc(key, value).persistent();
    }

    public Maybe get(Object key) {
      return new Maybe(faulty ? held.get(key) != null : held.containsKey(key), held.get(key));
    }

    public Optional<Object> valAt(Object key) {
      return Optional.ofNullable(held.get(key));
    }

    public Transient asTransient() {
      return new Transient(new Dictionary(new HashMap<>(held), faulty));
    }

    public int size() {
      return held.size();
    }

    public Set<Object> keySet() {
      return Collections.unmodifiableSet(held.keySet());
    }
  }

  /** It does not notice if it is used after {@code persistent}. */
  public static final class Transient {
    private final Dictionary owned;

    private Transient(Dictionary owned) {
      this.owned = owned;
    }

    public Transient assoc(Object key, Object value) {
      owned.held.put(key, value);
      return this;
    }

    public Object valAt(Object key) {
      return owned.held.get(key);
    }

    public boolean containsKey(Object key) {
      return owned.held.containsKey(key);
    }

    public int count() {
      return owned.size();
    }

    public Dictionary persistent() {
      return owned;
    }
  }

  /** A list of java.util that only its own plus can fill. */
  public static final class Chain extends AbstractList<Object> {
    private final Object[] held;
    private final boolean faulty;

    public Chain(boolean faulty) {
      this(new Object[0], faulty);
    }

    private Chain(Object[] held, boolean faulty) {
      this.held = held;
      this.faulty = faulty;
    }

    public Chain plus(Object element) {
      Object[] longer = Arrays.copyOf(held, size() + 1);
      longer[size()] = element;
      return new Chain(longer, faulty);
    }

    @Override
    public int indexOf(Object element) {
      return faulty && size() > 13 ? -1 : Arrays.asList(held).indexOf(element);
    }

    @Override
    public Object get(int index) {
      return held[index];
    }

    @Override
    public int size() {
      return held.length;
    }
  }
}
