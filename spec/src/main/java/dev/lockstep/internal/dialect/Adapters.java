package dev.lockstep.internal.dialect;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.dialect.BasicPairings.Job;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.invocation.ElementReader;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.meaning.ResultForm;
import dev.lockstep.internal.subject.Adapter;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The java.util faces of a subject that has none of its own to be filled through. Only probes call
 * them, so each does no more than those need.
 */
public final class Adapters {
  private Adapters() {}

  /** Makes an adapter of the profile's kind for each instance. */
  public static UnaryOperator<Object> of(Profile profile, BasicPairings basic) {
    return target -> {
      Core core = new Core(profile, basic, target);
      return switch (profile.kind()) {
        case MAP -> new AsMap(core);
        case SET -> new AsSet(core);
        case LIST -> new AsList(core);
        case QUEUE -> new AsQueue(core);
        case COLLECTION -> new AsCollection(core);
      };
    };
  }

  /**
   * What every adapter passes on to its core. It is public so that a probe can ask for the order.
   */
  public interface Delegating extends Adapter {
    Core core();

    @Override
    default Object target() {
      return core().target;
    }

    @Override
    default void moveTo(Object next) {
      core().target = next;
    }

    /** The subject's comparator, if it has a method of that name; otherwise null. */
    default @Nullable Object comparator() {
      return PublicMember.of(target().getClass()).stream()
          .filter(each -> each.signature().equals("comparator()"))
          .findFirst()
          .map(each -> each.invoke(target()))
          .orElse(null);
    }
  }

  /** The target, and the basic calls on it. */
  public static final class Core implements Adapter {
    private final Profile profile;
    private final BasicPairings basic;
    private Object target;

    private Core(Profile profile, BasicPairings basic, Object target) {
      this.profile = profile;
      this.basic = basic;
      this.target = target;
    }

    @Override
    public Object target() {
      return target;
    }

    @Override
    public void moveTo(Object next) {
      target = next;
    }

    private @Nullable Object call(Job job, @Nullable Object key) {
      return basic.call(job, this, profile, key, profile.values().get(0).nth(0));
    }

    private boolean insert(@Nullable Object key, @Nullable Object value) {
      basic.call(Job.INSERT, this, profile, key, value);
      return true;
    }

    private int size() {
      return ((Number) requireNonNull(call(Job.SIZE, null))).intValue();
    }

    private List<@Nullable Object> keys() {
      List<@Nullable Object> keys = Unchecked.list(call(Job.TRAVERSE, null));
      if (profile.kind() == Kind.MAP
          && basic.get(Job.TRAVERSE).orElseThrow().form() == ResultForm.ENTRY) {
        keys.replaceAll(entry -> ((Map.Entry<?, ?>) requireNonNull(entry)).getKey());
      }
      return keys;
    }

    private boolean contains(@Nullable Object key) {
      return basic.get(Job.CONTAINS).isPresent()
          ? Objects.equals(call(Job.CONTAINS, key), true)
          : keys().contains(key);
    }

    private @Nullable Object get(@Nullable Object key) {
      Pairing get = basic.get(Job.GET).orElse(null);
      if (!contains(key)) {
        return null;
      } else if (get == null) {
        return Unchecked.<Map.Entry<?, ?>>cast(
                Unchecked.list(call(Job.TRAVERSE, null)).get(keys().indexOf(key)))
            .getValue();
      }
      Object value = call(Job.GET, key);
      return get.reader() instanceof ElementReader.Option ? Unchecked.list(value).get(0) : value;
    }
  }

  private static final class AsSet extends AbstractSet<@Nullable Object> implements Delegating {
    private final Core core;

    AsSet(Core core) {
      this.core = core;
    }

    @Override
    public Core core() {
      return core;
    }

    @Override
    public boolean add(@Nullable Object element) {
      return core.insert(element, null);
    }

    @Override
    public boolean remove(@Nullable Object element) {
      core.call(Job.REMOVE, element);
      return true;
    }

    @Override
    public boolean contains(@Nullable Object element) {
      return core.contains(element);
    }

    @Override
    public int size() {
      return core.size();
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
      return core.keys().iterator();
    }
  }

  private static final class AsMap extends AbstractMap<@Nullable Object, @Nullable Object>
      implements Delegating {
    private final Core core;

    AsMap(Core core) {
      this.core = core;
    }

    @Override
    public Core core() {
      return core;
    }

    @Override
    public @Nullable Object put(@Nullable Object key, @Nullable Object value) {
      core.insert(key, value);
      return null;
    }

    @Override
    public @Nullable Object remove(@Nullable Object key) {
      return core.call(Job.REMOVE, key);
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
      return core.get(key);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
      return core.contains(key);
    }

    @Override
    public int size() {
      return core.size();
    }

    @Override
    public Set<@Nullable Object> keySet() {
      return new AsSet(core);
    }

    @Override
    public Set<Map.Entry<@Nullable Object, @Nullable Object>> entrySet() {
      Set<Map.Entry<@Nullable Object, @Nullable Object>> entries = new LinkedHashSet<>();
      core.keys().forEach(key -> entries.add(new SimpleImmutableEntry<>(key, core.get(key))));
      return entries;
    }
  }

  private static final class AsList extends AbstractList<@Nullable Object> implements Delegating {
    private final Core core;

    AsList(Core core) {
      this.core = core;
    }

    @Override
    public Core core() {
      return core;
    }

    @Override
    public boolean add(@Nullable Object element) {
      return core.insert(element, null);
    }

    @Override
    public @Nullable Object get(int index) {
      return core.keys().get(index);
    }

    @Override
    public int size() {
      return core.size();
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
      return core.keys().iterator();
    }
  }

  private static class AsCollection extends AbstractCollection<@Nullable Object>
      implements Delegating {
    private final Core core;

    AsCollection(Core core) {
      this.core = core;
    }

    @Override
    public Core core() {
      return core;
    }

    @Override
    public boolean add(@Nullable Object element) {
      return core.insert(element, null);
    }

    @Override
    public int size() {
      return core.size();
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
      return core.keys().iterator();
    }
  }

  private static final class AsQueue extends AsCollection implements Queue<@Nullable Object> {
    AsQueue(Core core) {
      super(core);
    }

    @Override
    public boolean offer(@Nullable Object element) {
      return add(element);
    }

    @Override
    public @Nullable Object poll() {
      return isEmpty() ? null : remove();
    }

    @Override
    public @Nullable Object remove() {
      return core().call(Job.REMOVE, null);
    }

    @Override
    public @Nullable Object peek() {
      throw new UnsupportedOperationException();
    }

    @Override
    public @Nullable Object element() {
      throw new UnsupportedOperationException();
    }
  }
}
