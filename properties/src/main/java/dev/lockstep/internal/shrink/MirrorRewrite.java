package dev.lockstep.internal.shrink;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes a call on a reversed view as the opposite call on what the view came from. Such a view
 * usually just forwards, and so shows each fault a second time under the opposite name.
 */
final class MirrorRewrite {
  private static final Pattern REVERSED = Pattern.compile("(reversed|descending(Map|Set))\\.$");

  private static final List<Map.Entry<String, String>> OPPOSITES =
      List.of(
          Map.entry("indexOf", "lastIndexOf"),
          Map.entry("First", "Last"),
          Map.entry("first", "last"),
          Map.entry("floor", "ceiling"),
          Map.entry("lower", "higher"));

  private MirrorRewrite() {}

  /** Empty if the receiver is no reversed view, or the call has no opposite. */
  static Optional<Step> of(Step step, Handle receiver) {
    Handle source = receiver.parent();
    if (source == null || !REVERSED.matcher(receiver.path()).find()) {
      return Optional.empty();
    }
    Operation operation = step.operation();
    return OPPOSITES.stream()
        .flatMap(pair -> Stream.of(pair, Map.entry(pair.getValue(), pair.getKey())))
        .filter(pair -> operation.name().contains(pair.getKey()))
        .flatMap(
            pair -> Catalog.find(operation.id().replace(pair.getKey(), pair.getValue())).stream())
        .findFirst()
        .map(opposite -> step.withTarget(source.id()).withOperation(opposite));
  }
}
