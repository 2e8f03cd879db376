package dev.lockstep.internal.stress.scenario;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.argument.VariableNames;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Step;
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
import java.util.Objects;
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

  private RaceCall(Call[] calls) {
    this.steps = Stream.of(calls).map(Call::step).toList();
    this.calls = calls;
    this.operations = steps.stream().map(Step::operation).toArray(Operation[]::new);
    this.arguments = Stream.of(calls).map(Call::referenceArguments).toArray(Arguments[]::new);
  }

  /** Empty if the subject has no such method, or none that promises anything in a race. */
  public static Optional<RaceCall> of(Profile profile, List<Step> steps) {
    Step last = steps.get(steps.size() - 1);
    // The oracle cuts an index to fit the contents, so it gets enough to leave the index as it is.
    boolean indexed = !profile.family().isKeyed() && last.operation().takesNumbers();
    int size = indexed ? last.number(0) + 1 : 0;
    State state = ViewSteps.before(profile, Collections.nCopies(size, profile.plainRow(0)), steps);
    Call[] calls = new Call[steps.size()];
    for (int i = 0; i < calls.length; i++) {
      Handle handle = state == null ? null : state.handle(steps.get(i).target());
      if (handle == null || !handle.has(steps.get(i).operation().facet())) {
        return Optional.empty();
      }
      calls[i] = new Call(Repertoire.spelling(handle, steps.get(i)), handle);
      Operation operation = calls[i].operation();
      if (!Repertoire.offers(handle, operation)
          || operation.concurrency(handle.projection()) == Concurrency.NOTHING) {
        return Optional.empty();
      }
    }
    return Optional.of(new RaceCall(calls));
  }

  /** A call on the subject itself. */
  public static Optional<RaceCall> of(Profile profile, Operation operation, Row... rows) {
    return of(profile, List.of(Step.of(Step.ROOT, operation, rows)));
  }

  /** What {@link #invoke} gives, or else a {@link SafeValues.Thrown}. */
  public @Nullable Object make(Object instance) {
    try {
      return invoke(instance);
    } catch (RuntimeException | Error e) {
      return SafeValues.thrown(e);
    }
  }

  /** What the call returns. An entry is copied at once, as another thread may change it. */
  public @Nullable Object invoke(Object instance) {
    Object result = instance;
    for (int i = 0; i < operations.length; i++) {
      result = operations[i].apply(requireNonNull(result), arguments[i]);
    }
    return Traversals.copy(result);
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

  /** The keys or elements that it names. */
  public List<Object> keys() {
    return step().rows().stream().map(Row::key).filter(Objects::nonNull).distinct().toList();
  }

  public boolean is(Operation.Mark mark) {
    return operation().is(mark);
  }

  public Effect effect() {
    return operation().effect();
  }

  public Law law() {
    return operation().law();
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
   * Whether it probably calls the other: the tables name that as plainer, or this is the same call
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
    return steps.size() == 1 && is(Operation.Mark.BASIC);
  }

  public boolean isAtomic() {
    return operation().concurrency(projection()) == Concurrency.ATOMIC;
  }

  public boolean writes() {
    return effect() != Effect.READ;
  }

  /** Whether it asks for the size, or whether there is anything. */
  public boolean counts() {
    return law() == Law.SIZE;
  }

  /** Whether it gives all the elements. */
  public boolean traverses() {
    return operation().result() == Operation.Result.ELEMENTS;
  }

  /** Whether it is a write that may deal with its elements one at a time. */
  public boolean isBulkWrite() {
    return writes() && !isAtomic() && law() != Law.NAVIGATION;
  }

  /** The type that the variable of the subject needs for this call. */
  Class<?> receiverType() {
    return operations[0].receiverType();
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
    Handle whole = ViewSteps.whole(profile);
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
