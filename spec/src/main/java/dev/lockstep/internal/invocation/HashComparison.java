package dev.lockstep.internal.invocation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Asks the subject and another instance for their hash codes, and says whether they are the same.
 */
public record HashComparison(MemberChain chain) implements Invocation {

  @Override
  public List<Class<?>> parameters() {
    return List.of(Object.class);
  }

  @Override
  public boolean traverses() {
    return false;
  }

  @Override
  public Object invoke(Object target, @Nullable Object[] arguments, ElementReader reader) {
    return Objects.equals(chain.call(target), chain.call(requireNonNull(arguments[0])));
  }

  @Override
  public String source(String receiver, List<String> arguments, ElementReader reader) {
    return "Objects.equals("
        + chain.callSource(receiver, List.of())
        + ", "
        + chain.callSource(arguments.get(0), List.of())
        + ")";
  }
}
