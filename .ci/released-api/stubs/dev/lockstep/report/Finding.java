package dev.lockstep.report;

import java.util.List;

public record Finding(
    String law,
    Level level,
    String operation,
    String rule,
    String setup,
    List<String> steps,
    String expected,
    String actual,
    List<String> alsoSeenIn,
    String reproducer,
    String program) {
  public String id() {
    throw new UnsupportedOperationException();
  }

  public List<String> listing() {
    throw new UnsupportedOperationException();
  }

  @Override
  public String toString() {
    throw new UnsupportedOperationException();
  }
}
