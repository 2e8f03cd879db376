package dev.lockstep.internal.source;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.argument.ConstructorArguments;
import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.argument.VariableNames;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.oracle.Expectation;
import dev.lockstep.internal.oracle.Oracle;
import dev.lockstep.internal.oracle.State;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.Cursor;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.PublicMethods;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A program as Java statements, with a variable only where one is needed. */
public final class ProgramSource implements VariableNames {
  private static final String NO_SOURCE = "newSubject()";

  private final Profile profile;
  private final List<State.Turn> turns;
  private final Function<Step, Optional<Class<?>>> ownRefusal;
  private final DeclaredTypes types;
  private final Map<Integer, Integer> uses = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final List<Line> lines = new ArrayList<>();
  private @Nullable Call lastCall;

  /**
   * Prints a program by taking the oracle through it again.
   *
   * @param ownRefusal how a new instance of the subject refuses a row of a step, if it does
   */
  public ProgramSource(Transcript transcript, Function<Step, Optional<Class<?>>> ownRefusal) {
    this.profile = transcript.after().profile();
    this.turns = transcript.after().history();
    this.ownRefusal = ownRefusal;
    this.types = new DeclaredTypes(profile, rows().toList());
    State state = transcript.after().initial();
    for (State.Turn turn : turns) {
      Expectation expectation = requireNonNull(Oracle.expect(state, turn.step()));
      countUses(expectation.call());
      state = expectation.judge(turn.outcome()).next();
    }
    state = state.initial();
    if (uses.containsKey(Step.ROOT)) {
      String source = newSubject(List.of());
      boolean typed =
          source.equals(NO_SOURCE) || (types.isPlainConstruction(source) && types.fitConstructor());
      lines.add(
          declared(
              requireNonNull(state.handle(Step.ROOT)),
              new Line("", source, null, null, false),
              !typed));
    }
    for (int i = 0; i < turns.size(); i++) {
      state = print(state, turns.get(i), i + 1 < turns.size() ? turns.get(i + 1).step() : null);
    }
  }

  private Stream<Row> rows() {
    return turns.stream().flatMap(turn -> turn.step().rows().stream());
  }

  private void countUses(Call call) {
    if (!call.operation().is(Mark.OPENS)) {
      uses.merge(call.handle().id(), call.variant() == Variant.SELF ? 2 : 1, Integer::sum);
    }
    if (call.operation().params().contains(Param.SIBLING)) {
      uses.merge(call.step().result(), 2, Integer::sum);
    }
    if (call.variant() == Variant.MODIFIES || call.operation().params().contains(Param.CLEARER)) {
      uses.merge(call.store().whole().id(), 2, Integer::sum);
    }
  }

  private State print(State before, State.Turn turn, @Nullable Step next) {
    Expectation expectation = requireNonNull(Oracle.expect(before, turn.step()));
    Call call = expectation.call();
    Operation operation = call.operation();
    String receiver = operation.is(Mark.OPENS) ? "" : receiver(call);
    Line line =
        new Line(
            "",
            next == null && turn.outcome() instanceof Outcome.ChangedArgument
                ? watchingArgument(call, receiver)
                : operation.source(call, receiver, this),
            turn.outcome(),
            expectation.foreseenRefusal().or(() -> ownRefusal.apply(turn.step())).orElse(null),
            picksAny(call));
    lastCall = call;
    State after = expectation.judge(turn.outcome()).next();
    if (operation.returnsNext() && next != null && turn.outcome() instanceof Outcome.Returned) {
      // Each version has a variable of its own, as a lambda can use none that changes.
      lines.add(declared(call.handle(), line, needsCast(operation, call.handle())));
      return after;
    }
    Handle made = after.handle(turn.step().id());
    if (made == null || next == null || !uses.containsKey(made.id())) {
      lines.add(operation.params().contains(Param.FACTORY) ? line.asStatement() : line);
      return after;
    }
    boolean untyped =
        operation.params().contains(Param.CONSTRUCTOR)
            ? !types.fitConstructor()
            : operation.params().contains(Param.FACTORY)
                || operation.params().contains(Param.MAKER)
                || needsCast(operation, made)
                || (operation.is(Mark.REFLECTIVE) && DeclaredTypes.adapted(made) != null)
                || (operation.is(Mark.REFLECTIVE) && !receiver.equals(of(call.handle())));
    if (!untyped
        && !made.has(Facet.WHOLE)
        && next.target() == made.id()
        && uses.getOrDefault(made.id(), 0) == 1) {
      names.put(made.id(), line.expression());
    } else {
      lines.add(declared(made, line, untyped));
    }
    return after;
  }

  private static boolean picksAny(Call call) {
    return call.operation().name().equals("next")
        && call.handle().reference() instanceof Cursor cursor
        && !cursor.isOrdered()
        && cursor.length() > 1;
  }

  /** The call, wrapped so that it throws if the subject changes the argument. */
  private String watchingArgument(Call call, String receiver) {
    int place = call.operation().readOnlyParam();
    Object watched = call.referenceArguments().object(place);
    String given = watched instanceof Map ? "(Map) given" : "(Collection) given";
    return "expectUnchanged("
        + call.argumentSource(place, this)
        + ", given -> "
        + call.operation().source(receiver, i -> i == place ? given : call.argumentSource(i, this))
        + ")";
  }

