package dev.lockstep.internal.generate;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Operation.Result;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The operations that one program picks from: a random share of all, so that each gets room. */
final class OperationPicker {
  private static final int TRIES = 12;
  private static final int HEAVIEST = 10;
  private static final int MOST_DRAWS = 40;

  /** Up to this size every operation is cheap. */
  private static final int SMALL = 12;

  private static final Map<Integer, Choice[]> BY_FACETS = new ConcurrentHashMap<>();

  private record Choice(Operation operation, long mark) {}

  private final ProgramPlan plan;
  private final SplittableRandom random;
  private int linearLeft;

  /** Most steps have the receiver of the step before, so its choices are kept at hand. */
  private Choice[] latestChoices = {};

  private int latestFacets;

  OperationPicker(ProgramPlan plan, SplittableRandom random) {
    this.plan = plan;
    this.random = random;
  }

  /** Null if the program has next to no operation for such a handle. */
  @Nullable Operation pick(Handle handle) {
    int size = handle.store().size();
    for (int tries = 0; tries < TRIES; tries++) {
      Choice choice = draw(handle);
      Operation operation = choice.operation;
      // An iterator has so few operations that it needs most of them.
      int openness = handle.isContainer() ? plan.openness() : Math.max(6, plan.openness());
      boolean open =
          ((choice.mark ^ plan.seed()) * 0x9E3779B97F4A7C15L) >>> 61 < openness
              || operation.is(Mark.BASIC);
      if (open
          && Repertoire.offers(handle, operation)
          && (size <= SMALL || !isLinear(operation, handle) || affordsLinear(size))) {
        return operation;
      }
    }
    return null;
  }

  private Choice draw(Handle handle) {
    Profile profile = handle.store().profile();
    List<Operation> own = Repertoire.of(profile).operations();
    if (own.isEmpty() || !handle.has(Facet.WHOLE) || !picksOwn(profile, own)) {
      if (handle.facets() != latestFacets) {
        latestFacets = handle.facets();
        latestChoices = choices(latestFacets);
      }
      return latestChoices[random.nextInt(latestChoices.length)];
    }
    // There may be many ways to traverse, so the weights decide here as they do among the others.
    Operation operation = own.get(random.nextInt(own.size()));
    for (int tries = 0;
        tries < MOST_DRAWS && random.nextInt(HEAVIEST) >= weight(operation);
        tries++) {
      operation = own.get(random.nextInt(own.size()));
    }
    return new Choice(operation, operation.id().hashCode() * 0x9E3779B97F4A7C15L);
  }

  /**
   * Half of the programs on a collection of java.util keep to its methods, to go as deep as ever.
   */
  private boolean picksOwn(Profile profile, List<Operation> own) {
    if (profile.adaptation() == null) {
      // A lone getter, such as a second name for the size, needs few programs.
      boolean slight =
          own.size() == 1 && own.get(0).effect() == Effect.READ && own.get(0).params().isEmpty();
      return (plan.seed() >>> 12 & (slight ? 31 : 1)) == 0 && random.nextInt(3) == 0;
    }
    return random.nextInt(8) < (profile.isJavaUtil() ? 5 : 7);
  }

  /** Lets the next so many costly operations pass, whatever the size. */
  void allowLinear(int count) {
    linearLeft = count;
  }

  private boolean affordsLinear(int size) {
    return linearLeft-- > 0 || random.nextInt(size) < SMALL;
  }

  static boolean isLinear(Operation operation, Handle handle) {
    return operation.is(Mark.LINEAR)
        || handle.isNarrowed()
        || (operation.is(Mark.SEARCHES)
            && (handle.projection() == Projection.VALUES
                || !handle.store().profile().family().isKeyed()));
  }

  /** A way to change the size by one, at a cost that does not grow: the basic one, or any. */
  Operation resizer(Handle whole, Effect effect, Operation basic) {
    Operation other =
        random.nextInt(3) > 0
            ? null
            : seek(whole, TRIES, each -> each.effect() == effect && !each.is(Mark.LINEAR));
    return other == null ? Repertoire.spelling(whole, basic) : other;
  }

  /** A way to insert many elements in one call; null if none turns up. */
  @Nullable Operation bulkInsertion(Handle whole) {
    return seek(whole, MOST_DRAWS, each -> each.effect() == Effect.INSERT && each.isBulk());
  }

  private @Nullable Operation seek(Handle whole, int tries, Predicate<Operation> wanted) {
    for (int i = 0; i < tries; i++) {
      Operation operation = draw(whole).operation;
      // The methods of java.util do not change a subject that is filled through its own.
      if (wanted.test(operation)
          && (operation.is(Mark.UNBOUND) || whole.store().profile().adaptation() == null)) {
        return operation;
      }
    }
    return null;
  }

  private static Choice[] choices(int facets) {
    Choice[] known = BY_FACETS.get(facets);
    // Unlike get, this may take a lock even if the key is there.
    return known == null ? BY_FACETS.computeIfAbsent(facets, OperationPicker::weighted) : known;
  }

  private static Choice[] weighted(int facets) {
    List<Choice> choices = new ArrayList<>();
    for (Operation operation : Catalog.of(facets)) {
      Choice choice =
          new Choice(operation, new SplittableRandom(operation.id().hashCode()).nextLong());
      choices.addAll(Collections.nCopies(weight(operation), choice));
    }
    return choices.toArray(Choice[]::new);
  }

  private static int weight(Operation operation) {
    if (operation.is(Mark.OPENS) || operation.is(Mark.CLOSING) || operation.is(Mark.LOOP)) {
      return 0;
    } else if (operation.is(Mark.UNBOUND)
        && (operation.law() == Law.COPY || operation.params().contains(Param.SIBLING))) {
      return 6;
    } else if (operation.is(Mark.RARE) || operation.law() == Law.COPY) {
      return 1;
    } else if (operation.is(Mark.BASIC)
        || operation.name().equals("next")
        || operation.name().equals("previous")) {
      return HEAVIEST;
    }
    return operation.result() == Result.ELEMENTS ? 2 : operation.result() == Result.HANDLE ? 6 : 4;
  }
}
