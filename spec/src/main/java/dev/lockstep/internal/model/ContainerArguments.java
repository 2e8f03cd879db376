package dev.lockstep.internal.model;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Subject;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Arguments that hold several things. Each is of the very class that its source text makes. */
public final class ContainerArguments {
  /** Fills an array, to show whether toArray marks the end of the elements. */
  private static final String PADDING = "-";

  private ContainerArguments() {}

  static Object elements(Call call, Param.Side side) {
    List<Item> items = call.items(side);
    Projection projection = call.handle().projection();
    @Nullable Object[] elements = new Object[items.size()];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = projection.of(call.fresh(items.get(i).key()), call.fresh(items.get(i).value()));
    }
    return switch (call.variant()) {
      case SELF -> self(call, side);
      case SAME_CLASS -> sameClass(call, side, items);
      case OTHER_CONTAINER -> new LinkedHashSet<>(Arrays.asList(elements));
      default -> Arrays.asList(elements);
    };
  }

  static Object mappings(Call call, Param.Side side) {
    return switch (call.variant()) {
      case SELF -> self(call, side);
      case SAME_CLASS -> sameClass(call, side, call.items(side));
      default -> mapOf(call, call.items(side));
    };
  }

  static Object array(Call call, Param.Side side) {
    Object[] array = new Object[arrayLength(call)];
    Arrays.fill(array, PADDING);
    return array;
  }

  static Object typedArray(Call call, Param.Side side) {
    List<Class<?>> types =
        call.handle().elements().stream()
            .filter(Objects::nonNull)
            .<Class<?>>map(Object::getClass)
            .distinct()
            .toList();
    Class<?> type =
        types.size() == 1 && !types.get(0).isAnonymousClass() ? types.get(0) : Object.class;
    return Array.newInstance(
        call.handle().projection() == Projection.ENTRIES ? Map.Entry.class : type,
        arrayLength(call));
  }

  static String typedArraySource(Call call, Object argument, VariableNames names) {
    return "new "
        + Literals.typeName(argument.getClass().componentType())
        + "["
        + Array.getLength(argument)
        + "]";
  }

  /** Of the slots past the elements, only the first is specified. */
  private static int arrayLength(Call call) {
    int choice = Math.floorMod(call.step().first(), 4);
    return choice == 0 ? 0 : Math.max(0, call.handle().size() + choice - 2);
  }

  static Map<Object, Object> mapOf(Call call, List<Item> items) {
    Map<Object, Object> map = new LinkedHashMap<>();
    items.forEach(item -> map.put(call.fresh(item.key()), call.fresh(item.value())));
    return map;
  }

  static Object sameClass(Call call, Param.Side side, List<Item> items) {
    Object other =
        side == Param.Side.REFERENCE
            ? References.empty(call.profile())
            : call.profile().subject().create();
    List<Item> usable = ConstructorArguments.usable(call, items);
    usable.forEach(
        item -> Subject.insert(other, call.pinned(item.key()), call.pinned(item.value())));
    if (Subject.sizeOf(other) != usable.size()) {
      throw new IllegalStateException("The argument is faulty itself.");
    }
    call.rememberContents(usable);
    return other;
  }

  /** The reference gets a copy: only the subject is on trial for reading what it writes. */
  private static Object self(Call call, Param.Side side) {
    Handle handle = call.handle();
    if (side == Param.Side.SUBJECT) {
      return handle.subject();
    }
    return handle.has(Facet.MAP)
        ? new LinkedHashMap<>(Unchecked.map(handle.reference()))
        : handle.elements();
  }

  static String source(Call call, Object argument, VariableNames names) {
    if (call.variant() == Variant.SELF) {
      return names.of(call.handle());
    } else if (call.variant() == Variant.SAME_CLASS) {
      boolean map = call.profile().kind() == Kind.MAP;
      List<@Nullable Object> parts = new ArrayList<>();
      for (Item item : call.contents()) {
        parts.addAll(
            map ? Arrays.asList(item.key(), item.value()) : Collections.singletonList(item.key()));
      }
      return parts.isEmpty()
          ? names.newSubject(List.of())
          : (map ? "putEach(" : "addEach(")
              + names.newSubject(List.of())
              + ", "
              + varargs(parts)
              + ")";
    }
    return source(argument);
  }

  /** The source of a container that was made here. */
  public static String source(Object container) {
    if (container instanceof Object[] array) {
      return array.length == 0 ? "new Object[0]" : "padded(" + array.length + ")";
    } else if (container instanceof Map<?, ?> map) {
      List<@Nullable Object> parts = new ArrayList<>();
      map.forEach((key, value) -> parts.addAll(Arrays.asList(key, value)));
      String plain = "mapOf(" + Literals.sources(parts) + ")";
      return map instanceof TreeMap ? "new TreeMap<>(" + plain + ")" : plain;
    } else if (container instanceof Set<?> set) {
      return "new "
          + set.getClass().getSimpleName()
          + "<>("
          + Literals.source(new ArrayList<>(set))
          + ")";
    }
    return container.getClass() == Object.class ? "new Object()" : Literals.source(container);
  }

  private static String varargs(List<@Nullable Object> parts) {
    return parts.size() == 1 && parts.get(0) == null ? "(Object) null" : Literals.sources(parts);
  }
}
