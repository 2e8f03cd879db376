package dev.lockstep.internal.dialect;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.invocation.ArrayTraversal;
import dev.lockstep.internal.invocation.CallbackTraversal;
import dev.lockstep.internal.invocation.CursorTraversal;
import dev.lockstep.internal.invocation.ElementReader;
import dev.lockstep.internal.invocation.HashComparison;
import dev.lockstep.internal.invocation.Invocation;
import dev.lockstep.internal.invocation.MemberChain;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.meaning.Meaning;
import dev.lockstep.internal.meaning.Meaning.Fact;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the calls that start with one method, each with the meanings that its names suggest. */
public final class Invocations {
  /** As in {@code values().toArray().toArray()}, where the second gives a list of the library's. */
  private static final int LONGEST_CHAIN = 3;

  /** A call with a meaning that it may have, whatever its parameters. */
  public record Suggestion(Invocation invocation, Meaning meaning) {}

  private final Dialect dialect;
  private final List<Suggestion> found = new ArrayList<>();

  private Invocations(Dialect dialect) {
    this.dialect = dialect;
  }

  public static List<Suggestion> startingWith(PublicMember member, Dialect dialect) {
    Invocations invocations = new Invocations(dialect);
    invocations.add(new MemberChain(member));
    return invocations.found;
  }

  private void add(MemberChain chain) {
    List<Meaning> meanings = dialect.meaningsOf(chain.first());
    List<Meaning> traversals = meanings.stream().filter(each -> each.is(Fact.TRAVERSES)).toList();
    meanings.stream()
        .filter(each -> !traversals.contains(each))
        .forEach(
            each ->
                found.add(
                    new Suggestion(
                        each.law() == Law.HASH_CODE ? new HashComparison(chain) : chain, each)));
    if (traversals.isEmpty()) {
      return;
    }
    addTraversals(chain, traversals);
    boolean view = chain.parameters().isEmpty() && Dialect.isWord(".view", chain.first().name());
    for (PublicMember next : chain.followers()) {
      for (Meaning meaning : Dialect.USUAL.meaningsOf(next)) {
        if (view ? meaning.is(Fact.ON_VIEWS) : meaning.id().endsWith("-index")) {
          found.add(new Suggestion(chain.then(next), meaning));
        }
      }
    }
  }

  private void addTraversals(MemberChain chain, List<Meaning> meanings) {
    Consumer<Invocation> suggest =
        invocation -> meanings.forEach(meaning -> found.add(new Suggestion(invocation, meaning)));
    if (chain.last().resultType().isArray()) {
      suggest.accept(new ArrayTraversal(chain));
    }
    CallbackTraversal.of(chain).ifPresent(suggest);
    List<PublicMember> followers = chain.followers();
    Optional<CursorTraversal.Move> move = move(".hasNext", ".next", followers);
    ElementReader.Parts own = ElementReaders.parts(followers);
    if (move.isPresent()) {
      suggest.accept(new CursorTraversal(chain, move.get(), null, own, null));
      addEdits(chain, move.get(), own);
    }
    for (PublicMember next :
        chain.members().size() < LONGEST_CHAIN ? followers : List.<PublicMember>of()) {
      // An iterator often gives itself as its own iterator.
      boolean opens =
          Dialect.isWord(".opener", next.name())
              && (move.isEmpty() || next.name().endsWith("Array"));
      boolean deep = chain.members().size() > 1 && !next.name().matches("iterator|toArray");
      if (opens && !deep) {
        addTraversals(chain.then(next), meanings);
      }
    }
  }

  private void addEdits(
      MemberChain chain, CursorTraversal.Move forward, ElementReader.@Nullable Parts own) {
    List<PublicMember> followers = chain.followers();
    move(".hasPrevious", ".previous", followers)
        .ifPresent(
            back ->
                suggest(
                    new CursorTraversal(chain, forward, back, own, null), "traverse-backwards"));
    Dialect.named(".remove", followers)
        .forEach(
            remove ->
                suggest(
                    new CursorTraversal(chain, forward, null, own, remove),
                    "remove-all",
                    "remove-values"));
    followers.stream()
        .filter(each -> Dialect.isWord(".setValue", each.name()))
        .forEach(set -> suggest(new CursorTraversal(chain, forward, null, own, set), "set-values"));
  }

  private void suggest(Invocation invocation, String... meanings) {
    Stream.of(meanings).forEach(id -> found.add(new Suggestion(invocation, Catalog.meaning(id))));
  }

  /** The move that gives a primitive comes first, as a boxing one only passes that on. */
  private static Optional<CursorTraversal.Move> move(
      String can, String step, List<PublicMember> members) {
    return Dialect.named(can, members)
        .min(Comparator.comparing(PublicMember::isField))
        .flatMap(
            test ->
                Dialect.named(step, members)
                    .filter(each -> !each.isField())
                    .min(Comparator.comparing(each -> !each.resultType().isPrimitive()))
                    .map(move -> new CursorTraversal.Move(test, move)));
  }
}
