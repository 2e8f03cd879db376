package dev.lockstep.internal.argument;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Variant;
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

  static Object mapper(Operands operands) {
    Function<@Nullable Object, @Nullable Object> mapper = key -> answer(operands, key, null);
    return mapper;
  }

  static String mapperSource(Operands operands, Object argument, VariableNames names) {
    return "k -> " + answerSource(operands, names, "");
  }

  static Object remapper(Operands operands) {
    BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> remapper =
        (key, old) -> answer(operands, key, old);
    return remapper;
  }

  static String remapperSource(Operands operands, Object argument, VariableNames names) {
    return "(k, v) -> " + answerSource(operands, names, "v");
  }

  static Object merger(Operands operands) {
    BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> merger =
        (old, given) -> answer(operands, null, old);
    return merger;
  }

  static String mergerSource(Operands operands, Object argument, VariableNames names) {
    return "(old, given) -> " + answerSource(operands, names, "old");
  }

  private static @Nullable Object answer(
      Operands operands, @Nullable Object key, @Nullable Object old) {
    misbehave(operands);
    return switch (operands.variant()) {
      case ECHO -> old;
      case PICKY -> Objects.equals(operands.part(1), key) ? operands.part(0) : null;
      case TELLING ->
          Objects.equals(numbered(operands, operands.number(2)), old)
              ? operands.part(0)
              : numbered(operands, operands.number(3));
      default -> operands.part(0);
    };
  }

  private static String answerSource(Operands operands, VariableNames names, String old) {
    String value = Literals.source(operands.part(0));
    return body(
        operands,
        names,
        switch (operands.variant()) {
          case ECHO -> old;
          case PICKY -> is("k", operands.part(1)) + " ? " + value + " : null";
          case TELLING ->
              is(old, numbered(operands, operands.number(2)))
                  + " ? "
                  + value
                  + " : "
                  + Literals.source(numbered(operands, operands.number(3)));
          default -> value;
        });
  }

  private static Object numbered(Operands operands, int number) {
    return operands.profile().values().get(0).nth(number);
  }

  static Object filter(Operands operands) {
    List<@Nullable Object> listed = chosen(operands);
    Set<@Nullable Object> chosen = new HashSet<>(listed);
    Predicate<@Nullable Object> filter =
        element -> {
          misbehave(operands);
          if (operands.variant() == Variant.THROWS_MIDWAY) {
            return !throwsAt(operands, listed.get(0), Traversals.copy(element));
          }
          return operands.variant() == Variant.ECHO || chosen.contains(Traversals.copy(element));
        };
    return filter;
  }

  static String filterSource(Operands operands, Object argument, VariableNames names) {
    if (operands.variant() == Variant.THROWS_MIDWAY) {
      return "e -> " + throwsAtSource("e", chosen(operands).get(0), "true");
    }
    List<@Nullable Object> chosen = chosen(operands);
    String test =
        chosen.isEmpty()
            ? "false"
            : chosen.stream().map(each -> is("e", each)).collect(Collectors.joining(" || "));
    return "e -> " + body(operands, names, operands.variant() == Variant.ECHO ? "true" : test);
  }

  private static List<@Nullable Object> chosen(Operands operands) {
    List<@Nullable Object> chosen = new ArrayList<>();
    for (int i = 0; i < operands.rows().size(); i++) {
      chosen.add(operands.element(operands.rows().get(i)));
    }
    return chosen;
  }

  static Object rewriter(Operands operands) {
    UnaryOperator<@Nullable Object> rewriter =
        element -> {
          if (operands.variant() == Variant.THROWS_MIDWAY) {
            return throwsAt(operands, operands.part(0), element) ? element : operands.part(1);
          }
          return rewrite(operands, operands::part, element);
        };
    return rewriter;
  }

  static String rewriterSource(Operands operands, Object argument, VariableNames names) {
    if (operands.variant() == Variant.THROWS_MIDWAY) {
      return "e -> " + throwsAtSource("e", operands.part(0), Literals.source(operands.part(1)));
    }
    return "e -> " + body(operands, names, rewriteSource(operands::part, "e"));
  }

  static Object valueRewriter(Operands operands) {
    BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> rewriter =
        (key, value) -> {
          if (operands.variant() == Variant.PICKY) {
            return Objects.equals(operands.part(3), key) ? operands.part(1) : value;
          } else if (operands.variant() == Variant.THROWS_MIDWAY) {
            return throwsAt(operands, operands.part(3), key) ? value : operands.part(1);
          }
          return rewrite(operands, operands::part, value);
        };
    return rewriter;
  }

  static String valueRewriterSource(Operands operands, Object argument, VariableNames names) {
    if (operands.variant() == Variant.THROWS_MIDWAY) {
      return "(k, v) -> "
          + throwsAtSource("k", operands.part(3), Literals.source(operands.part(1)));
    }
    String picky = is("k", operands.part(3)) + " ? " + Literals.boxed(operands.part(1)) + " : v";
    return "(k, v) -> "
        + body(
            operands,
            names,
            operands.variant() == Variant.PICKY ? picky : rewriteSource(operands::part, "v"));
  }

  private static @Nullable Object rewrite(
      Operands operands, IntFunction<@Nullable Object> chain, @Nullable Object old) {
    misbehave(operands);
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

  static Object visitor(Operands operands) {
    Consumer<@Nullable Object> ofElements = element -> misbehave(operands);
    BiConsumer<@Nullable Object, @Nullable Object> ofMappings = (key, value) -> misbehave(operands);
    return operands.handle().has(Facet.MAP) ? ofMappings : ofElements;
  }

  static String visitorSource(Operands operands, Object argument, VariableNames names) {
    String head = operands.handle().has(Facet.MAP) ? "(k, v) -> " : "e -> ";
    return head
        + switch (operands.variant()) {
          case THROWS -> body(operands, names, "");
          case MODIFIES -> names.of(operands.store().whole()) + ".clear()";
          default -> "{}";
        };
  }

  static Object clearer(Operands operands) {
    Consumer<@Nullable Object> clearer = element -> clear(operands);
    return clearer;
  }

  static String clearerSource(Operands operands, Object argument, VariableNames names) {
    return "e -> " + names.of(operands.store().whole()) + ".clear()";
  }

  /**
   * The reference passes over the chosen element, and so shows the most that the call can change.
   */
  private static boolean throwsAt(
      Operands operands, @Nullable Object chosen, @Nullable Object element) {
    boolean reached = Objects.equals(chosen, element);
    if (reached && !operands.side().isReference()) {
      throw new ArithmeticException();
    }
    return reached;
  }

  private static String throwsAtSource(String variable, @Nullable Object chosen, String result) {
    return "{ if ("
        + is(variable, chosen)
        + ") throw new ArithmeticException(); return "
        + result
        + "; }";
  }

  private static void misbehave(Operands operands) {
    if (operands.variant() == Variant.THROWS) {
      throw new ArithmeticException();
    } else if (operands.variant() == Variant.MODIFIES) {
      clear(operands);
    }
  }

  private static void clear(Operands operands) {
    Handle whole = operands.store().whole();
    Object victim = operands.side().objectOf(whole);
    if (victim instanceof Map<?, ?> map) {
      map.clear();
    } else {
      ((Collection<?>) victim).clear();
    }
  }

  private static String body(Operands operands, VariableNames names, String result) {
    return switch (operands.variant()) {
      case THROWS -> "{ throw new ArithmeticException(); }";
      case MODIFIES ->
          "{ " + names.of(operands.store().whole()) + ".clear(); return " + result + "; }";
      default -> result;
    };
  }

  private static String is(String variable, @Nullable Object value) {
    return value == null
        ? variable + " == null"
        : "Objects.equals(" + Literals.source(value) + ", " + variable + ")";
  }
}
