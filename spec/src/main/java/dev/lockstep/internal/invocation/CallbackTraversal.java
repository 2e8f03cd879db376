package dev.lockstep.internal.invocation;

import dev.lockstep.internal.outcome.Traversals;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A call that hands each element, or each key with its value, to a function. */
public record CallbackTraversal(MemberChain chain, FunctionType callback) implements Invocation {
  /** Empty if the chain takes anything but one such function. */
  public static Optional<CallbackTraversal> of(MemberChain chain) {
    return chain.parameters().size() != 1 || chain.last().parameters().isEmpty()
        ? Optional.empty()
        : FunctionType.of(chain.parameters().get(0))
            .filter(type -> type.arity() == 1 || type.arity() == 2)
            .filter(
                type ->
                    type.function().getReturnType() == void.class || type.canReturn(Boolean.class))
            .map(type -> new CallbackTraversal(chain, type));
  }

  @Override
  public List<Class<?>> parameters() {
    return List.of();
  }

  /** A function that can answer at all is asked whether to go on. */
  @Override
  public Object invoke(Object target, @Nullable Object[] arguments, ElementReader reader) {
    return Traversals.visited(
        out ->
            chain.call(
                target,
                callback.implement(
                    given -> {
                      out.accept(
                          given.length == 1
                              ? reader.read(given[0])
                              : new SimpleImmutableEntry<>(given[0], given[1]));
                      return true;
                    })));
  }

  @Override
  public String source(String receiver, List<String> arguments, ElementReader reader) {
    String visit =
        "out.accept(" + (callback.arity() == 1 ? reader.source("k") : "entry(k, v)") + ")";
    String body =
        callback.function().getReturnType() == void.class
            ? visit
            : "{ " + visit + "; return true; }";
    return "visited(out -> " + chain.callSource(receiver, List.of(callback.source(body))) + ")";
  }
}
