package dev.lockstep.internal.stress.scenario;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.argument.VariableNames;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.OwnCall;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.oracle.Oracle;
import dev.lockstep.internal.oracle.State;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Concurrency;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Row;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One call of a scenario, with the steps that make its receiver, as in {@code
 * map.keySet().remove("a")}. Its arguments are fixed, so any thread can make it on any instance.
 */
public final class RaceCall {
  /** The operations of a wider interface come before those of one that extends it. */
  public static final Comparator<Operation> WIDEST_FIRST = Comparator.comparing(Operation::facet);

  /** No argument of a race names a variable or makes another subject. */
  private static final VariableNames NO_NAMES =
      new VariableNames() {
        @Override
        public String of(Handle handle) {
          throw new IllegalStateException();
        }

        @Override
        public String newSubject(List<Row> contents) {
          throw new IllegalStateException();
        }
      };

  private final List<Step> steps;
  private final Call[] calls;
  private final Operation[] operations;
  private final Arguments[] arguments;

  private RaceCall(List<Step> steps, Call[] calls) {
    this.steps = steps;
    this.calls = calls;
    this.operations = steps.stream().map(Step::operation).toArray(Operation[]::new);
    this.arguments = Stream.of(calls).map(Call::referenceArguments).toArray(Arguments[]::new);
  }

  /** Empty if the subject has no such method. */
  public static Optional<RaceCall> of(Profile profile, List<Step> steps) {
    Step last = steps.get(steps.size() - 1);
    // An index is cut to fit the contents, so these are long enough to leave it as it is.
    boolean indexed = !profile.family().isKeyed() && last.operation().takesNumbers();
    Row filler = Row.of(profile.keys().get(0).nth(0), null);
    State state =
        ViewSteps.before(
            profile, Collections.nCopies(indexed ? last.number(0) + 1 : 0, filler), steps);
    Call[] calls = new Call[steps.size()];
    for (int i = 0; i < calls.length; i++) {
      Handle handle = state == null ? null : state.handle(steps.get(i).target());
      if (handle == null || !handle.has(steps.get(i).operation().facet())) {
        return Optional.empty();
      }
      // A value beside the element of a collection would make two equal calls differ.
      Step step =
          steps
              .get(i)
              .withParts((column, part) -> column < profile.family().columns() ? part : null);
      calls[i] = new Call(Repertoire.spelling(handle, step), handle);
      Operation operation = calls[i].operation();
      if (!Repertoire.offers(handle, operation)
          || (operation.own() != null
              && operation.concurrency(handle.projection()) == Concurrency.NOTHING)) {
        return Optional.empty();
      }
    }
    return Optional.of(new RaceCall(Stream.of(calls).map(Call::step).toList(), calls));
  }

  /** A call that the subject itself is known to have. */
  public static RaceCall of(Profile profile, Operation operation, Row... items) {
    return of(profile, List.of(Step.of(Step.ROOT, operation, items))).orElseThrow();
  }

  /** What the call returns, with an entry copied at once, or a {@link SafeValues.Thrown}. */
  public @Nullable Object make(Object instance) {
    try {
      Object result = instance;
      for (int i = 0; i < operations.length; i++) {
        result = operations[i].apply(requireNonNull(result), arguments[i]);
      }
      return result instanceof Map.Entry ? Traversals.copy(result) : result;
    } catch (RuntimeException | Error e) {
      return SafeValues.thrown(e);
    }
  }

  public List<Step> steps() {
    return steps;
  }

  /** The call itself, without the steps that lead to it. */
  public Step step() {
    return steps.get(steps.size() - 1);
  }

  public Operation operation() {
    return step().operation();
  }

  public Projection projection() {
    return last().handle().projection();
  }

  /** Such as {@code keySet.remove}. */
  public String name() {
    return last().name();
  }

  /** Tells overloads apart, as in {@code remove(anyKey,anyValue)}. */
  public String signature() {
    return last().handle().path() + operation().signature();
  }

  /**
   * Whether it is likely to be made of the other: the tables call that plainer, or this is its form
   * on a view.
   */
  public boolean restsOn(RaceCall other) {
    return (steps.size() > other.steps.size()
            && operation().name().equals(other.operation().name()))
        || restsOn(operation(), other.operation().signature());
  }

  private static boolean restsOn(Operation operation, String signature) {
    return operation.plainer().contains(signature)
        || Catalog.ALL.stream()
            .anyMatch(
                each ->
                    operation.plainer().contains(each.signature())
                        && each.plainer().contains(signature));
  }

  /** Whether it is the plainest way to insert into the subject, or to remove from it. */
  public boolean isBasic() {
    return steps.size() == 1 && operation().is(Operation.Mark.BASIC);
  }

  public boolean isAtomic() {
    return operation().concurrency(projection()) == Concurrency.ATOMIC;
  }

  public boolean writes() {
    return operation().effect() != Effect.READ;
  }

  /** Whether it asks for the size, or whether there is anything. */
  public boolean counts() {
    return operation().law() == Law.SIZE;
  }

  /** Whether it gives all the elements. */
  public boolean traverses() {
    return operation().result() == Operation.Result.ELEMENTS;
  }

  /** Whether it is a write that may deal with its elements one at a time. */
  public boolean isBulkWrite() {
    return writes() && !isAtomic() && operation().law() != Law.NAVIGATION;
  }

  /** The type that the variable of the subject needs for this call; null if any will do. */
  @Nullable Class<?> receiverType() {
    OwnCall own = operations[0].own();
    return own == null ? operations[0].facet().type() : own.receiverType();
  }

  /** The library's own type that the variable of the subject has; null if it has an interface's. */
  @Nullable Class<?> adaptedType() {
    Adaptation adaptation = calls[0].profile().adaptation();
    return adaptation == null ? null : adaptation.declared();
  }

  /** The call as a Java expression. */
  String source(String receiver) {
    String source = receiver;
    for (Call call : calls) {
      source = call.operation().source(call, source, NO_NAMES);
    }
    return source;
  }

  /** A read of the subject as Java; empty if the subject has none that is spelt so. */
  public static Optional<String> source(Profile profile, String id, String receiver, Row... items) {
    Handle whole = Oracle.start(profile, profile.type(), List.of()).stores().get(0).whole();
    return Optional.of(
            new Call(Repertoire.spelling(whole, Step.of(Step.ROOT, Catalog.get(id), items)), whole))
        .filter(call -> Repertoire.offers(whole, call.operation()))
        .map(call -> call.operation().source(call, receiver, NO_NAMES));
  }

  private Call last() {
    return calls[calls.length - 1];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RaceCall call && call.steps.equals(steps);
  }

  @Override
  public int hashCode() {
    return steps.hashCode();
  }
}
