package dev.lockstep.internal.pairing;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.vocabulary.Row;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What became of an empty instance when one of its methods was called with item after item. */
final class Growth {
  private final PublicMember size;
  private final PublicMember insertion;
  private final Set<Class<?>> classes = new LinkedHashSet<>();
  private Adaptation.Style style = Adaptation.Style.MUTABLE;
  private Object latest;

  Growth(Object empty, PublicMember size, PublicMember insertion) {
    this.latest = empty;
    this.size = size;
    this.insertion = insertion;
    classes.add(empty.getClass());
  }

  Object latest() {
    return latest;
  }

  Adaptation.Style style() {
    return style;
  }

  /** Inserts the item, and gives by how much that has changed the size. */
  int insert(Row item) {
    Guard.beat();
    int before = size();
    PublicMember method = on(latest, insertion).orElseThrow();
    Object result =
        method.parameters().size() == 1
            ? method.invoke(latest, item.key())
            : method.invoke(latest, item.key(), item.value());
    boolean isNext =
        result != null
            && result != latest
            && on(result, size).isPresent()
            && on(result, insertion).isPresent();
    if (result != null && isNext && size() == before) {
      style =
          before == 0
              ? Adaptation.Style.PERSISTENT
              : style == Adaptation.Style.MUTABLE ? Adaptation.Style.TRANSIENT : style;
      latest = result;
      classes.add(result.getClass());
    }
    return size() - before;
  }

  int size() {
    return ((Number) requireNonNull(on(latest, size).orElseThrow().invoke(latest))).intValue();
  }

  /** The versions of a persistent collection may be of several classes. */
  private static Optional<PublicMember> on(Object instance, PublicMember like) {
    return PublicMember.of(instance.getClass()).stream()
        .filter(each -> each.signature().equals(like.signature()))
        .findFirst();
  }

  /** The types that all the instances so far have, first the one to declare a variable with. */
  List<Class<?>> commonTypes() {
    List<Class<?>> common = PublicMember.supertypes(classes.iterator().next());
    common.removeIf(
        type ->
            !PublicMember.isReachable(type) || !classes.stream().allMatch(type::isAssignableFrom));
    Class<?> declared =
        style == Adaptation.Style.MUTABLE ? insertion.owner() : insertion.resultType();
    if (declared != Object.class && common.remove(declared)) {
      common.add(0, declared);
    }
    return common;
  }
}
