package dev.lockstep;

import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.element.Unchecked;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one call of a {@linkplain Lockstep#query declared operation} is given. The types are those
 * that {@link Lockstep#keys(Class)} and {@link Lockstep#values(Class)} set.
 */
@SuppressWarnings("TypeParameterUnusedInFormals") // A check is not typed by its elements.
public final class Inputs {
  private final List<Param> params;
  private final Arguments arguments;
  private final @Nullable Object reference;

  Inputs(List<Param> params, Arguments arguments, @Nullable Object reference) {
    this.params = params;
    this.arguments = arguments;
    this.reference = reference;
  }

  /** The key or the element that stands for <code>{key}</code>. About half are there already. */
  public <K> K key() {
    return argument("{key}", Param.KEY);
  }

  /** The value that stands for <code>{value}</code>. */
  public <V> V value() {
    return argument("{value}", Param.VALUE);
  }

  /**
   * The number that stands for <code>{index}</code> or <code>{position}</code>. Now and then it is
   * just out of range.
   */
  public int index() {
    return argument(
        "{index} or {position}", params.contains(Param.INDEX) ? Param.INDEX : Param.POSITION);
  }

  /** In a meaning, the reference of a map. It iterates in the subject's order, if there is one. */
  public <K, V> Map<K, V> referenceMap() {
    return reference(Map.class);
  }

  /** In a meaning, the reference of a collection. That of a list or a deque is a List. */
  public <E> Collection<E> referenceCollection() {
    return reference(Collection.class);
  }

  private <T> T argument(String hole, Param param) {
    if (!params.contains(param)) {
      throw new DeclaredOperation.MisuseError(
          "asks for " + hole + ", which its text does not have. Add it there.");
    }
    return arguments.at(params.indexOf(param));
  }

  private <T> T reference(Class<?> type) {
    if (!type.isInstance(reference)) {
      throw new DeclaredOperation.MisuseError(
          "asks for a reference that is a "
              + type.getSimpleName()
              + ". Only the meaning has a reference, which is of the subject's kind.");
    }
    return Unchecked.cast(reference);
  }
}
