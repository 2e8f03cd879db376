package dev.lockstep.internal.execution;

import dev.lockstep.internal.catalog.Families;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.subject.Maker;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.Supplier;

/**
 * The subject of a {@link Scene}: a kind, its contents and all its traits, as in {@code map[a,b]
 * fail-fast}. The values of a map count from 1, and {@code list[*40]} has forty elements.
 *
 * <p>A word in capitals is a habit. {@code like:null-keys} gives it a class to be like, with those
 * traits and habits; {@code maker:CAPACITY} a maker; {@code adapted} an adaptation; and {@code
 * own:SIZE} a method of its own under that law, which takes another instance. A sorted subject
 * cannot rank the key "crash".
 */
final class SceneSubject {
  private static final Map<String, Supplier<Object>> SOUND =
      Map.ofEntries(
          Map.entry("map", LinkedHashMap::new),
          Map.entry("lru", () -> new LinkedHashMap<>(16, 0.75f, true)),
          Map.entry("sorted", TreeMap::new),
          Map.entry("concurrent", ConcurrentHashMap::new),
          Map.entry("set", LinkedHashSet::new),
          Map.entry("tree", TreeSet::new),
          Map.entry("list", ArrayList::new),
          Map.entry("snapshot", CopyOnWriteArrayList::new),
          Map.entry("queue", ConcurrentLinkedQueue::new),
          Map.entry("deque", ArrayDeque::new),
          Map.entry("heap", PriorityQueue::new),
          Map.entry("transfer", LinkedTransferQueue::new),
          Map.entry("blocking-heap", PriorityBlockingQueue::new),
          Map.entry("picky", Picky::new));

  /** An exception of a library's own. */
  static final class OwnException extends RuntimeException {}

  private SceneSubject() {}

  static Profile profile(String subject, Puppet puppet) {
    List<String> words = List.of(subject.split(" "));
    List<String> parts = List.of(words.get(0).split("[\\[,\\]]"));
    Supplier<Object> sound = SOUND.get(parts.get(0));
    List<Object> contents = parts.stream().skip(1).<Object>map(String::intern).toList();
    if (words.get(0).contains("*")) {
      contents = ElementType.STRING.first(Integer.parseInt(parts.get(1).substring(1)));
    }
    List<Object> held = contents;
    return profile(
        Subject.of(subject, null, () -> puppet.wrap(filled(sound.get(), held))),
        sound.get(),
        !held.isEmpty(),
        words.subList(1, words.size()));
  }

  private static Profile profile(
      Subject subject, Object sample, boolean prefilled, List<String> words) {
    Class<?> type = sample.getClass();
    Set<Profile.Habit> habits = EnumSet.noneOf(Profile.Habit.class);
    if (prefilled) {
      habits.add(Profile.Habit.PREFILLED);
    }
    if (type == LinkedHashMap.class) {
      habits.addAll(List.of(Profile.Habit.TAKES_NULL_KEYS, Profile.Habit.TAKES_NULL_VALUES));
    }
    List<String> traits = new ArrayList<>();
    List<Maker> makers = new ArrayList<>();
    Profile like = null;
    Adaptation adaptation = null;
    Repertoire own = null;
    for (String word : words) {
      List<String> parts = List.of(word.split("[:,]"));
      switch (parts.get(0)) {
        case "like" -> like = profile(subject, sample, false, parts.subList(1, parts.size()));
        case "maker" ->
            makers.add(
                new Maker(
                    Object.class.getConstructors()[0], List.of(Maker.Role.valueOf(parts.get(1)))));
        case "adapted" ->
            adaptation =
                new Adaptation(type, Adaptation.Style.MUTABLE, true, same -> same, subject);
        case "own" -> own = repertoire(Law.valueOf(parts.get(1)));
        default -> {
          if (word.matches("[A-Z_]+")) {
            habits.add(Profile.Habit.valueOf(word));
          } else {
            traits.add(word);
          }
        }
      }
    }
    boolean ranked =
        List.of(TreeMap.class, TreeSet.class, PriorityQueue.class, PriorityBlockingQueue.class)
            .contains(type);
    return new Profile(
        subject,
        type == ConcurrentHashMap.class ? Map.class : type,
        Families.of(type),
        List.of(ElementType.STRING),
        List.of(ElementType.INTEGER),
        Traits.declared(traits),
        ranked ? SceneSubject::compare : null,
        habits,
        Integer.MAX_VALUE,
        makers,
        like,
        adaptation,
        own);
  }

  private static Repertoire repertoire(Law law) {
    var table = new OperationTable<Object>(Facet.COLLECTION);
    table.query(law, "equals({sibling})", (subject, a) -> subject.equals(a.object(0)));
    return new Repertoire(table.operations(), Map.of(), Repertoire.NONE.listing());
  }

  private static int compare(Object one, Object other) {
    if ("crash".equals(one)) {
      throw new ArithmeticException();
    }
    return Unchecked.<Comparable<Object>>cast(one).compareTo(other);
  }

  private static Object filled(Object instance, List<Object> contents) {
    for (int i = 0; i < contents.size(); i++) {
      Subject.insert(instance, contents.get(i), i + 1);
    }
    return instance;
  }

  /** Refuses the keys x and y and the value 7 on purpose, and crashes on z. */
  private static final class Picky extends LinkedHashMap<Object, Object> {
    @Override
    public Object put(Object key, Object value) {
      if (key.equals("x") || value.equals(7)) {
        throw new IllegalArgumentException();
      } else if (key.equals("y") || key.equals("z")) {
        throw new NullPointerException(key.equals("z") ? "Cannot invoke a method" : null);
      }
      return super.put(key, value);
    }
  }
}
