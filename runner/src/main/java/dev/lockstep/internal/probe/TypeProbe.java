package dev.lockstep.internal.probe;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.KeyFamily;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.rule.OrderRule;
import dev.lockstep.internal.rule.Probing;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Signature;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.CannotCheckException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the key and value types that a subject takes. */
final class TypeProbe {
  private static final Pattern CLASS_NAME = Pattern.compile("class ([\\w.$\\[;]+)");

  private static final int GLANCE = 24;
  private static final int MOST_TRIED = 2048;

  /** Makes a collection say, in its refusal, which class it wants. */
  private enum Decoy {
    FIRST,
    SECOND
  }

  record Types(List<ElementType> keys, List<ElementType> values) {}

  private enum Answer {
    KEPT,
    /** Taken, but handed back as something else. */
    ALTERED,
    REFUSED,
    /** Nothing can be inserted, or the subject broke: neither says anything of types. */
    UNKNOWN
  }

  private final int count;
  private final Probing probing;
  private String refusal = "";

  TypeProbe(Subject subject, Class<?> type, int sizeLimit) {
    this.count = Math.min(2, sizeLimit);
    this.probing = WatchedSandbox.probing(subject, type, ElementType.STRING, ElementType.INTEGER);
  }

  Types infer(Claims claims) {
    List<ElementType> keys = toldApart(claims.keys().isEmpty() ? candidates(0) : claims.keys());
    List<ElementType> values = List.of(ElementType.INTEGER);
    if (probing.family.hasValues()) {
      values = claims.values().isEmpty() ? integersFirst(candidates(1)) : claims.values();
    }
    Types unproven = null;
    for (ElementType key : keys) {
      for (ElementType value : values) {
        Answer answer = answer(key, value);
        if (answer == Answer.KEPT) {
          return new Types(
              alongside(key, keys, other -> answer(other, value)),
              alongside(value, values, other -> answer(key, other)));
        } else if (answer != Answer.REFUSED && unproven == null) {
          unproven = new Types(List.of(key), List.of(value));
        }
      }
    }
    if (unproven != null) {
      return requireComparable(unproven);
    }
    String firstRefusal = refusal;
    return narrowed(keys, values)
        .orElseThrow(
            () ->
                new CannotCheckException(
                    probing.subject.name()
                        + " refused every element that was tried ("
                        + firstRefusal
                        + "). "
                        + ElementType.HOW_TO_SUPPLY));
  }

  /** The oracle compares by equals, so it cannot recognise a copy of an array. */
  private Types requireComparable(Types types) {
    ElementType key = types.keys.get(0);
    ElementType value = types.values.get(0);
    if ((key.type().isArray() || value.type().isArray()) && answer(key, value) == Answer.ALTERED) {
      throw new CannotCheckException(
          probing.subject.name()
              + " hands back copies of the arrays that it was given, and a copy of an array equals nothing. Check it through a view that wraps them.");
    }
    return types;
  }

