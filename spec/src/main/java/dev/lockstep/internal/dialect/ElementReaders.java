package dev.lockstep.internal.dialect;

import dev.lockstep.internal.invocation.ElementReader;
import dev.lockstep.internal.invocation.Invocation;
import dev.lockstep.internal.invocation.PublicMember;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds out how the objects that a library hands over are taken apart. */
public final class ElementReaders {
  private ElementReaders() {}

  /** The reader to start with: one that opens the call's result if that is an optional value. */
  public static ElementReader outermost(Invocation invocation) {
    List<PublicMember> members =
        invocation.traverses() ? List.of() : invocation.chain().followers();
    return Dialect.named(".isThere", members)
        .findFirst()
        .<ElementReader>flatMap(
            isThere ->
                Dialect.named(".unwrap", members)
                    .findFirst()
                    .map(
                        value ->
                            new ElementReader.Option(isThere, value, ElementReader.Plain.AS_IS)))
        .orElse(ElementReader.Plain.AS_IS);
  }

  /** The readers that may suit, given what the outermost one has made of some result. */
  public static List<ElementReader> of(Invocation invocation, @Nullable Object result) {
    ElementReader outer = outermost(invocation);
    boolean listed = invocation.traverses() || outer instanceof ElementReader.Option;
    Object sample =
        listed && result instanceof List<?> all
            ? all.stream().filter(Objects::nonNull).findFirst().orElse(null)
            : result;
    ElementReader inner =
        sample == null || sample instanceof Map.Entry
            ? null
            : parts(PublicMember.of(sample.getClass()));
    if (inner == null) {
      return List.of(outer);
    }
    return List.of(
        outer,
        outer instanceof ElementReader.Option option
            ? new ElementReader.Option(option.isThere(), option.value(), inner)
            : inner);
  }

  /** Null if the members give no value. */
  static ElementReader.@Nullable Parts parts(List<PublicMember> members) {
    return Dialect.named(".value", members)
        .findFirst()
        .map(
            value ->
                new ElementReader.Parts(
                    Dialect.named(".key", members).findFirst().orElse(null), value))
        .orElse(null);
  }
}
