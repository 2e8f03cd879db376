package dev.lockstep.internal.generate;

import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;
import net.jqwik.api.state.Action;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.state.ActionChainArbitrary;
import net.jqwik.api.state.Transformer;

/** The generator's programs as jqwik actions, between which a user's own can come. */
public final class Actions {
  private static final int MOST_STEPS = 30;
  private static final int USUAL_SIZE = 40;
  private static final int MOST_SIZE = 300;

  /** What one action does. */
  public enum Aim {
    WANDER,
    WALK,
    RESIZE,
    /** Works on another instance, which a constructor or the factory makes with contents. */
    OPEN,
    COMPARE
  }

  /** One action, with so many steps or towards that size. */
  public record Move(Aim aim, int count, long seed) {
    @Override
    public String toString() {
      return switch (aim) {
        case WANDER -> count + " random steps";
        case WALK -> "walk an iterator";
        case RESIZE -> "go to size " + count;
        case OPEN -> "try another instance of size " + count;
        case COMPARE -> "compare all";
      };
    }
  }

  private Actions() {}

  /**
   * Makes the chain.
   *
   * @param start makes the state that actions are given
   * @param play makes a move on that state
   */
  public static <S> ActionChainArbitrary<S> chain(Supplier<S> start, BiConsumer<S, Move> play) {
    Arbitrary<Move> moves =
        Arbitraries.frequencyOf(
            Tuple.of(40, moves(Aim.WANDER, 1, MOST_STEPS)),
            Tuple.of(6, moves(Aim.WALK, 0, 0)),
            Tuple.of(8, moves(Aim.COMPARE, 0, 0)),
            Tuple.of(6, moves(Aim.OPEN, 0, USUAL_SIZE / 3)),
            Tuple.of(4, moves(Aim.RESIZE, 0, USUAL_SIZE / 8)),
            Tuple.of(7, moves(Aim.RESIZE, 0, USUAL_SIZE)),
            Tuple.of(1, moves(Aim.RESIZE, USUAL_SIZE, MOST_SIZE)));
    Action.Independent<S> action =
        () ->
            moves.map(
                move -> Transformer.mutate(move.toString(), state -> play.accept(state, move)));
    return ActionChain.startWith(start).withAction(9, action);
  }

  private static Arbitrary<Move> moves(Aim aim, int least, int most) {
    return Combinators.combine(
            Arbitraries.integers()
                .between(least, most)
                .withDistribution(net.jqwik.api.RandomDistribution.uniform()),
            Arbitraries.randomValue(Random::nextLong))
        .as((count, seed) -> new Move(aim, count, seed));
  }
}