  /**
   * The elements that a subject takes if it takes only some of a type, such as the even numbers.
   */
  private Optional<Types> narrowed(List<ElementType> keys, List<ElementType> values) {
    for (ElementType key : keys) {
      for (ElementType value : values) {
        Optional<Types> found =
            taken(key, each -> takes(each, value.nth(0)))
                .map(some -> new Types(List.of(some), List.of(value)))
                .or(
                    () ->
                        taken(value, each -> probing.family.hasValues() && takes(key.nth(0), each))
                            .map(some -> new Types(List.of(key), List.of(some))))
                .filter(types -> answer(types.keys.get(0), types.values.get(0)) == Answer.KEPT);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<ElementType> taken(ElementType type, Predicate<Object> takes) {
    // Most types are refused whole, which a short look at each family shows.
    List<Object> taken =
        probing.ask(
            () ->
                KeyFamily.of(type).stream()
                    .filter(family -> DistinctKeys.firstOf(family, GLANCE).anyMatch(takes))
                    .flatMap(family -> DistinctKeys.firstOf(family, MOST_TRIED))
                    .distinct()
                    .filter(takes)
                    .limit(MOST_TRIED)
                    .toList(),
            List.of());
    return taken.size() < 2 ? Optional.empty() : Optional.of(ElementType.of(taken));
  }

  private boolean takes(Object key, Object value) {
    Guard.beat();
    OpenInstances.closeOld();
    try {
      return Subject.holds(probing.subject.create(List.of(key), List.of(value)), key);
    } catch (ClassCastException | IllegalArgumentException | ArrayStoreException refused) {
      return false;
    }
  }

  private List<ElementType> toldApart(List<ElementType> types) {
    Comparator<@Nullable Object> order = OrderRule.statedOrder(probing);
    if (order == Unchecked.naturalOrder()) {
      return types;
    }
    List<ElementType> sound =
        types.stream()
            .filter(each -> probing.ask(() -> DistinctKeys.isSoundFor(order, each), true))
            .toList();
    return (sound.isEmpty() ? types : sound)
        .stream().map(each -> probing.ask(() -> DistinctKeys.under(order, each), each)).toList();
  }

  private static List<ElementType> integersFirst(List<ElementType> types) {
    return types.stream()
        .sorted(Comparator.comparing(each -> !each.equals(ElementType.INTEGER)))
        .toList();
  }

  private static List<ElementType> alongside(
      ElementType found, List<ElementType> all, Function<ElementType, Answer> ask) {
    return all.stream()
        .filter(
            each ->
                each.equals(found)
                    || (ElementType.GENERAL.contains(each) && ask.apply(each) == Answer.KEPT))
        .toList();
  }

  private List<ElementType> candidates(int position) {
    Class<?> bound = Signature.bound(probing.type, position);
    Set<ElementType> types =
        new LinkedHashSet<>(probing.ask(() -> alreadyHeld(position), List.of()));
    types.addAll(ElementType.standingFor(bound));
    ElementType.SPECIAL.stream()
        .filter(each -> bound.isAssignableFrom(each.type()))
        .forEach(types::add);
    if (bound.isAssignableFrom(Decoy.class)) {
      types.addAll(namedInRefusal(position));
    }
    if (types.isEmpty()) {
      throw new CannotCheckException(
          probing.subject.name()
              + " holds "
              + (position == 0 ? "elements" : "values")
              + " of "
              + bound.getName()
              + ", which Lockstep cannot make. "
              + ElementType.HOW_TO_SUPPLY);
    }
    return List.copyOf(types);
  }

  /** A collection that comes filled shows its type, even if it takes nothing more. */
  private List<ElementType> alreadyHeld(int position) {
    Object instance = probing.subject.create();
    List<Object> held =
        Probing.rest(
                (position == 0 ? Subject.keysOf(instance) : Unchecked.map(instance).values())
                    .iterator())
            .stream()
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    if (held.isEmpty()) {
      return List.of();
    }
    List<ElementType> known = ElementType.standingFor(held.get(0).getClass());
    return known.size() == 1 && Literals.hasLiteral(held.get(0))
        ? known
        : List.of(ElementType.of(held));
  }

  private List<ElementType> namedInRefusal(int position) {
    ElementType decoy = ElementType.standingFor(Decoy.class).get(0);
    answer(position == 0 ? decoy : ElementType.STRING, position == 0 ? ElementType.INTEGER : decoy);
    for (Matcher names = CLASS_NAME.matcher(refusal); names.find(); ) {
      for (ClassLoader loader :
          Arrays.asList(
              probing.type.getClassLoader(), Thread.currentThread().getContextClassLoader())) {
        Class<?> named = load(names.group(1), loader);
        boolean ours =
            named == Decoy.class
                || ElementType.GENERAL.stream()
                    .anyMatch(each -> named.isAssignableFrom(each.type()));
        List<ElementType> types = ours ? List.of() : ElementType.standingFor(named);
        if (!types.isEmpty()) {
          return types;
        }
      }
    }
    return List.of();
  }

  private static Class<?> load(String name, @Nullable ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException | LinkageError e) {
      return Object.class;
    }
  }

  private Answer answer(ElementType key, ElementType value) {
    return probing.ask(() -> tryOut(key, value), Answer.UNKNOWN);
  }

  private static boolean isAsGiven(@Nullable Object held, ElementType type, int index) {
    return type.type().isArray() ? held == type.nth(index) : type.type().isInstance(held);
  }

  private Answer tryOut(ElementType key, ElementType value) {
    List<Object> keys = key.first(count);
    Object made;
    try {
      made = probing.subject.create(keys, List.of(value.nth(0), value.nth(1)));
    } catch (ClassCastException | IllegalArgumentException | ArrayStoreException e) {
      refusal = Literals.text(e);
      return Answer.REFUSED;
    }
    try {
      boolean valueKept =
          !(made instanceof Map<?, ?> map)
              || isAsGiven(map.get(keys.get(keys.size() - 1)), value, keys.size() - 1);
      if (!valueKept || !Probing.keysIn(made).contains(keys.get(keys.size() - 1))) {
        return Answer.ALTERED;
      }
    } catch (UnsupportedOperationException noIterator) {
      // Then nothing speaks against the type.
    }
    return ranksOnRemoval(made, keys.get(0)) ? Answer.REFUSED : Answer.KEPT;
  }

  /** A priority queue may take anything, and compare its elements only when asked for the least. */
  private boolean ranksOnRemoval(Object made, Object element) {
    if (element instanceof Comparable
        || made instanceof List
        || !(made instanceof Queue<?> queue)) {
      return false;
    }
    // The search makes the same call, and reports any other failure.
    if (Probing.thrownBy(queue::poll) instanceof ClassCastException e) {
      refusal = Literals.text(e);
      return true;
    }
    return false;
  }
}
