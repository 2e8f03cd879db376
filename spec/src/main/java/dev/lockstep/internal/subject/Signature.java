package dev.lockstep.internal.subject;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads from a class's declaration what it passes to Map or Collection as type arguments. */
public final class Signature {
  private Signature() {}

  /** The key (0) or value (1) type; null if the class implements the raw interface. */
  public static @Nullable Type argument(Class<?> type, int position) {
    Class<?> target = Map.class.isAssignableFrom(type) ? Map.class : Collection.class;
    try {
      return resolve(type, target, position);
    } catch (TypeNotPresentException | LinkageError e) {
      return null;
    }
  }

  /** The class that every key (0) or value (1) must belong to. */
  public static Class<?> bound(Class<?> type, int position) {
    return erasure(argument(type, position));
  }

  private static Class<?> erasure(@Nullable Type type) {
    if (type instanceof TypeVariable<?> variable) {
      return erasure(variable.getBounds()[0]);
    } else if (type instanceof ParameterizedType parameterized) {
      return erasure(parameterized.getRawType());
    } else if (type instanceof GenericArrayType array) {
      return erasure(array.getGenericComponentType()).arrayType();
    }
    return type instanceof Class<?> plain ? plain : Object.class;
  }

  private static @Nullable Type resolve(Class<?> type, Class<?> target, int position) {
    if (type == target) {
      return target.getTypeParameters()[position];
    }
    List<Type> parents = new ArrayList<>(List.of(type.getGenericInterfaces()));
    if (type.getGenericSuperclass() != null) {
      parents.add(0, type.getGenericSuperclass());
    }
    for (Type parent : parents) {
      Class<?> raw = erasure(parent);
      if (target.isAssignableFrom(raw)) {
        Type found = resolve(raw, target, position);
        int index = Arrays.<Type>asList(raw.getTypeParameters()).indexOf(found);
        if (index < 0) {
          return found;
        }
        return parent instanceof ParameterizedType given
            ? given.getActualTypeArguments()[index]
            : null;
      }
    }
    return null;
  }
}
