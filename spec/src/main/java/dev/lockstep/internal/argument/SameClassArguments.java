package dev.lockstep.internal.argument;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Row;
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
 * Arguments of the subject's own class, for which a method may have a fast path. Its last operand
 * gives one a past: it has held that many other elements, which were then removed.
 */
final class SameClassArguments {
  private static final int MOST_FORMER = 40;

  /** The numbers of former elements start here, above those that short programs use. */
  private static final int FIRST_FORMER = 50;

  private SameClassArguments() {}

  static Object make(Operands operands, List<Row> rows) {
    List<Row> contents = ConstructorArguments.usable(operands.store(), rows);
    return operands
        .side()
        .newInstance(
            operands.profile(),
            operands.fresh(contents),
            operands.fresh(former(operands, contents)));
  }

  static String source(Operands operands, List<Row> rows, VariableNames names) {
    List<Row> contents = ConstructorArguments.usable(operands.store(), rows);
    List<Row> former = former(operands, contents);
    boolean map = operands.profile().family().hasValues();
    List<@Nullable Object> parts = new ArrayList<>();
    for (Row row : Stream.concat(former.stream(), contents.stream()).toList()) {
      parts.addAll(
          map ? Arrays.asList(row.key(), row.value()) : Collections.singletonList(row.key()));
    }
    String empty = names.newSubject(List.of());
    String filled = parts.isEmpty() ? empty : call(map ? "putEach" : "addEach", empty, parts);
    return former.isEmpty()
        ? filled
        : call("without", filled, former.stream().map(Row::key).toList());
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

  private static List<Row> former(Operands operands, List<Row> contents) {
    Profile profile = operands.profile();
    int room = Math.min(MOST_FORMER, operands.store().sizeLimit() - contents.size());
    int wish = operands.number(operands.argument().operands().size() - 1);
    int count = profile.has(Trait.EVICTS) ? 0 : Math.min(wish, room);
    if (count <= 0) {
      return List.of();
    }
    ElementType keys =
        profile.keys().stream()
            .filter(type -> contents.stream().anyMatch(row -> type.type().isInstance(row.key())))
            .findFirst()
            .orElse(profile.keys().get(0));
    Set<@Nullable Object> taken = new HashSet<>();
    contents.forEach(row -> taken.add(row.key()));
    return IntStream.range(FIRST_FORMER, FIRST_FORMER + count)
        .mapToObj(
            i ->
                Row.of(
                    keys.nth(i),
                    profile.family().hasValues() ? profile.values().get(0).nth(i) : null))
        .filter(row -> taken.add(row.key()))
        .toList();
  }
}
