package dev.lockstep.internal.outcome;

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

  /** Whether the call may end like this. */
  boolean permits(Outcome outcome);

  /** For people: fits after the word "expected". */
  String text();

  /** Outcomes that depend on the value that is returned. */
  sealed interface OfResult extends Expected {
    /** Whether the call may return this. */
    boolean admits(@Nullable Object result);

    @Override
    default boolean permits(Outcome outcome) {
      return outcome instanceof Outcome.Returned returned && admits(returned.value());
    }
  }

  record Returns() implements Expected {
    @Override
    public boolean permits(Outcome outcome) {
      return outcome instanceof Outcome.Returned || outcome instanceof Outcome.Made;
    }

    @Override
    public String text() {
      return "no exception";
    }
  }

  record Value(@Nullable Object value) implements OfResult {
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
    public boolean permits(Outcome outcome) {
      return outcome instanceof Outcome.Made made && type.isAssignableFrom(made.type());
    }

    @Override
    public String text() {
      return type == Object.class ? "an object" : "a " + type.getSimpleName();
    }
  }

  record OneOf(List<@Nullable Object> values) implements OfResult {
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

  record Elements(List<@Nullable Object> elements, boolean ordered) implements OfResult {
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
      ElementCounts left = new ElementCounts(elements);
      for (Object element : seen) {
        if (!left.take(element)) {
          return false;
        }
      }
      return true;
    }

    @Override
    public String text() {
      return Literals.text(new ArrayList<>(elements))
          + (ordered || elements.size() < 2 ? "" : " in any order");
    }
  }

  /**
   * A list of all that are required, each as often as it is listed, and of any that are optional.
   */
  record Including(List<@Nullable Object> required, List<@Nullable Object> optional)
      implements OfResult {
    @Override
    public boolean admits(@Nullable Object result) {
      if (!(result instanceof List<?> seen)) {
        return false;
      }
      List<@Nullable Object> others = ElementCounts.difference(new ArrayList<>(seen), required);
      ElementCounts permitted = new ElementCounts(optional.stream().map(Traversals::copy).toList());
      return seen.size() - others.size() == required.size()
          && others.stream().allMatch(other -> permitted.hadLeft(other, 0));
    }

    @Override
    public String text() {
      return Literals.text(new ArrayList<>(required))
          + (optional.isEmpty()
              ? " in any order"
              : " and, at most, some of " + Literals.text(new ArrayList<>(optional)));
    }
  }

  /** Any result, so long as the argument still has these contents. */
  record Unchanged(List<@Nullable Object> contents) implements Expected {
    @Override
    public boolean permits(Outcome outcome) {
      return !(outcome instanceof Outcome.ChangedArgument);
    }

    @Override
    public String text() {
      return "the argument to stay " + Literals.text(new ArrayList<>(contents));
    }
  }

  record Throws(List<Class<?>> types) implements Expected {

    @Override
    public boolean permits(Outcome outcome) {
      for (int i = 0; i < types.size(); i++) {
        if (outcome instanceof Outcome.Thrown thrown && thrown.is(types.get(i))) {
          return true;
        }
      }
      return false;
    }

    @Override
    public String text() {
      return types.stream().map(Class::getSimpleName).collect(Collectors.joining(" or "));
    }
  }
}
