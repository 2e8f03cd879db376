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

/** A call whose keys are chosen. Its values are filled in when it joins a scenario. */
record CallTemplate(RaceOperation operation, List<Object> keys) {

  /**
   * The values of a scenario.
   *
   * @param start the mappings that are set up
   * @param first the value that the first write stores
   * @param fresh gives a value that nothing has used
   */
  record ValueSupply(Map<Object, Object> start, Object first, Supplier<Object> fresh) {}

  RaceCall toCall(ValueSupply values) {
    List<Param> params = Catalog.get(operation.id()).params();
    Object[] arguments = params.stream().map(param -> argument(param, params, values)).toArray();
    return new RaceCall(operation.role(), Invocation.of(operation.id(), arguments));
  }

  private Object argument(Param param, List<Param> all, ValueSupply values) {
    return switch (param) {
      case KEY, ANY_KEY, ELEMENT, ANY_ELEMENT -> keys.get(0);
      case INDEX, POSITION -> 0;
      case ANY_VALUE -> expected(values);
      case VALUE -> all.contains(Param.NEW_VALUE) ? expected(values) : values.fresh.get();
      case NEW_VALUE -> values.fresh.get();
      case ELEMENTS -> keys;
      case MAPPINGS -> mappings(values);
      case MAPPER -> constant(values.fresh.get());
      case REMAPPER -> recordingOldValue("(k, old)", 1, values);
      case MERGER -> recordingOldValue("(old, given)", 0, values);
      default -> throw new IllegalStateException("No race passes a " + param);
    };
  }

  /** What a conditional write must find if it is to have a chance of success. */
  private Object expected(ValueSupply values) {
    return values.start.getOrDefault(keys.get(0), values.first);
  }

  private Map<Object, Object> mappings(ValueSupply values) {
    Map<Object, Object> mappings = new LinkedHashMap<>();
    keys.forEach(key -> mappings.put(key, values.fresh.get()));
    return mappings;
  }

  private static Invocation.Lambda constant(Object value) {
    Function<Object, Object> function = key -> value;
    return new Invocation.Lambda("k -> " + Literals.source(value), function);
  }

  /**
   * A function whose result shows whether it saw the value from the set-up. It has no side effects,
   * so a map may retry it.
   */
  private Invocation.Lambda recordingOldValue(String head, int oldPosition, ValueSupply values) {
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
