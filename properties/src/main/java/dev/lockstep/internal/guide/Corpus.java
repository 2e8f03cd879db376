package dev.lockstep.internal.guide;

import dev.lockstep.internal.generate.CodeConstants;
import dev.lockstep.internal.generate.Mutation;
import dev.lockstep.internal.generate.ProgramPlan;
import dev.lockstep.internal.operation.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** The programs that reached something new, each of which gets a share of the mutations. */
final class Corpus {
  static final int MOST_PROGRAMS = 1000;
  private static final int MOST_STEPS = 150_000;
  private static final int LONGEST = 1200;
  private static final int CONTESTANTS = 12;

  /** About how many steps a mutant has beyond those of its parent. */
  private static final int EXTRA_STEPS = 30;

  private static final class Member {
    final List<Step> steps;
    final ProgramPlan origin;
    final int weight;
    long spent;

    Member(List<Step> steps, ProgramPlan origin, int weight) {
      this.steps = steps;
      this.origin = origin;
      this.weight = weight;
    }

    double burden() {
      return (double) (spent + steps.size()) / weight;
    }
  }

  private final List<Member> members = new ArrayList<>();
  private int steps;

  /** A member's mutants get steps in proportion to its weight. */
  void add(List<Step> program, ProgramPlan origin, int weight) {
    if (program.size() > LONGEST) {
      return;
    }
    members.add(new Member(program, origin, weight));
    steps += program.size();
    while (members.size() > MOST_PROGRAMS || steps > MOST_STEPS) {
      Member worst = Collections.max(members, Comparator.comparingDouble(Member::burden));
      members.remove(worst);
      steps -= worst.steps.size();
    }
  }

  int size() {
    return members.size();
  }

  /** Mutations that will take about so many steps. */
  List<Mutation> mutations(long budget, CodeConstants constants, SplittableRandom random) {
    List<Mutation> mutations = new ArrayList<>();
    for (long left = budget; left > 0 && !members.isEmpty(); ) {
      Member parent = any(random);
      for (int i = 1; i < CONTESTANTS; i++) {
        Member rival = any(random);
        parent = rival.burden() < parent.burden() ? rival : parent;
      }
      int cost = 2 * parent.steps.size() + EXTRA_STEPS;
      parent.spent += cost;
      left -= cost;
      mutations.add(new Mutation(parent.steps, parent.origin, constants, random.nextLong()));
    }
    return mutations;
  }

  private Member any(SplittableRandom random) {
    return members.get(random.nextInt(members.size()));
  }
}
