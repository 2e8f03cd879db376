package dev.lockstep.internal.unmodelled;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A type whose variables are resolved.
 *
 * @param arguments its type arguments, or the component of an array
 * @param column the part of the subject's rows that it stands for, or {@link #NO_COLUMN}
 */
record GenericType(Class<?> raw, List<GenericType> arguments, int column) {
  static final int NO_COLUMN = -1;

  /** The type of a key, which also serves wherever any object will do. */
  static final GenericType KEY = ofColumn(0);

  static GenericType ofColumn(int column) {
    return new GenericType(Object.class, List.of(), column);
  }

  /** A variable that is not among those known stands for its bound. */
  static GenericType of(Type type, Map<Type, GenericType> known) {
    if (type instanceof ParameterizedType generic) {
      return new GenericType(
          (Class<?>) generic.getRawType(),
          Stream.of(generic.getActualTypeArguments()).map(each -> of(each, known)).toList(),
          NO_COLUMN);
    } else if (type instanceof WildcardType wildcard) {
      Type[] lower = wildcard.getLowerBounds();
      return of(lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0], known);
    } else if (type instanceof TypeVariable<?> variable) {
      // A bound may name its own variable, as Comparable<T> does.
      Map<Type, GenericType> inBound = new HashMap<>(known);
      GenericType given = inBound.putIfAbsent(variable, KEY);
      return given == null ? of(variable.getBounds()[0], inBound) : given;
    } else if (type instanceof Class<?> plain && !plain.isArray()) {
      return plain == Object.class ? KEY : new GenericType(plain, List.of(), NO_COLUMN);
    }
    Type component =
        type instanceof GenericArrayType array
            ? array.getGenericComponentType()
            : ((Class<?>) type).componentType();
    GenericType resolved = of(component, known);
    return new GenericType(resolved.raw.arrayType(), List.of(resolved), NO_COLUMN);
  }

  /** A raw type has keys for its arguments. */
  GenericType argument(int place) {
    return place < arguments.size() ? arguments.get(place) : KEY;
  }

  /** What the variables of this type, and those of all its supertypes, stand for. */
  Map<Type, GenericType> variables() {
    Map<Type, GenericType> known = new HashMap<>();
    for (int i = 0; i < arguments.size() && !raw.isArray(); i++) {
      known.put(raw.getTypeParameters()[i], arguments.get(i));
    }
    Stream.concat(
            Stream.ofNullable(raw.getGenericSuperclass()), Stream.of(raw.getGenericInterfaces()))
        .map(parent -> of(parent, known).variables())
        .toList()
        .forEach(inherited -> inherited.forEach(known::putIfAbsent));
    return known;
  }
}
