package dev.lockstep.internal.execution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Item;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Plays a short script, and gives the oracle's verdict on its last step.
 *
 * <p>A subject is a kind, its contents and all its traits: {@code map[a,b] fail-fast}. The values
 * of a map count from 1.
 *
 * <p>A step is an operation's name or id, then items ({@code a} or {@code a=2}), indices ({@code
 * #0}) and a variant. It goes to the latest view or iterator, with {@code ^} to what that came
 * from, with {@code @} to the latest entry, or with {@code !} to the subject. {@code -> false} or
 * {@code -> NPE} dictates its outcome.
 */
final class Scene {
  private static final Map<String, Supplier<Object>> SOUND =
      Map.ofEntries(
          Map.entry("map", LinkedHashMap::new),
          Map.entry("lru", () -> new LinkedHashMap<>(16, 0.75f, true)),
          Map.entry("sorted", TreeMap::new),
          Map.entry("concurrent", ConcurrentHashMap::new),
          Map.entry("set", LinkedHashSet::new),
          Map.entry("list", ArrayList::new),
          Map.entry("snapshot", CopyOnWriteArrayList::new),
          Map.entry("queue", ConcurrentLinkedQueue::new),
          Map.entry("deque", ArrayDeque::new),
          Map.entry("heap", PriorityQueue::new),
          Map.entry("picky", Picky::new));

  private static final Map<String, Supplier<RuntimeException>> EXCEPTIONS =
      Map.of(
          "AE",
          ArithmeticException::new,
          "CCE",
          ClassCastException::new,
          "CME",
          ConcurrentModificationException::new,
          "IAE",
          IllegalArgumentException::new,
          "IOOBE",
          IndexOutOfBoundsException::new,
          "ISE",
          IllegalStateException::new,
          "NPE",
          NullPointerException::new,
          "NSEE",
          NoSuchElementException::new,
          "UOE",
          UnsupportedOperationException::new);

  private final Puppet puppet = new Puppet();
  private final ProgramRun run;
  private Handle latest;
  private Handle entry;

  private Scene(String subject) {
    List<String> words = List.of(subject.split(" "));
    List<String> parts = List.of(words.get(0).split("[\\[,\\]]"));
    Supplier<Object> sound = SOUND.get(parts.get(0));
    List<String> contents = parts.subList(1, parts.size());
    Class<?> type = sound.get().getClass();
    boolean ranked = type == TreeMap.class || type == PriorityQueue.class;
    Set<Profile.Habit> habits = EnumSet.noneOf(Profile.Habit.class);
    if (!contents.isEmpty()) {
      habits.add(Profile.Habit.PREFILLED);
    }
    if (type == LinkedHashMap.class) {
      habits.addAll(List.of(Profile.Habit.TAKES_NULL_KEYS, Profile.Habit.TAKES_NULL_VALUES));
    }
    Profile profile =
        new Profile(
            Subject.of(subject, null, () -> puppet.wrap(filled(sound.get(), contents))),
            type == ConcurrentHashMap.class ? Map.class : type,
            Kind.of(type),
            List.of(ElementType.STRING),
            List.of(ElementType.INTEGER),
            Traits.declared(words.subList(1, words.size())),
            ranked ? Unchecked.cast(Comparator.naturalOrder()) : null,
            habits,
            Integer.MAX_VALUE,
            List.of(),
            null);
    run = new ProgramRun(profile);
    latest = run.handle(Step.ROOT);
  }

  /**
   * "skipped", "permitted" or the broken law; then ", ends" if the program cannot go on, or ",
   * open" if the contents are known only within bounds.
   */
  static String verdict(String subject, String script) {
    Scene scene = new Scene(subject);
    String verdict = "permitted";
    for (String step : script.split("; ", -1)) {
      assertThat(verdict).as("the step before '%s'", step).isIn("permitted", "permitted, open");
      verdict = scene.play(step);
    }
    return verdict;
  }

  private static Object filled(Object instance, List<String> contents) {
    for (int i = 0; i < contents.size(); i++) {
      Subject.insert(instance, contents.get(i), i + 1);
    }
    return instance;
  }

  private String play(String text) {
    Handle target =
        switch (text.charAt(0)) {
          case '!' -> run.handle(Step.ROOT);
          case '^' -> latest.parent();
          case '@' -> entry;
          default -> latest;
        };
    String[] sides = text.replaceFirst("^[!^@]", "").split(" -> ", 2);
    Step step = step(target, List.of(sides[0].split(" ")));
    puppet.dictate(sides.length > 1 ? () -> outcome(sides[1]) : null);
    StepResult result = run.perform(step);
    if (result == null) {
      return "skipped";
    }
    Handle made = run.handle(step.id());
    if (made != null && made.has(Facet.ENTRY)) {
      entry = made;
    } else if (made != null) {
      latest = made;
    }
    return (run.violations().isEmpty() ? "permitted" : run.violations().get(0).law().id())
        + (run.isOver() ? ", ends" : result.ruling().next().openStore() == null ? "" : ", open");
  }

  private Step step(Handle target, List<String> words) {
    List<Item> items = new ArrayList<>();
    List<Integer> indices = new ArrayList<>();
    Variant variant = Variant.PLAIN;
    for (String word : words.subList(1, words.size())) {
      if (word.startsWith("#")) {
        indices.add(Integer.valueOf(word.substring(1)));
      } else if (word.matches("[A-Z_]{2,}")) {
        variant = Variant.valueOf(word);
      } else {
        String[] pair = (word + "=9").split("=", -1);
        items.add(new Item(literal(pair[0]), literal(pair[1])));
      }
    }
    Operation operation =
        Catalog.find(words.get(0))
            .orElseGet(() -> named(words.get(0), target, items.size(), !indices.isEmpty()));
    indices.addAll(List.of(0, 0));
    int id = run.steps().size() + 1;
    return new Step(id, target.id(), operation, items, indices.get(0), indices.get(1), variant);
  }

  /** Of the overloads that fit, one that gives a handle, or else the one with fewest parameters. */
  private static Operation named(String name, Handle target, int items, boolean indexed) {
    return Catalog.of(target.facets()).stream()
        .filter(each -> each.name().equals(name) && each.takesNumbers() == indexed)
        .filter(each -> each.isBulk() || each.items() == items)
        .min(
            Comparator.comparing((Operation each) -> each.result() != Operation.Result.HANDLE)
                .thenComparing(each -> each.params().size()))
        .orElseThrow(() -> new AssertionError("No operation fits " + name));
  }

  private static Object outcome(String word) {
    if (word.equals("hang")) {
      throw new Guard.Hang();
    } else if (word.equals("overflow")) {
      throw new StackOverflowError();
    } else if (EXCEPTIONS.containsKey(word)) {
      throw EXCEPTIONS.get(word).get();
    } else if (word.startsWith("[")) {
      return new ArrayList<>(Stream.of(word.replaceAll("[\\[\\]]", "").split(",")).toList())
          .iterator();
    }
    return literal(word);
  }

  private static Object literal(String word) {
    if (word.matches("true|false")) {
      return Boolean.valueOf(word);
    } else if (word.matches("-?\\d+L")) {
      return Long.valueOf(word.replace("L", ""));
    } else if (word.matches("\\d+")) {
      return Integer.valueOf(word);
    }
    return word.equals("null") ? null : word;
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