  private String receiver(Call call) {
    Handle handle = call.handle();
    Class<?> needed = call.operation().receiverType();
    if (call.operation().is(Mark.UNBOUND)) {
      return of(handle, needed);
    } else if (call.operation().is(Mark.REFLECTIVE)) {
      Class<?> owner =
          PublicMethods.of(handle.subjectClass()).get(call.operation().name()).getDeclaringClass();
      if (!handle.store().profile().isJavaUtil()) {
        return of(handle, owner);
      }
      return owner.isAssignableFrom(DeclaredTypes.declared(handle))
          ? of(handle)
          : cast(Literals.typeName(owner), of(handle));
    }
    return needed.isAssignableFrom(handle.type())
        ? of(handle)
        : "((" + types.generic(needed, handle.projection()) + ") " + of(handle) + ")";
  }

  /** The line, with its result kept in a new variable for the handle. */
  private Line declared(Handle handle, Line line, boolean unknownType) {
    boolean untyped =
        unknownType
            && !(DeclaredTypes.adapted(handle) != null
                && types.isPlainConstruction(line.expression()));
    String base = baseName(handle);
    String name = base;
    for (int number = 2; !taken.add(name); number++) {
      name = base + number;
    }
    names.put(handle.id(), name);
    String type = Literals.typeName(DeclaredTypes.variable(handle));
    return line.with(
        variableType(handle, line, untyped) + " " + name + " = ",
        untyped ? JavaText.cast(type, line.expression()) : line.expression());
  }

  /** A library's own type is raw, so that any element compiles. */
  private String variableType(Handle handle, Line line, boolean cast) {
    if (DeclaredTypes.adapted(handle) == null) {
      return types.generic(DeclaredTypes.declared(handle), handle.projection());
    }
    boolean version = handle.store().profile().updatesReturn() && line.outcome() != null;
    return cast || version ? "var" : Literals.typeName(DeclaredTypes.variable(handle));
  }

  private static boolean needsCast(Operation operation, Handle result) {
    Class<?> type = operation.resultType();
    return type != null && !DeclaredTypes.variable(result).isAssignableFrom(type);
  }

  private String baseName(Handle handle) {
    if (handle.has(Facet.WHOLE) && handle.store().source() != null) {
      return "builder";
    } else if (handle.has(Facet.WHOLE)) {
      return handle.store().origin() == Store.Origin.COPY && !profile.isPersistent()
          ? "copy"
          : profile.family().name();
    } else if (!handle.isContainer()) {
      return handle.has(Facet.ENTRY)
          ? "entry"
          : handle.has(Facet.SPLITERATOR) ? "spliterator" : "iterator";
    }
    return handle.has(Facet.MAP) || !profile.family().hasValues()
        ? "view"
        : handle.projection().name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String of(Handle handle) {
    String name = requireNonNull(names.get(handle.id()));
    // The library's own overloads must not take a call that is meant for java.util.
    return DeclaredTypes.adapted(handle) != null && handle.store().profile().isJavaUtil()
        ? cast(types.generic(DeclaredTypes.declared(handle), handle.projection()), name)
        : name;
  }

  @Override
  public String of(Handle handle, Class<?> type) {
    String name = requireNonNull(names.get(handle.id()));
    return type.isAssignableFrom(DeclaredTypes.variable(handle))
        ? name
        : cast(Literals.typeName(type), name);
  }

  /** A class that fixes its own type arguments can be cast to other ones only by way of Object. */
  private String cast(String type, String receiver) {
    return "((" + type + ") " + (types.fitConstructor() ? "" : "(Object) ") + receiver + ")";
  }

  @Override
  public String newSubject(List<Row> contents) {
    Subject subject = profile.subject();
    String unknown = subject.takesContents() ? "newSubject(" + Subject.CONTENTS + ")" : NO_SOURCE;
    return ConstructorArguments.source(subject, creation(profile).orElse(unknown), contents);
  }

  /** The expression that makes the subject; empty if none is known. */
  static Optional<String> creation(Profile profile) {
    boolean plain = profile.has(Profile.Habit.DEFAULT_CONSTRUCTED);
    return Optional.ofNullable(profile.subject().source())
        .or(() -> Optional.ofNullable(plain ? Subject.construction(profile.type(), "") : null));
  }

  /**
   * Whether it would compile: the subject's type, its factory and its elements can be written down.
   */
  public boolean isRunnable() {
    Stream<Object> declared =
        Stream.of(profile.keys().get(0).nth(0), profile.values().get(0).nth(0));
    Stream<Object> used = rows().flatMap(Row::parts).filter(Objects::nonNull);
    Adaptation adaptation = profile.adaptation();
    return Stream.concat(declared, used).allMatch(Literals::canWrite)
        && (adaptation == null || PublicMember.isVisible(adaptation.declared()))
        && creation(profile).isPresent();
  }

  List<Line> lines() {
    return lines;
  }

  /** The failing call, with its receiver as the program leaves it. */
  Call lastCall() {
    return requireNonNull(lastCall);
  }

  /** The statement that makes the subject; empty if making it is what fails. */
  public String setup() {
    return hasSetup() ? Scope.shorten(lines.get(0).statement(), profile) : "";
  }

  /** The statements after the set-up. One that throws on the way is caught. */
  public List<String> steps() {
    return IntStream.range(hasSetup() ? 1 : 0, lines.size())
        .mapToObj(i -> i == lines.size() - 1 ? lines.get(i).statement() : lines.get(i).onTheWay())
        .map(step -> Scope.shorten(step, profile))
        .toList();
  }

  private boolean hasSetup() {
    return lines.size() > 1 && !lines.get(0).declaration().isEmpty();
  }
}
