package dev.lockstep.internal.source;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.ConstructorArguments;
import dev.lockstep.internal.model.Facet;
import dev.lockstep.internal.model.Handle;
import dev.lockstep.internal.model.Item;
import dev.lockstep.internal.model.Operation;
import dev.lockstep.internal.model.Operation.Mark;
import dev.lockstep.internal.model.Param;
import dev.lockstep.internal.model.PublicMethods;
import dev.lockstep.internal.model.VariableNames;
import dev.lockstep.internal.model.Variant;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A program as Java statements, with a variable only where one is needed. */
public final class ProgramSource implements VariableNames {
  /**
   * One statement.
   *
   * @param declaration such as {@code Set<String> keys = }, or empty
   * @param call null for the statement that makes the subject
   */
  record Line(String declaration, String expression, @Nullable Call call) {
    String statement() {
      return declaration + expression + ";";
    }
  }

  private static final String NO_SOURCE = "newSubject()";

  private final Profile profile;
  private final DeclaredTypes types;
  private final Map<Handle, Integer> uses = new HashMap<>();
  private final Map<Handle, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final List<Line> lines = new ArrayList<>();

  /** Prints the calls of a traced run. */
  public ProgramSource(Profile profile, List<Call> calls) {
    this.profile = profile;
    this.types = new DeclaredTypes(profile, calls);
    calls.forEach(this::countUses);
    Handle root = calls.get(0).handle();
    if (uses.containsKey(root)) {
      String source = newSubject(List.of());
      declare(
          root,
          source,
          !source.equals(NO_SOURCE)
              && !(types.isPlainConstruction(source) && types.fitConstructor()),
          null);
    }
    for (int i = 0; i < calls.size(); i++) {
      print(calls.get(i), i + 1 < calls.size() ? calls.get(i + 1) : null);
    }
  }

  private void countUses(Call call) {
    if (!call.operation().is(Mark.OPENS)) {
      uses.merge(call.handle(), call.variant() == Variant.SELF ? 2 : 1, Integer::sum);
    }
    if (call.variant() == Variant.MODIFIES || call.operation().params().contains(Param.CLEARER)) {
      uses.merge(call.store().whole(), 2, Integer::sum);
    }
  }

  private void print(Call call, @Nullable Call next) {
    Operation operation = call.operation();
    String receiver = operation.is(Mark.OPENS) ? "" : receiver(call);
    String expression = operation.source(call, receiver, this);
    Handle made = call.made();
    if (made == null || next == null || !uses.containsKey(made)) {
      lines.add(new Line("", expression, call));
      return;
    }
    boolean untyped =
        operation.params().contains(Param.CONSTRUCTOR)
            ? !types.fitConstructor()
            : operation.params().contains(Param.FACTORY)
                || (operation.is(Mark.REFLECTIVE) && !receiver.equals(of(call.handle())));
    if (!untyped
        && !made.has(Facet.WHOLE)
        && next.handle() == made
        && uses.getOrDefault(made, 0) == 1) {
      names.put(made, expression);
    } else {
      declare(made, expression, untyped, call);
    }
  }

  private String receiver(Call call) {
    Handle handle = call.handle();
    Class<?> needed = call.operation().facet().type();
    if (call.operation().is(Mark.REFLECTIVE)) {
      Class<?> owner =
          PublicMethods.of(handle.subject().getClass())
              .get(call.operation().name())
              .getDeclaringClass();
      // A class that fixes its own type arguments is not a cast away from other ones.
      String operand = (types.fitConstructor() ? "" : "(Object) ") + of(handle);
      return owner.isAssignableFrom(DeclaredTypes.declared(handle))
          ? of(handle)
          : "((" + Literals.typeName(owner) + ") " + operand + ")";
    }
    return needed == null || needed.isAssignableFrom(handle.type())
        ? of(handle)
        : "((" + types.generic(needed, handle.projection()) + ") " + of(handle) + ")";
  }

  private void declare(Handle handle, String expression, boolean untyped, @Nullable Call call) {
    String base = baseName(handle);
    String name = base;
    for (int number = 2; !taken.add(name); number++) {
      name = base + number;
    }
    names.put(handle, name);
    Class<?> type = DeclaredTypes.declared(handle);
    String operand = expression.contains(" ? ") ? "(" + expression + ")" : expression;
    lines.add(
        new Line(
            types.generic(type, handle.projection()) + " " + name + " = ",
            untyped ? "(" + Literals.typeName(type) + ") " + operand : expression,
            call));
  }

  private String baseName(Handle handle) {
    if (handle.has(Facet.WHOLE)) {
      Operation origin = handle.store().origin();
      return origin != null && !origin.is(Mark.OPENS)
          ? "copy"
          : profile.kind().name().toLowerCase(Locale.ROOT);
    } else if (!handle.isContainer()) {
      return handle.has(Facet.ENTRY)
          ? "entry"
          : handle.has(Facet.SPLITERATOR) ? "spliterator" : "iterator";
    }
    return handle.has(Facet.MAP) || profile.kind() != Kind.MAP
        ? "view"
        : handle.projection().name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String of(Handle handle) {
    return requireNonNull(names.get(handle));
  }

  @Override
  public String newSubject(List<Item> contents) {
    Subject subject = profile.subject();
    String source = subject.source();
    if (source == null && profile.has(Profile.Habit.DEFAULT_CONSTRUCTED)) {
      source = Subject.construction(profile.type(), "");
    } else if (source == null) {
      source = subject.takesContents() ? "newSubject(" + Subject.CONTENTS + ")" : NO_SOURCE;
    }
    return ConstructorArguments.source(subject, source, contents);
  }

  /** Whether it would compile: the subject's factory and its elements can be written down. */
  public boolean isRunnable() {
    boolean writable =
        Stream.concat(profile.keys().stream(), profile.values().stream())
            .allMatch(type -> type.isBuiltIn() || type.type().isEnum());
    return writable
        && (profile.subject().source() != null || profile.has(Profile.Habit.DEFAULT_CONSTRUCTED));
  }

  List<Line> lines() {
    return lines;
  }

  /** The statement that makes the subject; empty if making it is what fails. */
  public String setup() {
    return hasSetup() ? new Imports(profile).shorten(lines.get(0).statement()) : "";
  }

  /** The statements after the set-up. One that throws on the way is caught. */
  public List<String> steps() {
    Imports imports = new Imports(profile);
    List<String> steps = new ArrayList<>();
    for (int i = hasSetup() ? 1 : 0; i < lines.size(); i++) {
      steps.add(
          imports.shorten(
              i == lines.size() - 1 ? lines.get(i).statement() : onTheWay(lines.get(i))));
    }
    return steps;
  }

  private boolean hasSetup() {
    return lines.size() > 1 && !lines.get(0).declaration().isEmpty();
  }

  static String onTheWay(Line line) {
    Throwable thrown = line.call() == null ? null : line.call().thrown();
    if (thrown == null) {
      return line.statement();
    }
    Class<?> type =
        thrown instanceof IndexOutOfBoundsException
            ? IndexOutOfBoundsException.class
            : thrown.getClass();
    while (!type.getName().matches("java\\.(lang|util)\\.\\w+")) {
      type = type.getSuperclass();
    }
    return "try { " + line.statement() + " } catch (" + type.getSimpleName() + " expected) {}";
  }
}
