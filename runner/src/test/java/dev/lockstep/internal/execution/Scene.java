package dev.lockstep.internal.execution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.oracle.Expectation;
import dev.lockstep.internal.oracle.Ruling;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Plays a short script, and gives the oracle's verdict on its last step.
 *
 * <p>{@link SceneSubject} has the notation of the subject.
 *
 * <p>A step is an operation's name or id, then items ({@code a}, {@code a=2}, or {@code *3} for a
 * series), indices ({@code #0}) and a variant. It goes to the latest view or iterator, with {@code
 * ^} to what that came from, with {@code @} to the latest entry, or with {@code !} to the subject.
 * {@code -> false} or {@code -> NPE} dictates its outcome.
 *
 * <p>The last step can be put to the oracle alone. {@code => [a,b]} or {@code => IAE DELIBERATE}
 * has that outcome judged, and {@code ?} gives the law at stake and what it permits.
 */
final class Scene {
  private static final Map<String, Supplier<RuntimeException>> EXCEPTIONS =
      Map.of(
          "AE",
          ArithmeticException::new,
          "CCE",
          ClassCastException::new,
          "CME",
          ConcurrentModificationException::new,
          "IAE",
          IllegalArgumentException::new,
          "IOOBE",
          IndexOutOfBoundsException::new,
          "ISE",
          IllegalStateException::new,
          "NPE",
          NullPointerException::new,
          "OWN",
          SceneSubject.OwnException::new,
          "NSEE",
          NoSuchElementException::new,
          "UOE",
          UnsupportedOperationException::new);

  private final Puppet puppet = new Puppet();
  private final ProgramRun run;
  private Handle latest;
  private Handle entry;

  private Scene(String subject) {
    run = new ProgramRun(SceneSubject.profile(subject, puppet));
    latest = run.handle(Step.ROOT);
  }

  /**
   * "skipped", "permitted" or the broken law; then ", ends" if the program cannot go on, or ",
   * open" if the contents are known only within bounds.
   */
  static String verdict(String subject, String script) {
    Scene scene = new Scene(subject);
    String verdict = "permitted";
    for (String step : script.split("; ", -1)) {
      assertThat(verdict).as("the step before '%s'", step).isIn("permitted", "permitted, open");
      verdict = scene.play(step);
    }
    return verdict;
  }

  /** The scene after a script whose every step is permitted. */
  static Scene after(String subject, String script) {
    Scene scene = new Scene(subject);
    for (String step : script.isEmpty() ? new String[0] : script.split("; ", -1)) {
      assertThat(scene.play(step)).as(step).startsWith("permitted");
    }
    return scene;
  }

  ProgramRun run() {
    return run;
  }

  Handle latest() {
    return latest;
  }

  Expectation expectation(String text) {
    return run.expectation(step(text));
  }

  private String play(String text) {
    if (text.endsWith(" ?") || text.contains(" => ")) {
      return ask(text.split(" \\?| => ", 2));
    }
    String[] sides = text.split(" -> ", 2);
    Step step = step(sides[0]);
    puppet.dictate(sides.length > 1 ? () -> outcome(sides[1]) : null);
    StepResult result = run.perform(step);
    if (result == null) {
      return "skipped";
    }
    Handle made = run.handle(step.id());
    if (made != null && made.has(Facet.ENTRY)) {
      entry = made;
    } else if (made != null) {
      latest = made;
    }
    return verdict(result.ruling());
  }

  private String ask(String[] sides) {
    Expectation expectation = expectation(sides[0]);
    if (expectation == null) {
      return "skipped";
    } else if (!sides[1].isEmpty()) {
      return verdict(expectation.judge(told(sides[1])));
    }
    Ruling.Objection objection =
        expectation
            .judge(new Outcome.Thrown(AssertionError.class, Outcome.Grounds.UNKNOWN))
            .objection();
    return objection.law().id() + ": " + objection.expected().text().replace("\"", "");
  }

  private static String verdict(Ruling ruling) {
    return (ruling.objection() == null ? "permitted" : ruling.objection().law().id())
        + (ruling.next().isOver() ? ", ends" : ruling.next().openStore() == null ? "" : ", open");
  }

  private static Outcome told(String text) {
    String[] parts = text.split(" ", 2);
    if (EXCEPTIONS.containsKey(parts[0])) {
      return new Outcome.Thrown(
          EXCEPTIONS.get(parts[0]).get().getClass(),
          parts.length > 1 ? Outcome.Grounds.valueOf(parts[1]) : Outcome.Grounds.UNKNOWN);
    }
    return switch (parts[0]) {
      case "hang" -> Outcome.Stopped.TIMED_OUT;
      case "changed" -> new Outcome.ChangedArgument(List.of("a"), List.of());
      case "made" -> new Outcome.Made(TreeMap.class);
      default ->
          new Outcome.Returned(
              text.startsWith("[") ? list(parts[0]) : literal(parts[0]),
              parts.length > 1 ? literal(parts[1]) : null);
    };
  }

  private static List<Object> list(String word) {
    return new ArrayList<>(
        Stream.of(word.split("[\\[,\\]]"))
            .filter(each -> !each.isEmpty())
            .map(Scene::literal)
            .toList());
  }

  private Step step(String text) {
    Handle target =
        switch (text.charAt(0)) {
          case '!' -> run.handle(Step.ROOT);
          case '^' -> latest.parent();
          case '@' -> entry;
          default -> latest;
        };
    return step(target, List.of(text.replaceFirst("^[!^@]", "").split(" ")));
  }

  private Step step(Handle target, List<String> words) {
    List<Row> items = new ArrayList<>();
    List<Integer> indices = new ArrayList<>();
    Variant variant = Variant.PLAIN;
    for (String word : words.subList(1, words.size())) {
      if (word.startsWith("#")) {
        indices.add(Integer.valueOf(word.substring(1)));
      } else if (word.startsWith("*")) {
        items =
            new Series(
                ElementType.STRING,
                ElementType.INTEGER,
                Series.Direction.RISING,
                0,
                Integer.parseInt(word.substring(1)));
      } else if (word.matches("[A-Z_]{2,}")) {
        variant = Variant.valueOf(word);
      } else {
        String[] pair = (word + "=9").split("=", -1);
        items.add(Row.of(literal(pair[0]), literal(pair[1])));
      }
    }
    int count = items.size();
    Operation operation =
        Catalog.find(words.get(0))
            .orElseGet(() -> named(words.get(0), target, count, !indices.isEmpty()));
    indices.addAll(List.of(0, 0));
    int id = run.steps().size() + 1;
    return Step.of(id, target.id(), operation, items, variant, indices.get(0), indices.get(1));
  }

  /** Of the overloads that fit, one that gives a handle, or else the one with fewest parameters. */
  private static Operation named(String name, Handle target, int items, boolean indexed) {
    return Catalog.of(target.facets()).stream()
        .filter(each -> each.name().equals(name) && each.takesNumbers() == indexed)
        .filter(each -> each.isBulk() || each.rows() == items)
        .min(
            Comparator.comparing((Operation each) -> each.result() != Operation.Result.HANDLE)
                .thenComparing(each -> each.is(Operation.Mark.LOOP))
                .thenComparing(each -> each.params().size()))
        .orElseThrow(() -> new AssertionError("No operation fits " + name));
  }

  private static Object outcome(String word) {
    if (word.equals("hang")) {
      throw new Guard.Hang();
    } else if (word.equals("overflow")) {
      throw new StackOverflowError();
    } else if (EXCEPTIONS.containsKey(word)) {
      throw EXCEPTIONS.get(word).get();
    } else if (word.startsWith("[")) {
      return new ArrayList<>(Stream.of(word.replaceAll("[\\[\\]]", "").split(",")).toList())
          .iterator();
    }
    return literal(word);
  }

  private static Object literal(String word) {
    if (word.matches("true|false")) {
      return Boolean.valueOf(word);
    } else if (word.matches("-?\\d+L")) {
      return Long.valueOf(word.replace("L", ""));
    } else if (word.matches("\\d+")) {
      return Integer.valueOf(word);
    }
    return word.equals("null") ? null : word.intern();
  }
}
