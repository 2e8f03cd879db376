package dev.lockstep.internal.probe;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Signature;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.CannotCheckException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the key and value types that a subject takes. */
final class TypeProbe {
  private static final Pattern CLASS_NAME = Pattern.compile("class ([\\w.$]+)");

  /** Makes an enum-keyed collection say, in its refusal, which enum it wants. */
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

  private final Subject subject;
  private final Class<?> type;
  private final Kind kind;
  private final int count;
  private final ProbeInstances guard;
  private String refusal = "";

  TypeProbe(Subject subject, Class<?> type, int sizeLimit) {
    this.subject = subject;
    this.type = type;
    this.kind = Kind.of(type);
    this.count = Math.min(2, sizeLimit);
    this.guard = new ProbeInstances(subject, kind, ElementType.STRING, ElementType.INTEGER);
  }

  Types infer(Claims claims) {
    List<ElementType> keys = toldApart(claims.keys().isEmpty() ? candidates(0) : claims.keys());
    List<ElementType> values = List.of(ElementType.INTEGER);
    if (kind == Kind.MAP) {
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
      return unproven;
    }
    throw new CannotCheckException(
        subject.name()
            + " refused every type of element that was tried ("
            + refusal
            + "). Name the types with --keys and --values; the JUnit API also takes a jqwik Arbitrary.");
  }

  private List<ElementType> toldApart(List<ElementType> types) {
    Comparator<@Nullable Object> order = new OrderProbe(guard, 0).statedOrder();
    if (order == Unchecked.naturalOrder()) {
      return types;
    }
    List<ElementType> sound =
        types.stream()
            .filter(each -> guard.ask(() -> DistinctKeys.isSoundFor(order, each), true))
            .toList();
    return (sound.isEmpty() ? types : sound)
        .stream().map(each -> guard.ask(() -> DistinctKeys.under(order, each), each)).toList();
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
    Class<?> bound = Signature.bound(type, position);
    Set<ElementType> types = new LinkedHashSet<>(guard.ask(() -> alreadyHeld(position), List.of()));
    types.addAll(ElementType.standingFor(bound));
    ElementType.SPECIAL.stream()
        .filter(each -> bound.isAssignableFrom(each.type()))
        .forEach(types::add);
    if (bound.isAssignableFrom(Decoy.class)) {
      types.addAll(namedInRefusal(position));
    }
    if (types.isEmpty()) {
      throw new CannotCheckException(
          subject.name()
              + " holds "
              + (position == 0 ? "elements" : "values")
              + " of "
              + bound.getName()
              + ", which Lockstep cannot make. Name an enum with --keys or --values, or give the JUnit API a jqwik Arbitrary.");
    }
    return List.copyOf(types);
  }

  /** A collection that comes filled shows its type, even if it takes nothing more. */
  private List<ElementType> alreadyHeld(int position) {
    Object instance = subject.create();
    List<Object> held =
        ProbeInstances.rest(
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
    return known.size() == 1 ? known : List.of(ElementType.of(held));
  }

  private List<ElementType> namedInRefusal(int position) {
    ElementType decoy = ElementType.standingFor(Decoy.class).get(0);
    answer(position == 0 ? decoy : ElementType.STRING, position == 0 ? ElementType.INTEGER : decoy);
    for (Matcher names = CLASS_NAME.matcher(refusal); names.find(); ) {
      for (ClassLoader loader :
          Arrays.asList(type.getClassLoader(), Thread.currentThread().getContextClassLoader())) {
        Class<?> named = load(names.group(1), loader);
        if (named.isEnum() && named != Decoy.class) {
          return ElementType.standingFor(named);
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
    return guard.ask(() -> tryOut(key, value), Answer.UNKNOWN);
  }

  private Answer tryOut(ElementType key, ElementType value) {
    List<Object> keys = key.first(count);
    Object made;
    try {
      made = subject.create(keys, List.of(value.nth(0), value.nth(1)));
    } catch (ClassCastException | IllegalArgumentException | ArrayStoreException e) {
      refusal = Literals.text(e);
      return Answer.REFUSED;
    }
    try {
      boolean valueKept =
          !(made instanceof Map<?, ?> map)
              || value.type().isInstance(map.get(keys.get(keys.size() - 1)));
      return valueKept && ProbeInstances.keysIn(made).contains(keys.get(keys.size() - 1))
          ? Answer.KEPT
          : Answer.ALTERED;
    } catch (UnsupportedOperationException noIterator) {
      return Answer.KEPT;
    }
  }
}
