package dev.lockstep.internal.argument;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Item;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Arguments of the subject's own class, for which a method may have a fast path. The step's second
 * number gives one a past: it has held that many other elements, which were then removed.
 */
final class SameClassArguments {
  private static final int MOST_FORMER = 40;

  /** The numbers of former elements start here, above those that short programs use. */
  private static final int FIRST_FORMER = 50;

  private SameClassArguments() {}

  static Object make(Operands operands, List<Item> items) {
    List<Item> contents = ConstructorArguments.usable(operands.store(), items);
    return operands
        .side()
        .newInstance(
            operands.profile(),
            operands.fresh(contents),
            operands.fresh(former(operands, contents)));
  }

  static String source(Operands operands, List<Item> items, VariableNames names) {
    List<Item> contents = ConstructorArguments.usable(operands.store(), items);
    List<Item> former = former(operands, contents);
    boolean map = operands.profile().kind() == Kind.MAP;
    List<@Nullable Object> parts = new ArrayList<>();
    for (Item item : Stream.concat(former.stream(), contents.stream()).toList()) {
      parts.addAll(
          map ? Arrays.asList(item.key(), item.value()) : Collections.singletonList(item.key()));
    }
    String empty = names.newSubject(List.of());
    String filled = parts.isEmpty() ? empty : call(map ? "putEach" : "addEach", empty, parts);
    return former.isEmpty()
        ? filled
        : call("without", filled, former.stream().map(Item::key).toList());
  }

  private static String call(String helper, String instance, List<?> varargs) {
    boolean mistakable =
        varargs.size() == 1 && (varargs.get(0) == null || varargs.get(0) instanceof Object[]);
    return helper
        + "("
        + instance
        + (mistakable ? ", (Object) " : ", ")
        + Literals.sources(varargs)
        + ")";
  }

  private static List<Item> former(Operands operands, List<Item> contents) {
    Profile profile = operands.profile();
    int room = Math.min(MOST_FORMER, operands.store().sizeLimit() - contents.size());
    int count = profile.has(Trait.EVICTS) ? 0 : Math.min(operands.second(), room);
    if (count <= 0) {
      return List.of();
    }
    ElementType keys =
        profile.keys().stream()
            .filter(type -> contents.stream().anyMatch(item -> type.type().isInstance(item.key())))
            .findFirst()
            .orElse(profile.keys().get(0));
    Set<@Nullable Object> taken = new HashSet<>();
    contents.forEach(item -> taken.add(item.key()));
    return IntStream.range(FIRST_FORMER, FIRST_FORMER + count)
        .mapToObj(
            i ->
                new Item(
                    keys.nth(i),
                    profile.kind() == Kind.MAP ? profile.values().get(0).nth(i) : null))
        .filter(item -> taken.add(item.key()))
        .toList();
  }
}
