package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.source.JavaText;
import dev.lockstep.internal.subject.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Prints a scenario: the prefix, the threads side by side, and the reads after. */
public final class ScenarioListing {
  private static final int MOST_STATEMENTS = 3;
  private static final int LINE_WIDTH = 90;

  private final Scenario scenario;
  private final Family family;
  private final Class<?> type;

  public ScenarioListing(Scenario scenario, Family family) {
    this.scenario = scenario;
    this.family = family;
    Class<?> adapted = scenario.calls().get(0).adaptedType();
    this.type =
        adapted != null
            ? adapted
            : scenario.calls().stream()
                .filter(call -> !call.operation().is(Operation.Mark.UNBOUND))
                .<Class<?>>map(RaceCall::receiverType)
                .reduce(
                    family.type(), (wide, other) -> wide.isAssignableFrom(other) ? other : wide);
  }

  public String variable() {
    return family.name();
  }

  /** The interface of the variable, which is the narrowest that the calls need. */
  public String rawType() {
    return isOfTheJdk(type) ? type.getSimpleName() : Literals.typeName(type);
  }

  /** The start of the statement that makes the subject, up to its expression. */
  public String declaration() {
    return generic(type) + " " + variable() + " = ";
  }

  /** The call as a Java expression. */
  public String source(RaceCall call) {
    Class<?> needed = call.receiverType();
    if (needed.isAssignableFrom(type)) {
      return call.source(variable());
    }
    String operand = (isOfTheJdk(needed) ? "" : "(Object) ") + variable();
    return call.source("(" + JavaText.cast(generic(needed), operand) + ")");
  }

  public List<String> lines() {
    List<String> lines = prefix();
    List<List<RaceCall>> threads = scenario.threads();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        IntStream.rangeClosed(1, threads.size())
            .mapToObj(number -> "// thread " + number)
            .toList());
    for (int row = 0; row < threads.stream().mapToInt(List::size).max().orElseThrow(); row++) {
      int place = row;
      rows.add(
          threads.stream()
              .map(calls -> place < calls.size() ? source(calls.get(place)) + ";" : "")
              .toList());
    }
    lines.addAll(Columns.of(rows));
    lines.add(
        "// then: size(), "
            + (family.hasValues()
                ? "entrySet(), get(each key)"
                : family.isKeyed()
                    ? "iterator(), contains(each element)"
                    : family.hasHead() ? "poll() until null" : "iterator()"));
    return lines;
  }

  /** One statement on each line, or several if the prefix is long. */
  public List<String> prefix() {
    List<String> lines = new ArrayList<>();
    for (RaceCall call : scenario.prefix()) {
      String statement = source(call) + ";";
      int last = lines.size() - 1;
      if (scenario.prefix().size() > MOST_STATEMENTS
          && last >= 0
          && lines.get(last).length() + statement.length() < LINE_WIDTH) {
        lines.set(last, lines.get(last) + " " + statement);
      } else {
        lines.add(statement);
      }
    }
    return lines;
  }

  private String generic(Class<?> raw) {
    return isOfTheJdk(raw)
        ? raw.getSimpleName() + (family.hasValues() ? "<Object, Object>" : "<Object>")
        : Literals.typeName(raw);
  }

  private static boolean isOfTheJdk(Class<?> type) {
    return type.getClassLoader() == null;
  }
}
