package dev.lockstep.internal.invocation;

import dev.lockstep.internal.element.Literals;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A library's own functional interface, with the one method that a lambda would stand for. */
public record FunctionType(Class<?> type, Method function) {
  private static final ClassValue<Optional<FunctionType>> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected Optional<FunctionType> computeValue(Class<?> type) {
          List<Method> methods =
              Stream.of(type.getMethods())
                  .filter(
                      method ->
                          Modifier.isAbstract(method.getModifiers())
                              && !method.getName().equals("equals"))
                  .toList();
          return methods.size() == 1
              ? Optional.of(new FunctionType(type, methods.get(0)))
              : Optional.empty();
        }
      };

  /** Empty if no lambda can be of that type. */
  public static Optional<FunctionType> of(Class<?> type) {
    return type.isInterface() && !type.isSealed() ? OF_CLASS.get(type) : Optional.empty();
  }

  public int arity() {
    return function.getParameterCount();
  }

  /** Whether its function can answer with an instance of this class. */
  public boolean canReturn(Class<?> answer) {
    return MethodType.methodType(function.getReturnType())
        .wrap()
        .returnType()
        .isAssignableFrom(answer);
  }

  /** An instance that answers from the function's arguments. */
  public Object implement(Function<@Nullable Object[], @Nullable Object> body) {
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          if (method.isDefault()) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
          }
          return method.getDeclaringClass() == Object.class
              ? method.invoke(this, arguments)
              : body.apply(arguments);
        });
  }

  /**
   * A lambda whose parameters are {@code k}, {@code v} and {@code w}, cast to pick its overload.
   */
  public String source(String body) {
    String names = String.join(", ", List.of("k", "v", "w").subList(0, arity()));
    return "("
        + Literals.typeName(type)
        + ") "
        + (arity() == 1 ? names : "(" + names + ")")
        + " -> "
        + body;
  }
}
