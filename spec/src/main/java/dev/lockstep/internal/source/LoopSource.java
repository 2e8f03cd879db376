package dev.lockstep.internal.source;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes programs that fill a subject with numbered elements in a loop, and their findings. Both
 * types must have a formula.
 */
public record LoopSource(Profile profile, ElementType keys, ElementType values) {
  /** The variable that holds the subject. */
  public String name() {
    return profile.family().name();
  }

  /** The Java for the key of a number, which is given as Java too. */
  public String key(String number) {
    return requireNonNull(keys.formula()).apply(number);
  }

  /** A call on the subject. Arguments that the operation does not take are left out. */
  public String call(Operation operation, String... arguments) {
    return operation.source(name(), i -> arguments[i]);
  }

  /** The call that puts in the element of that number. */
  public String insert(String number) {
    return call(Catalog.insertion(profile.family()), key(number), value(number));
  }

  private String value(String number) {
    return requireNonNull(values.formula()).apply(number);
  }

  /** Statements that make the subject with so many elements. */
  public List<String> fill(String size) {
    Subject subject = profile.subject();
    Class<?> type = profile.family().type();
    String made = ProgramSource.creation(profile).orElse("newSubject()");
    // A raw cast compiles whatever type arguments the expression has.
    boolean adapts = made.matches("newSubject\\(\\)|new [\\w.]+<>\\([^()]*\\)");
    String creation =
        declaration(type, name(), adapts ? made : JavaText.cast(type.getSimpleName(), made));
    if (!subject.takesContents()) {
      return List.of(creation, loop(size, insert("i") + ";"));
    }
    Object given = subject.input().of(List.of(), List.of());
    Class<?> holder = given instanceof Object[] ? ArrayList.class : given.getClass();
    Class<?> face =
        given instanceof Map ? Map.class : given instanceof Set ? Set.class : List.class;
    String insert =
        given instanceof Map ? "put(" + key("i") + ", " + value("i") : "add(" + key("i");
    return List.of(
        declaration(face, "contents", Subject.construction(holder, "")),
        loop(size, "contents." + insert + ");"),
        JavaText.substitute(
            creation,
            Subject.CONTENTS,
            given instanceof Object[] ? "contents.toArray()" : "contents"));
  }

  private String declaration(Class<?> type, String variable, String expression) {
    String arguments =
        Stream.of(keys, values)
            .limit(type.getTypeParameters().length)
            .map(each -> Literals.typeName(each.type()))
            .collect(Collectors.joining(", ", "<", "> "));
    return type.getSimpleName() + arguments + variable + " = " + expression + ";";
  }

  public static String loop(String count, String statement) {
    return "for (int i = 0; i < " + count + "; i++) " + statement;
  }

  /**
   * Blames the first of the operations.
   *
   * @param shown the statements of the finding
   * @param main those of its reproducer
   */
  public Finding finding(
      Law law,
      List<String> operations,
      List<String> shown,
      String expected,
      String actual,
      List<String> main) {
    List<String> lines = shown.stream().map(line -> Scope.shorten(line, profile)).toList();
    boolean runnable =
        ProgramSource.creation(profile).isPresent() && Literals.canWrite(values.nth(0));
    return new Finding(
        law.id(),
        law.level(profile.traits()),
        operations.get(0),
        law.rule(),
        lines.get(0),
        lines.subList(1, lines.size()),
        expected,
        actual,
        operations.subList(1, operations.size()),
        runnable ? Reproducer.of(profile, law.rule(), main) : null,
        null);
  }
}
