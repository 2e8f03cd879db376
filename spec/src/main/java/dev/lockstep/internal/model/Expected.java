package dev.lockstep.internal.model;

import dev.lockstep.internal.element.Literals;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The outcomes that a call may have. */
public sealed interface Expected {
  /** Any result, so long as nothing is thrown. */
  Expected RETURNS = new Returns();

  static Expected thrown(Class<?>... types) {
    return new Throws(List.of(types));
  }

  /** Whether the call may return this. */
  boolean admits(@Nullable Object result);

  /** For people: fits after the word "expected". */
  String text();

  record Returns() implements Expected {
    @Override
    public boolean admits(@Nullable Object result) {
      return true;
    }

    @Override
    public String text() {
      return "no exception";
    }
  }

  record Value(@Nullable Object value) implements Expected {
    @Override
    public boolean admits(@Nullable Object result) {
      return Objects.equals(value, result);
    }

    @Override
    public String text() {
      return Literals.text(value);
    }
  }

  record Instance(Class<?> type) implements Expected {
    @Override
    public boolean admits(@Nullable Object result) {
      return type.isInstance(result);
    }

    @Override
    public String text() {
      return type == Object.class ? "an object" : "a " + type.getSimpleName();
    }
  }

  record OneOf(List<@Nullable Object> values) implements Expected {
    @Override
    public boolean admits(@Nullable Object result) {
      return values.contains(result);
    }

    @Override
    public String text() {
      return values.size() == 1
          ? Literals.text(values.get(0))
          : "one of " + Literals.text(new ArrayList<>(values));
    }
  }

  record Elements(List<@Nullable Object> elements, boolean ordered) implements Expected {
    @Override
    public boolean admits(@Nullable Object result) {
      return ordered ? elements.equals(result) : admitsInAnyOrder(result);
    }

    public boolean admitsInAnyOrder(@Nullable Object result) {
      if (!(result instanceof List<?> seen) || seen.size() != elements.size()) {
        return false;
      } else if (elements.equals(seen)) {
        return true;
      }
      ElementCounts tally = new ElementCounts(elements);
      return seen.stream().allMatch(tally::take);
    }

    @Override
    public String text() {
      return Literals.text(new ArrayList<>(elements))
          + (ordered || elements.size() < 2 ? "" : " in any order");
    }
  }

  record Including(List<@Nullable Object> elements) implements Expected {
    @Override
    public boolean admits(@Nullable Object result) {
      return result instanceof List<?> seen && seen.containsAll(elements);
    }

    @Override
    public String text() {
      return "at least " + Literals.text(new ArrayList<>(elements));
    }
  }

  record Throws(List<Class<?>> types) implements Expected {
    @Override
    public boolean admits(@Nullable Object result) {
      return false;
    }

    public boolean covers(Throwable thrown) {
      return types.stream().anyMatch(type -> type.isInstance(thrown));
    }

    @Override
    public String text() {
      return types.stream().map(Class::getSimpleName).collect(Collectors.joining(" or "));
    }
  }
}
