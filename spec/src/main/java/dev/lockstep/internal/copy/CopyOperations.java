package dev.lockstep.internal.copy;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Arguments;
import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.ConstructorArguments;
import dev.lockstep.internal.model.Definition;
import dev.lockstep.internal.model.Expected;
import dev.lockstep.internal.model.Facet;
import dev.lockstep.internal.model.Handle;
import dev.lockstep.internal.model.Operation;
import dev.lockstep.internal.model.Operation.Mark;
import dev.lockstep.internal.model.OperationTable;
import dev.lockstep.internal.model.Param;
import dev.lockstep.internal.model.PublicMethods;
import dev.lockstep.internal.model.References;
import dev.lockstep.internal.model.Store;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Profile.Habit;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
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
                call.handle().subject() instanceof Cloneable
                    && PublicMethods.of(call.handle().subject().getClass()).has("clone"));
    copy(whole, "reserialize(${pins})", (o, a) -> Serialization.copy(o, a.at(0)))
        .named("serialize")
        .marked(Mark.RARE)
        .when(
            call ->
                call.handle().subject() instanceof Serializable
                    && !call.profile().comparesByIdentity());
    copy(
            whole,
            "{constructor}($)",
            (o, a) -> Subject.construct(Constructors.copying(a.at(0)).orElseThrow(), o))
        .named("copy")
        .when(
            call -> call.profile().has(Habit.COPY_CONSTRUCTOR) && !call.profile().has(Trait.LIFO));

    fresh(whole, "{factory}", (o, a) -> a.<Supplier<Object>>at(0).get())
        .named("create")
        .when(call -> call.profile().subject().takesContents());
    fresh(
            whole,
            "{constructor}({contents})",
            (o, a) -> Subject.construct(Constructors.copying(a.at(0)).orElseThrow(), a.object(1)))
        .when(
            call -> call.profile().has(Habit.COPY_CONSTRUCTOR) && !call.profile().has(Trait.LIFO));
    fresh(
            whole,
            "{constructor}({capacity})",
            (o, a) ->
                Subject.construct(Constructors.find(a.at(0), int.class).orElseThrow(), a.object(1)))
        .when(call -> call.profile().has(Habit.CAPACITY_CONSTRUCTOR))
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
        .modelled(CopyOperations::sized)
        .plainer("new(constructor,capacity)");
    return whole.operations();
  }

  private static Definition copy(
      OperationTable<Object> table, String template, Operation.Body<Object> body) {
    return table
        .view(Law.COPY, template, body, CopyOperations::newStore)
        .marked(Mark.LINEAR)
        .modelled(call -> References.copy(call.handle()));
  }

  private static Definition fresh(
      OperationTable<Object> table, String template, Operation.Body<Object> body) {
    return table
        .view(Law.COPY, template, body, CopyOperations::newStore)
        .named("new")
        .marked(Mark.OPENS)
        .modelled(
            call ->
                References.filled(
                    call.profile(), ConstructorArguments.usable(call, call.step().items())));
  }

  private static Handle newStore(Call call, Object reference) {
    Store store =
        new Store(
            call.profile(),
            call.step().id(),
            requireNonNull(call.returned()),
            reference,
            call.operation());
    if (!call.handle().isOrdered()) {
      store.loseOrder();
    }
    return store.whole();
  }

  private static Object sized(Call call) {
    Arguments arguments = call.arguments();
    float loadFactor =
        call.operation().params().contains(Param.LOAD_FACTOR) ? arguments.<Float>at(2) : 0.75f;
    boolean nonsense = arguments.index(1) < 0 || !(loadFactor > 0);
    Expected refusal = Expected.thrown(IllegalArgumentException.class);
    if (nonsense || loadFactor >= 1 || arguments.index(1) == 0) {
      call.governBy(Law.CONSTRUCTOR_ARGUMENTS);
    }
    // A class may ask more of its arguments than HashMap does.
    if (call.thrown() instanceof IllegalArgumentException) {
      return refusal;
    } else if (nonsense) {
      return call.profile().kind().isKeyed() || call.thrown() != null ? refusal : Expected.RETURNS;
    }
    // A table that probes for a free slot cannot be that full, whatever its constructor lets pass.
    boolean overfull = loadFactor >= 1 && call.profile().like() == null;
    return overfull ? Expected.RETURNS : References.empty(call.profile());
  }
}
