package dev.lockstep.internal.model;

import dev.lockstep.internal.element.Literals;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Arguments that are functions, each beside its source text. */
final class FunctionArguments {
  private FunctionArguments() {}

  static Object mapper(Call call, Param.Side side) {
    Function<@Nullable Object, @Nullable Object> mapper = key -> answer(call, side, key, null, 0);
    return mapper;
  }

  static String mapperSource(Call call, Object argument, VariableNames names) {
    return "k -> " + answerSource(call, names, "", 0);
  }

  static Object remapper(Call call, Param.Side side) {
    BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> remapper =
        (key, old) -> answer(call, side, key, old, 0);
    return remapper;
  }

  static String remapperSource(Call call, Object argument, VariableNames names) {
    return "(k, v) -> " + answerSource(call, names, "v", 0);
  }

  static Object merger(Call call, Param.Side side) {
    BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> merger =
        (old, given) -> answer(call, side, null, old, 1);
    return merger;
  }

  static String mergerSource(Call call, Object argument, VariableNames names) {
    return "(old, given) -> " + answerSource(call, names, "old", 1);
  }

  private static @Nullable Object answer(
      Call call, Param.Side side, @Nullable Object key, @Nullable Object old, int item) {
    misbehave(call, side);
    return switch (call.variant()) {
      case ECHO -> old;
      case PICKY -> Objects.equals(call.key(0), key) ? call.value(item) : null;
      default -> call.value(item);
    };
  }

  private static String answerSource(Call call, VariableNames names, String old, int item) {
    String value = Literals.source(call.value(item));
    return body(
        call,
        names,
        switch (call.variant()) {
          case ECHO -> old;
          case PICKY -> is("k", call.key(0)) + " ? " + value + " : null";
          default -> value;
        });
  }

  static Object filter(Call call, Param.Side side) {
    Set<@Nullable Object> chosen = new HashSet<>(chosen(call));
    Predicate<@Nullable Object> filter =
        element -> {
          misbehave(call, side);
          return call.variant() == Variant.ECHO || chosen.contains(Traversals.copy(element));
        };
    return filter;
  }

  static String filterSource(Call call, Object argument, VariableNames names) {
    List<@Nullable Object> chosen = chosen(call);
    String test =
        chosen.isEmpty()
            ? "false"
            : chosen.stream().map(each -> is("e", each)).collect(Collectors.joining(" || "));
    return "e -> " + body(call, names, call.variant() == Variant.ECHO ? "true" : test);
  }

  private static List<@Nullable Object> chosen(Call call) {
    List<@Nullable Object> chosen = new ArrayList<>();
    for (int i = 0; i < call.step().items().size(); i++) {
      chosen.add(call.element(i));
    }
    return chosen;
  }

  static Object rewriter(Call call, Param.Side side) {
    UnaryOperator<@Nullable Object> rewriter = element -> rewrite(call, side, call::key, element);
    return rewriter;
  }

  static String rewriterSource(Call call, Object argument, VariableNames names) {
    return "e -> " + body(call, names, rewriteSource(call::key, "e"));
  }

  static Object valueRewriter(Call call, Param.Side side) {
    BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> rewriter =
        (key, value) -> {
          if (call.variant() == Variant.PICKY) {
            return Objects.equals(call.key(0), key) ? call.value(1) : value;
          }
          return rewrite(call, side, call::value, value);
        };
    return rewriter;
  }

  static String valueRewriterSource(Call call, Object argument, VariableNames names) {
    String picky = is("k", call.key(0)) + " ? " + Literals.boxed(call.value(1)) + " : v";
    return "(k, v) -> "
        + body(
            call, names, call.variant() == Variant.PICKY ? picky : rewriteSource(call::value, "v"));
  }

  private static @Nullable Object rewrite(
      Call call, Param.Side side, IntFunction<@Nullable Object> chain, @Nullable Object old) {
    misbehave(call, side);
    if (Objects.equals(chain.apply(0), old)) {
      return chain.apply(1);
    }
    return Objects.equals(chain.apply(1), old) ? chain.apply(2) : old;
  }

  private static String rewriteSource(IntFunction<@Nullable Object> chain, String old) {
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < 2; i++) {
      Object next = chain.apply(i + 1);
      if (!Objects.equals(chain.apply(i), next)
          && (i == 0 || !Objects.equals(chain.apply(0), chain.apply(1)))) {
        source
            .append(is(old, chain.apply(i)))
            .append(" ? ")
            .append(Literals.boxed(next))
            .append(" : ");
      }
    }
    return source + old;
  }

  static Object visitor(Call call, Param.Side side) {
    Consumer<@Nullable Object> ofElements = element -> misbehave(call, side);
    BiConsumer<@Nullable Object, @Nullable Object> ofMappings =
        (key, value) -> misbehave(call, side);
    return call.handle().has(Facet.MAP) ? ofMappings : ofElements;
  }

  static String visitorSource(Call call, Object argument, VariableNames names) {
    String head = call.handle().has(Facet.MAP) ? "(k, v) -> " : "e -> ";
    return head
        + switch (call.variant()) {
          case THROWS -> body(call, names, "");
          case MODIFIES -> names.of(call.store().whole()) + ".clear()";
          default -> "{}";
        };
  }

  static Object clearer(Call call, Param.Side side) {
    Consumer<@Nullable Object> clearer = element -> clear(call, side);
    return clearer;
  }

  static String clearerSource(Call call, Object argument, VariableNames names) {
    return "e -> " + names.of(call.store().whole()) + ".clear()";
  }

  private static void misbehave(Call call, Param.Side side) {
    if (call.variant() == Variant.THROWS) {
      throw new ArithmeticException();
    } else if (call.variant() == Variant.MODIFIES) {
      clear(call, side);
    }
  }

  private static void clear(Call call, Param.Side side) {
    Handle whole = call.store().whole();
    Object victim = side == Param.Side.SUBJECT ? whole.subject() : whole.reference();
    if (victim instanceof Map<?, ?> map) {
      map.clear();
    } else {
      ((Collection<?>) victim).clear();
    }
  }

  private static String body(Call call, VariableNames names, String result) {
    return switch (call.variant()) {
      case THROWS -> "{ throw new ArithmeticException(); }";
      case MODIFIES -> "{ " + names.of(call.store().whole()) + ".clear(); return " + result + "; }";
      default -> result;
    };
  }

  private static String is(String variable, @Nullable Object value) {
    return value == null
        ? variable + " == null"
        : "Objects.equals(" + Literals.source(value) + ", " + variable + ")";
  }
}
