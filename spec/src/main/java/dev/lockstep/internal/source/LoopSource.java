package dev.lockstep.internal.source;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.Finding;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes a program that fills a subject in a loop as Java, for a finding and its reproducer. */
public final class LoopSource {
  private final Profile profile;
  private final String arguments;

  public LoopSource(Profile profile, String keyType, String valueType) {
    this.profile = profile;
    this.arguments = "<" + keyType + (profile.family().hasValues() ? ", " + valueType : "") + ">";
  }

  /** The variable that holds the subject. */
  public String name() {
    return profile.family().name();
  }

  /** Statements that make the subject and put in a key and a value for each {@code i}. */
  public List<String> fill(String size, String key, String value) {
    Subject subject = profile.subject();
    boolean offers = profile.family().hasHead() && !subject.takesContents();
    String insert =
        profile.family().hasValues()
            ? ".put(" + key + ", " + value + ");"
            : (offers ? ".offer(" : ".add(") + key + ");";
    if (!subject.takesContents()) {
      return List.of(declaration(), loop(size, name() + insert));
    }
    String contents =
        switch (subject.input()) {
          case MAP -> "Map" + arguments + " contents = new LinkedHashMap<>();";
          case SET -> "Set" + arguments + " contents = new LinkedHashSet<>();";
          default -> "List" + arguments + " contents = new ArrayList<>();";
        };
    return List.of(contents, loop(size, "contents" + insert), declaration());
  }

  private String declaration() {
    Subject subject = profile.subject();
    String face = profile.family().type().getSimpleName();
    String made =
        Objects.requireNonNullElse(subject.source(), "create()")
            .replace(
                Subject.CONTENTS,
                subject.input() == Subject.Input.ARRAY ? "contents.toArray()" : "contents");
    // A raw cast compiles whatever type arguments the expression has.
    boolean adapts = subject.source() == null || made.matches("new [\\w.]+<>\\([^()]*\\)");
    String cast = "(" + face + ") " + (made.contains("?") ? "(" + made + ")" : made);
    return face + arguments + " " + name() + " = " + (adapts ? made : cast) + ";";
  }

  public static String loop(String count, String statement) {
    return "for (int i = 0; i < " + count + "; i++) " + statement;
  }

  public static String method(String header, List<String> body) {
    return header + " {\n" + String.join("\n", body).indent(2) + "}\n";
  }

  public static String main(List<String> body) {
    return method("public static void main(String[] args)", body);
  }

  /** Blames the first of the operations. The members are those of the reproducer's class. */
  public Finding finding(
      Law law,
      List<String> operations,
      List<String> statements,
      String expected,
      String actual,
      String members) {
    String runnable = ReflectiveCalls.rewritten(members, profile);
    String reproducer =
        Subject.IMPORTS.stream().map(each -> "import " + each + ";\n").collect(Collectors.joining())
            + "\n/** "
            + law.rule()
            + " */\npublic class Finding {\n"
            + runnable.indent(2).replaceAll("(?m)^ +$", "")
            + ReflectiveCalls.helperFor(runnable)
            + "}\n";
    return new Finding(
        law.id(),
        law.level(profile.traits()),
        operations.get(0),
        law.rule(),
        statements.get(0),
        statements.subList(1, statements.size()),
        expected,
        actual,
        operations.subList(1, operations.size()),
        profile.subject().source() == null ? null : reproducer,
        null);
  }
}
