package dev.lockstep.internal.subject;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The methods of a class that no Java 17 interface has: clone, and those that Java 21 calls
 * sequenced. Each is found in a public type, so that both reflection and source code can call it.
 */
public final class PublicMethods {
  private static final List<String> OF_SEQUENCED_MAP =
      List.of(
          "putFirst",
          "putLast",
          "firstEntry",
          "lastEntry",
          "pollFirstEntry",
          "pollLastEntry",
          "reversed");
  private static final List<String> OF_SEQUENCED =
      List.of(
          "addFirst", "addLast", "getFirst", "getLast", "removeFirst", "removeLast", "reversed");
  private static final List<String> OTHERS =
      List.of("clone", "sequencedKeySet", "sequencedValues", "sequencedEntrySet");

  private static final ClassValue<PublicMethods> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected PublicMethods computeValue(Class<?> type) {
          return new PublicMethods(type);
        }
      };

  private final Map<String, Method> methods = new HashMap<>();
  private final boolean byInterface;
  private final boolean byName;

  private PublicMethods(Class<?> type) {
    boolean map = Map.class.isAssignableFrom(type);
    List<String> sequenced = map ? OF_SEQUENCED_MAP : OF_SEQUENCED;
    Set<Class<?>> types = new LinkedHashSet<>();
    collect(type, types);
    String face = map ? "java.util.SequencedMap" : "java.util.SequencedCollection";
    Optional<Class<?>> declared =
        types.stream().filter(each -> each.getName().equals(face)).findAny();
    for (String name : Stream.concat(sequenced.stream(), OTHERS.stream()).toList()) {
      Stream.concat(declared.stream(), types.stream())
          .flatMap(each -> find(each, name).stream())
          .findFirst()
          .ifPresent(method -> methods.put(name, method));
    }
    byInterface = declared.isPresent();
    byName =
        methods.keySet().containsAll(sequenced)
            && (map ? Map.class : Collection.class)
                .isAssignableFrom(get("reversed").getReturnType());
  }

  public static PublicMethods of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  /** Calls the receiver's method of that name, and throws what it throws. */
  public static @Nullable Object call(Object receiver, String name, @Nullable Object... arguments) {
    try {
      return of(receiver.getClass()).get(name).invoke(receiver, arguments);
    } catch (ReflectiveOperationException e) {
      throw Subject.unwrapped(e);
    }
  }

  /** Whether it implements a sequenced interface or, if that will do, has all its methods. */
  public boolean isSequenced(boolean namesWillDo) {
    return byInterface || (namesWillDo && byName);
  }

  public boolean has(String name) {
    return methods.containsKey(name);
  }

  public Method get(String name) {
    return requireNonNull(methods.get(name), name);
  }

  private static void collect(@Nullable Class<?> type, Set<Class<?>> into) {
    if (type != null && into.add(type)) {
      collect(type.getSuperclass(), into);
      Stream.of(type.getInterfaces()).forEach(each -> collect(each, into));
    }
  }

  private static Optional<Method> find(Class<?> type, String name) {
    Class<?>[] parameters =
        new Class<?>[name.startsWith("put") ? 2 : name.startsWith("add") ? 1 : 0];
    Arrays.fill(parameters, Object.class);
    try {
      return isPublic(type)
          ? Optional.of(type.getMethod(name, parameters))
              .filter(method -> isPublic(method.getDeclaringClass()))
          : Optional.empty();
    } catch (NoSuchMethodException | LinkageError e) {
      return Optional.empty();
    }
  }

  private static boolean isPublic(Class<?> type) {
    return Constructors.isPublic(type) && type.getModule().isExported(type.getPackageName());
  }
}
