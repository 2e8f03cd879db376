package dev.lockstep.internal.testlib;

import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.testing.SerializableTester;
import dev.lockstep.internal.guard.Attempt;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import java.io.Serializable;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Says in testlib's vocabulary what a profile says in traits. */
final class Features {
  private final Profile profile;
  private final Set<Feature<?>> features = new LinkedHashSet<>();

  private Features(Profile profile) {
    this.profile = profile;
  }

  /** All but the sizes. */
  static Set<Feature<?>> of(Profile profile) {
    return new Features(profile).derive();
  }

  private Set<Feature<?>> derive() {
    boolean resizable = !profile.refusesResizing();
    boolean removes = resizable && supports(this::removeByKey);
    if (is(profile, Map.class)) {
      add(MapFeature.SUPPORTS_PUT, resizable);
      add(MapFeature.SUPPORTS_REMOVE, removes);
      add(MapFeature.ALLOWS_NULL_KEYS, profile.has(Trait.NULL_KEYS));
      add(MapFeature.ALLOWS_NULL_VALUES, profile.has(Trait.NULL_VALUES));
      add(
          MapFeature.ALLOWS_NULL_ENTRY_QUERIES,
          profile.has(Trait.NULL_KEYS) && profile.has(Trait.NULL_VALUES));
      add(MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION, profile.has(Trait.FAIL_FAST));
    } else {
      add(CollectionFeature.SUPPORTS_ADD, resizable);
      // Testlib has one feature for poll and for remove(Object), and a queue can always poll.
      add(CollectionFeature.SUPPORTS_REMOVE, is(profile, Queue.class) ? resizable : removes);
      add(CollectionFeature.ALLOWS_NULL_VALUES, profile.has(Trait.NULL_KEYS));
      add(CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION, profile.has(Trait.FAIL_FAST));
    }
    if (is(profile, List.class)) {
      add(ListFeature.SUPPORTS_SET, !profile.has(Trait.UNMODIFIABLE));
      add(ListFeature.SUPPORTS_ADD_WITH_INDEX, resizable);
      add(ListFeature.SUPPORTS_REMOVE_WITH_INDEX, removes);
    }
    add(
        CollectionFeature.SUPPORTS_ITERATOR_REMOVE,
        resizable && supports(Features::removeByIterator));
    add(CollectionFeature.KNOWN_ORDER, orderIsContract(profile) || keepsInsertionOrder());
    add(
        CollectionFeature.SERIALIZABLE,
        Serializable.class.isAssignableFrom(profile.type())
            && shows(Features::survivesSerialization, false));
    return features;
  }

  /** Testlib knows a subject only by its interface of java.util. */
  static boolean is(Profile profile, Class<?> face) {
    return face.isAssignableFrom(profile.checkedAs());
  }

  static boolean orderIsContract(Profile profile) {
    return profile.isSorted() || is(profile, List.class) || is(profile, Deque.class);
  }

  /** Testlib takes a queue with a known order to have its first element at the head. */
  private boolean keepsInsertionOrder() {
    return profile.has(Trait.INSERTION_ORDER)
        && (!is(profile, Queue.class) || profile.has(Trait.FIFO));
  }

  private void add(Feature<?> feature, boolean held) {
    if (held) {
      features.add(feature);
    }
  }

  private void removeByKey(Object instance) {
    Subject.keysOf(instance).remove(profile.keys().get(0).nth(0));
  }

  private static void removeByIterator(Object instance) {
    Iterator<?> iterator = Subject.keysOf(instance).iterator();
    iterator.next();
    iterator.remove();
  }

  /** Testlib reads the copy with its own class loader, which may not see the subject's classes. */
  private static boolean survivesSerialization(Object instance) {
    return SerializableTester.reserialize(instance).getClass() == instance.getClass();
  }

  private boolean supports(Consumer<Object> optional) {
    return shows(
        instance -> {
          try {
            optional.accept(instance);
            return true;
          } catch (UnsupportedOperationException refused) {
            return false;
          }
        },
        true);
  }

  private boolean shows(Predicate<Object> behaviour, boolean ifItBreaks) {
    List<Object> keys = profile.keys().get(0).first(1);
    List<Object> values = profile.values().get(0).first(1);
    return Attempt.of(Attempt.BRIEF, () -> behaviour.test(profile.subject().create(keys, values)))
        .orElse(ifItBreaks);
  }
}
