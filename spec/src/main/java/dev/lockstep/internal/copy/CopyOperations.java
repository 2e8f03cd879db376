package dev.lockstep.internal.copy;

import dev.lockstep.internal.argument.ConstructorArguments;
import dev.lockstep.internal.argument.MakerArguments;
import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.argument.Side;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Definition;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.operation.Prediction;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.References;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.rule.OrderRule;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Maker;
import dev.lockstep.internal.subject.Profile.Habit;
import dev.lockstep.internal.subject.PublicMethods;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Facet;
import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;

/** The operations that make another instance, with contents of its own. */
public final class CopyOperations {
  private CopyOperations() {}

  public static List<Operation> all() {
    OperationTable<Object> whole = new OperationTable<>(Facet.WHOLE);
    copy(whole, "clone()", (o, a) -> PublicMethods.call(o, "clone"))
        .marked(Mark.REFLECTIVE)
        .when(
            call ->
                Cloneable.class.isAssignableFrom(call.handle().subjectClass())
                    && PublicMethods.of(call.handle().subjectClass()).has("clone"));
    copy(whole, "reserialize(${pins})", (o, a) -> Serialization.copy(o, a.at(0)))
        .named("serialize")
        .marked(Mark.RARE)
        .when(
            call ->
                Serializable.class.isAssignableFrom(call.handle().subjectClass())
                    && !call.profile().comparesByIdentity()
                    && !call.profile().hasElementsWithoutEquals());
    copy(
            whole,
            "{constructor}($)",
            (o, a) -> Subject.construct(Constructors.copying(a.at(0)).orElseThrow(), o))
        .named("copy")
        .when(CopyOperations::hasCopyConstructor);

    fresh(whole, "{factory}", (o, a) -> a.<Supplier<Object>>at(0).get())
        .named("create")
        .when(CopyOperations::callsFactory);
    fresh(
            whole,
            "{constructor}({contents})",
            (o, a) -> Subject.construct(Constructors.copying(a.at(0)).orElseThrow(), a.object(1)))
        .when(CopyOperations::hasCopyConstructor);
    fresh(
            whole,
            "{constructor}({capacity})",
            (o, a) ->
                Subject.construct(Constructors.find(a.at(0), int.class).orElseThrow(), a.object(1)))
        .when(call -> call.profile().has(Habit.CAPACITY_CONSTRUCTOR))
        .under(CopyOperations::sizingTerms)
        .modelled(CopyOperations::sized);
    fresh(
            whole,
            "{constructor}({capacity}, {loadFactor})",
            (o, a) ->
                Subject.construct(
                    Constructors.find(a.at(0), int.class, float.class).orElseThrow(),
                    a.object(1),
                    a.object(2)))
        .when(call -> call.profile().has(Habit.LOAD_FACTOR_CONSTRUCTOR))
        .under(CopyOperations::sizingTerms)
        .modelled(CopyOperations::sized)
        .plainer("new(constructor,capacity)");
    fresh(whole, "{maker}", (o, a) -> a.<Supplier<Object>>at(0).get())
        .when(call -> !call.profile().makers().isEmpty())
        .under(CopyOperations::makerTerms)
        .modelled(CopyOperations::made);
    return whole.operations();
  }

  private static Definition copy(
      OperationTable<Object> table, String template, Operation.Body<Object> body) {
    return table
        .view(Law.COPY, template, body, made -> made.asInstance(Store.Origin.COPY))
        .marked(Mark.LINEAR)
        .modelled(call -> References.copy(call.handle()));
  }

  private static Definition fresh(
      OperationTable<Object> table, String template, Operation.Body<Object> body) {
    return table
        .view(Law.COPY, template, body, made -> made.asInstance(Store.Origin.OPENING))
        .named("new")
        .marked(Mark.OPENS)
        .modelled(
            call ->
                References.filled(
                    call.profile(), ConstructorArguments.usable(call.store(), call.rows())));
  }

  private static boolean hasCopyConstructor(Call call) {
    return call.profile().has(Habit.COPY_CONSTRUCTOR)
        && !OrderRule.takesNewestFirst(call.profile());
  }

  /** Without contents, the factory is called only for an instance to combine another with. */
  private static boolean callsFactory(Call call) {
    return call.store().source() == null
        && (call.profile().subject().takesContents()
            || (call.rows().isEmpty() && Repertoire.of(call.profile()).combines()));
  }

  private static Terms makerTerms(Call call) {
    return takesCapacity(call) && call.step().number(0) <= 0
        ? Terms.under(Law.CONSTRUCTOR_ARGUMENTS)
        : Terms.USUAL;
  }

  private static Prediction made(Call call) {
    Prediction filled =
        Prediction.of(
            References.filled(
                call.profile(), MakerArguments.contents(call.operands(0, Side.REFERENCE))));
    return takesCapacity(call) ? filled.or(CopyOperations::refusesOnPurpose) : filled;
  }

  private static boolean takesCapacity(Call call) {
    return MakerArguments.maker(call.operands(0, Side.REFERENCE)).roles().stream()
        .anyMatch(role -> role == Maker.Role.CAPACITY || role == Maker.Role.LOAD_FACTOR);
  }

  /**
   * The int may be a block size or the order of a tree, with limits and an exception of its own.
   */
  private static boolean refusesOnPurpose(Outcome outcome) {
    return outcome instanceof Outcome.Thrown thrown
        && (thrown.is(IllegalArgumentException.class)
            || thrown.grounds() != Outcome.Grounds.UNKNOWN);
  }

  private static Terms sizingTerms(Call call) {
    boolean odd = isNonsense(call) || loadFactor(call) >= 1;
    if (odd && call.profile().adaptation() != null) {
      // What a constructor does with these is a convention of java.util alone.
      return Terms.UNDEFINED;
    }
    boolean unusual = odd || call.referenceArguments().index(1) == 0;
    return unusual ? Terms.under(Law.CONSTRUCTOR_ARGUMENTS) : Terms.USUAL;
  }

  private static Prediction sized(Call call) {
    Expected refusal = Expected.thrown(IllegalArgumentException.class);
    // A table that probes for a free slot cannot be that full, whatever its constructor lets pass.
    boolean overfull = loadFactor(call) >= 1 && call.profile().like() == null;
    Object answer =
        isNonsense(call)
            ? call.profile().family().isKeyed() ? refusal : Expected.RETURNS
            : overfull ? Expected.RETURNS : References.empty(call.profile());
    return Prediction.of(answer).or(CopyOperations::refusesOnPurpose);
  }

  /** Whether a call that takes a capacity asks for a negative one, or for no load at all. */
  public static boolean isNonsense(Call call) {
    return call.step().number(0) < 0 || !(loadFactor(call) > 0);
  }

  private static float loadFactor(Call call) {
    return call.operation().params().contains(Param.LOAD_FACTOR)
        ? call.referenceArguments().<Float>at(2)
        : 0.75f;
  }
}
