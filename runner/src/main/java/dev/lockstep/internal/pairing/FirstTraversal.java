package dev.lockstep.internal.pairing;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.dialect.Dialect;
import dev.lockstep.internal.dialect.ElementReaders;
import dev.lockstep.internal.dialect.Invocations;
import dev.lockstep.internal.dialect.Pairing;
import dev.lockstep.internal.dialect.PairingCandidate;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.invocation.ElementReader;
import dev.lockstep.internal.invocation.Invocation;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.meaning.Meaning;
import dev.lockstep.internal.meaning.ResultForm;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.vocabulary.Row;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A traversal that gives back what was put in, found before there is a profile to run programs on.
 *
 * @param inOrder whether the elements came in the order of their insertion
 * @param reversed whether they came in the opposite order
 */
record FirstTraversal(Pairing pairing, boolean inOrder, boolean reversed) {
  /** Of a map, one that gives its mappings is preferred to one that gives its keys. */
  static Optional<FirstTraversal> find(
      List<PublicMember> members, Dialect dialect, Object filled, List<Row> items, boolean map) {
    Meaning traverse = Catalog.meaning("traverse");
    List<Invocation> invocations =
        members.stream()
            .flatMap(member -> Invocations.startingWith(member, dialect).stream())
            .filter(each -> each.meaning() == traverse && each.invocation().parameters().isEmpty())
            .map(Invocations.Suggestion::invocation)
            .sorted(
                Comparator.comparing((Invocation each) -> each.chain().members().size())
                    .thenComparing(each -> !each.name().startsWith("iterator")))
            .toList();
    for (ResultForm form :
        map ? List.of(ResultForm.ENTRY, ResultForm.KEY) : List.of(ResultForm.KEY)) {
      for (Invocation invocation : invocations) {
        PairingCandidate candidate = new PairingCandidate(invocation, traverse, List.of());
        Optional<FirstTraversal> found =
            Experiments.attempt(() -> tried(candidate, form, filled, items));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<FirstTraversal> tried(
      PairingCandidate candidate, ResultForm form, Object filled, List<Row> items) {
    Invocation invocation = candidate.invocation();
    List<@Nullable Object> owed = form.parts(items);
    for (ElementReader reader :
        ElementReaders.of(
            invocation, invocation.invoke(filled, new Object[0], ElementReader.Plain.AS_IS))) {
      List<@Nullable Object> seen =
          Unchecked.list(invocation.invoke(filled, new Object[0], reader));
      if (new Expected.Elements(owed, false).admits(seen)) {
        boolean inOrder = seen.equals(owed);
        Collections.reverse(seen);
        return Optional.of(
            new FirstTraversal(
                new Pairing(candidate, reader, form, null), inOrder, seen.equals(owed)));
      }
    }
    return Optional.empty();
  }
}
