package dev.lockstep.report;

import java.util.List;

public record Report(
    String name,
    String kind,
    List<String> keyTypes,
    List<String> valueTypes,
    List<HeldTrait> traits,
    long seed,
    long steps,
    List<String> laws,
    List<Finding> findings,
    SecondOpinion secondOpinion,
    List<String> remarks) {
  public record HeldTrait(String name, boolean declared) {
    @Override
    public String toString() {
      throw new UnsupportedOperationException();
    }
  }

  public record SecondOpinion(int run, int failed, int skipped) {}

  public List<Finding> failures(boolean strict) {
    throw new UnsupportedOperationException();
  }
}
