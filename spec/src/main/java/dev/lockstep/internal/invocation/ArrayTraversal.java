package dev.lockstep.internal.invocation;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.outcome.Traversals;
import java.lang.reflect.Array;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A call that gives all the elements in an array, which may be of a primitive type. */
public record ArrayTraversal(MemberChain chain) implements Invocation {

  @Override
  public Object invoke(Object target, @Nullable Object[] arguments, ElementReader reader) {
    Object array = requireNonNull(chain.call(target, arguments));
    return Traversals.visited(
        out ->
            IntStream.range(0, Array.getLength(array))
                .forEach(i -> out.accept(reader.read(Array.get(array, i)))));
  }

  @Override
  public String source(String receiver, List<String> arguments, ElementReader reader) {
    String elements = "elementsOf(" + chain.callSource(receiver, arguments) + ")";
    return reader instanceof ElementReader.Plain
        ? elements
        : "visited(out -> " + elements + ".forEach(e -> out.accept(" + reader.source("e") + ")))";
  }
}
