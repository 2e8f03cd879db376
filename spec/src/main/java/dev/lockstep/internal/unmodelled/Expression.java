package dev.lockstep.internal.unmodelled;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.invocation.FunctionType;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.subject.Subject;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An argument, both as an object and as the Java that makes it. Each evaluation makes a new object,
 * and printing runs none of the subject's code. The Java uses raw types, so any element compiles.
 */
public record Expression(Supplier<@Nullable Object> evaluation, Writer writer) {
  /** Writes the Java for a place of this type. */
  public interface Writer {
    String source(Class<?> place);
  }

  static Expression of(String source, Supplier<@Nullable Object> evaluation) {
    return new Expression(evaluation, place -> source);
  }

  static Expression literal(@Nullable Object value) {
    return new Expression(
        () -> value, place -> place.isPrimitive() ? Literals.source(value) : Literals.boxed(value));
  }

  static Expression list(List<Expression> elements) {
    return new Expression(
        () -> values(elements), place -> "Arrays.asList(" + joined(elements, Object.class) + ")");
  }

  static Expression map(List<Expression> keysAndValues) {
    return new Expression(
        () -> {
          Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
          for (int i = 0; i < keysAndValues.size(); i += 2) {
            map.put(keysAndValues.get(i).value(), keysAndValues.get(i + 1).value());
          }
          return map;
        },
        place -> "mapOf(" + joined(keysAndValues, Object.class) + ")");
  }

  static Expression array(Class<?> component, List<Expression> elements) {
    return new Expression(
        () -> {
          Object array = Array.newInstance(component, elements.size());
          for (int i = 0; i < elements.size(); i++) {
            Array.set(array, i, elements.get(i).value());
          }
          return array;
        },
        place ->
            "new " + Literals.typeName(component) + "[] {" + joined(elements, component) + "}");
  }

  /** A call of a constructor or of a static method. */
  static Expression made(Executable maker, List<Expression> arguments) {
    Class<?> owner = maker.getDeclaringClass();
    if (maker instanceof Method) {
      return of(Literals.typeName(owner), () -> null)
          .call(new PublicMember(owner, maker, true, false), arguments);
    }
    return new Expression(
        () -> Subject.construct((Constructor<?>) maker, values(arguments).toArray()),
        place ->
            "new %s(%s)"
                .formatted(
                    Literals.typeName(owner),
                    String.join(
                        ", ", sources(List.of(maker.getParameterTypes()), true, arguments))));
  }

  /** A lambda, whose parameters are named by the letter and a number, as {@code a0} is. */
  static Expression lambda(
      FunctionType type,
      char letter,
      Function<@Nullable Object[], @Nullable Object> body,
      Supplier<String> source) {
    String names = parameters(type.arity(), i -> "" + letter + i);
    return new Expression(
        () -> type.implement(body),
        place -> "(" + Literals.typeName(type.type()) + ") " + names + " -> " + source.get());
  }

  /** An instance of an interface whose abstract methods return nothing. They also do nothing. */
  static Expression listener(Class<?> type, List<Method> methods) {
    Function<Method, String> empty =
        method -> {
          Class<?>[] types = method.getParameterTypes();
          return "public void "
              + method.getName()
              + parameters(types.length, i -> Literals.typeName(types[i]) + " a" + i)
              + " {} ";
        };
    return new Expression(
        () -> new FunctionType(type, methods.get(0)).implement(arguments -> null),
        place ->
            "new "
                + Literals.typeName(type)
                + "() { "
                + methods.stream().map(empty).collect(Collectors.joining())
                + "}");
  }

  private static String parameters(int count, IntFunction<String> parameter) {
    return IntStream.range(0, count)
        .mapToObj(parameter)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** A call with this expression for its receiver. */
  Expression call(PublicMember method, List<Expression> arguments) {
    return new Expression(
        () -> method.invoke(value(), values(arguments).toArray()),
        place ->
            method.source(
                writer.source(method.owner()),
                sources(method.parameters(), method.overloaded(), arguments)));
  }

  /** This expression as the operand of some other Java, which has {@code %s} in its place. */
  Expression within(String template, Function<@Nullable Object, Object> evaluate) {
    return new Expression(
        () -> evaluate.apply(value()), place -> template.formatted(writer.source(Object.class)));
  }

  @Nullable Object value() {
    return evaluation.get();
  }

  static List<@Nullable Object> values(List<Expression> expressions) {
    List<@Nullable Object> values = new ArrayList<>();
    expressions.forEach(each -> values.add(each.value()));
    return values;
  }

  /** Casts pick the overload. */
  static List<String> sources(
      List<Class<?>> types, boolean overloaded, List<Expression> arguments) {
    List<String> sources = new ArrayList<>();
    for (Class<?> type : types) {
      String source = arguments.get(sources.size()).writer.source(type);
      String cast = "(" + Literals.typeName(type) + ") ";
      boolean plain =
          !overloaded || type.isPrimitive() || type.isArray() || source.startsWith(cast);
      sources.add(plain ? source : cast + source);
    }
    return sources;
  }

  private static String joined(List<Expression> expressions, Class<?> place) {
    return expressions.stream()
        .map(each -> each.writer.source(place))
        .collect(Collectors.joining(", "));
  }
}
