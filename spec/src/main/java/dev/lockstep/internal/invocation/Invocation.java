package dev.lockstep.internal.invocation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call of a library's own, which may be a chain of methods or a whole traversal. */
public interface Invocation {
  /** The methods that lead from the subject to the result, or to what is traversed. */
  MemberChain chain();

  /** As findings name it, such as {@code keys.next}. */
  default String name() {
    return chain().name();
  }

  /** Tells it from every other invocation, as in {@code keys().remove(int)}. */
  default String signature() {
    return chain().signature();
  }

  default List<Class<?>> parameters() {
    return chain().parameters();
  }

  /** Whether it gives a list of all the elements that it met. */
  default boolean traverses() {
    return true;
  }

  /** Makes the call, and takes each element of the result through the reader. */
  @Nullable Object invoke(Object target, @Nullable Object[] arguments, ElementReader reader);

  /** The same as a Java expression. */
  String source(String receiver, List<String> arguments, ElementReader reader);
}
