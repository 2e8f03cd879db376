package dev.lockstep.cli.scan;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lambdas that leave a decorator with nothing to do, so that it must behave as a plain collection.
 * A function from one type to another has none: it makes up values, as for a missing key.
 */
final class Callbacks {
  private Callbacks() {}

  /** The lambdas that may be neutral for a parameter of this type, the likeliest first. */
  static List<String> neutralFor(Type parameter) {
    if (!(parameter instanceof ParameterizedType generic)
        || !(generic.getRawType() instanceof Class<?> face)) {
      return List.of();
    }
    Method function = onlyMethod(face);
    if (function == null || function.getParameterCount() != 1) {
      return List.of();
    } else if (function.getReturnType() == boolean.class) {
      // A test says either what to let in or what to keep out.
      return List.of("any -> true", "any -> false");
    }
    Type from = argument(generic, function.getGenericParameterTypes()[0]);
    // The method of an operator may be declared by a function that it extends.
    boolean operator =
        face.getTypeParameters().length == 1
            && function.getDeclaringClass() != face
            && function.getReturnType() == Object.class;
    return operator
            || (from instanceof TypeVariable
                && from.equals(argument(generic, function.getGenericReturnType())))
        ? List.of("same -> same")
        : List.of();
  }

  /** An interface may repeat a method of one that it extends as a default, under another name. */
  private static @Nullable Method onlyMethod(Class<?> face) {
    List<Method> methods =
        Stream.of(face.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .filter(method -> !method.getName().equals("equals"))
            .toList();
    return face.isInterface() && methods.size() == 1 ? methods.get(0) : null;
  }

  /** What the parameter's declaration puts for the interface's type variable, less any wildcard. */
  private static @Nullable Type argument(ParameterizedType generic, Type variable) {
    int position =
        List.<Type>of(((Class<?>) generic.getRawType()).getTypeParameters()).indexOf(variable);
    Type given = position < 0 ? null : generic.getActualTypeArguments()[position];
    if (given instanceof WildcardType wildcard) {
      return wildcard.getLowerBounds().length > 0
          ? wildcard.getLowerBounds()[0]
          : wildcard.getUpperBounds()[0];
    }
    return given;
  }
}
