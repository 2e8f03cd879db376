package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.catalog.Invocation;
import dev.lockstep.internal.element.Literals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A call whose keys are chosen, and whose values are yet to be. */
record Move(Verb verb, List<Object> keys) {

  /**
   * The values of a scenario.
   *
   * @param start the mappings that are set up
   * @param first the value that the first write stores
   * @param fresh gives a value that nothing has used
   */
  record Values(Map<Object, Object> start, Object first, Supplier<Object> fresh) {}

  RaceCall toCall(Values values) {
    List<Param> params = Catalog.get(verb.id()).params();
    Object[] arguments = params.stream().map(param -> argument(param, params, values)).toArray();
    return new RaceCall(verb.role(), Invocation.of(verb.id(), arguments));
  }

  private Object argument(Param param, List<Param> all, Values values) {
    return switch (param) {
      case KEY, ANY_KEY, ELEMENT, ANY_ELEMENT -> keys.get(0);
      case INDEX, POSITION -> 0;
      case ANY_VALUE -> expected(values);
      case VALUE -> all.contains(Param.NEW_VALUE) ? expected(values) : values.fresh.get();
      case NEW_VALUE -> values.fresh.get();
      case ELEMENTS -> keys;
      case MAPPINGS -> mappings(values);
      case MAPPER -> constant(values.fresh.get());
      case REMAPPER -> telling("(k, old)", 1, values);
      case MERGER -> telling("(old, given)", 0, values);
      default -> throw new IllegalStateException("No race passes a " + param);
    };
  }

  /** What a conditional write must find if it is to have a chance of success. */
  private Object expected(Values values) {
    return values.start.getOrDefault(keys.get(0), values.first);
  }

  private Map<Object, Object> mappings(Values values) {
    Map<Object, Object> mappings = new LinkedHashMap<>();
    keys.forEach(key -> mappings.put(key, values.fresh.get()));
    return mappings;
  }

  private static Invocation.Lambda constant(Object value) {
    Function<Object, Object> function = key -> value;
    return new Invocation.Lambda("k -> " + Literals.source(value), function);
  }

  /** Tells whether it saw the value from the set-up. It is pure, so a map may retry it. */
  private Invocation.Lambda telling(String head, int oldPosition, Values values) {
    Object start = values.start.get(keys.get(0));
    Object ifFirst = values.fresh.get();
    Object ifLater = values.fresh.get();
    BiFunction<@Nullable Object, @Nullable Object, Object> function =
        (left, right) -> Objects.equals(oldPosition == 0 ? left : right, start) ? ifFirst : ifLater;
    String test =
        start == null ? "old == null" : "Objects.equals(old, " + Literals.source(start) + ")";
    return new Invocation.Lambda(
        "%s -> %s ? %s : %s"
            .formatted(head, test, Literals.source(ifFirst), Literals.source(ifLater)),
        function);
  }
}
