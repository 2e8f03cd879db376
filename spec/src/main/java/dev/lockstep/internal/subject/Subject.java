package dev.lockstep.internal.subject;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.report.CannotCheckException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A way to make the collection under test.
 *
 * @param name what reports call it
 * @param source a Java expression that makes one, or null if there is none. It may rely on the
 *     {@link #IMPORTS}, and has {@link #CONTENTS} where the input goes.
 * @param input what the factory is given
 * @param factory makes a new instance from the input; an empty list if it takes none
 */
public record Subject(
    String name, @Nullable String source, Input input, Function<Object, ?> factory) {
  public static final String CONTENTS = "$contents";
  public static final List<String> IMPORTS =
      List.of("java.util.*", "java.util.concurrent.*", "java.util.function.*");

  /** The form in which a factory takes the contents to start with. */
  public enum Input {
    NONE,
    /** A LinkedHashMap. */
    MAP,
    /** An ArrayList. */
    LIST,
    /** A LinkedHashSet. */
    SET,
    /** An Object[]. */
    ARRAY;

    /** These keys or elements in this form; only a map has the values. */
    public Object of(List<?> keys, List<?> values) {
      return switch (this) {
        case NONE -> List.of();
        case LIST -> new ArrayList<>(keys);
        case SET -> new LinkedHashSet<>(keys);
        case ARRAY -> keys.toArray();
        case MAP -> {
          Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
          for (int i = 0; i < keys.size(); i++) {
            map.put(keys.get(i), i < values.size() ? values.get(i) : keys.get(i));
          }
          yield map;
        }
      };
    }
  }

  public static Subject of(String name, @Nullable String source, Supplier<?> factory) {
    return new Subject(name, source, Input.NONE, ignored -> factory.get());
  }

  /** The instances that a constructor makes from these arguments. */
  public static Subject of(Constructor<?> constructor, Object... arguments) {
    Class<?> type = constructor.getDeclaringClass();
    return of(
        type.getName(),
        construction(type, Literals.sources(List.of(arguments))),
        () -> construct(constructor, arguments));
  }

  /** The Java for a call of a constructor. */
  public static String construction(Class<?> type, String arguments) {
    return "new "
        + Literals.typeName(type)
        + (type.getTypeParameters().length > 0 ? "<>(" : "(")
        + arguments
        + ")";
  }

  /** Calls a constructor, and throws what it throws. */
  public static Object construct(Constructor<?> constructor, Object... arguments) {
    try {
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw unwrapped(e);
    }
  }

  /** What a reflective call threw, ready to throw again. An Error is thrown at once. */
  public static RuntimeException unwrapped(ReflectiveOperationException failure) {
    Throwable cause = failure instanceof InvocationTargetException ? failure.getCause() : failure;
    if (cause instanceof Error error) {
      throw error;
    } else if (cause instanceof CloneNotSupportedException) {
      return new UnsupportedOperationException(cause);
    }
    return cause instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(cause);
  }

  /** Whether the exception is of a library's own type, and so was thrown on purpose. */
  public static boolean isOwnException(Class<?> thrown) {
    return RuntimeException.class.isAssignableFrom(thrown) && !thrown.getName().startsWith("java.");
  }

  /** Whether the contents are given to the factory, as opposed to inserted afterwards. */
  public boolean takesContents() {
    return input != Input.NONE;
  }

  /** An instance with nothing added to it. */
  public Object create() {
    return create(List.of(), List.of());
  }

  /** Whatever the factory gives for no contents, which need be no collection of java.util. */
  public Object makeEmpty() {
    Object made = factory.apply(input.of(List.of(), List.of()));
    if (made == null) {
      throw notACollection(name + " gives null");
    }
    return made;
  }

  /** The error for something that cannot be checked. It goes on from these words. */
  public static CannotCheckException notACollection(String what) {
    return new CannotCheckException(
        what
            + ", not a java.util.Map or Collection, and no methods of its own were found that fill it and read it back."
            + " Name a class that is one, or a view such as asMap() with --create, or say what its methods mean with --pair.");
  }

  /** An instance that was given these keys or elements; a collection ignores the values. */
  public Object create(List<?> keys, List<?> values) {
    Object made = factory.apply(input.of(keys, values));
    if (!(made instanceof Map) && !(made instanceof Collection)) {
      throw notACollection(
          name + (made == null ? " gives null" : " is a " + made.getClass().getName()));
    }
    if (!takesContents()) {
      for (int i = 0; i < keys.size(); i++) {
        insert(made, keys.get(i), made instanceof Map ? values.get(i) : null);
      }
    }
    return made;
  }

  /** Inserts by the plainest method that there is. A queue may have only {@code offer}. */
  public static void insert(Object instance, @Nullable Object key, @Nullable Object value) {
    if (instance instanceof Map) {
      Unchecked.map(instance).put(key, value);
      return;
    }
    try {
      Unchecked.collection(instance).add(key);
    } catch (UnsupportedOperationException noAdd) {
      if (!(instance instanceof Queue)) {
        throw noAdd;
      } else if (!Unchecked.<Queue<@Nullable Object>>cast(instance).offer(key)) {
        throw new IllegalStateException("The queue is full.");
      }
    }
  }

  /** The key set of a map, or the collection itself. */
  public static Collection<@Nullable Object> keysOf(Object instance) {
    return instance instanceof Map
        ? Unchecked.map(instance).keySet()
        : Unchecked.collection(instance);
  }

  public static int sizeOf(Object instance) {
    return instance instanceof Map<?, ?> map ? map.size() : Unchecked.collection(instance).size();
  }

  public static boolean holds(Object instance, @Nullable Object key) {
    return instance instanceof Map
        ? Unchecked.map(instance).containsKey(key)
        : Unchecked.collection(instance).contains(key);
  }
}
