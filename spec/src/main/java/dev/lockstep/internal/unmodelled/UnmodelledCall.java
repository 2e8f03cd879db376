package dev.lockstep.internal.unmodelled;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.argument.Side;
import dev.lockstep.internal.argument.VariableNames;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.operation.Prediction;
import dev.lockstep.internal.operation.Spelling;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.References;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.subject.Adapter;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.unmodelled.Conduct.Keeps;
import dev.lockstep.internal.unmodelled.Conduct.Numbers;
import dev.lockstep.internal.unmodelled.Conduct.Trust;
import dev.lockstep.internal.unmodelled.Conduct.Use;
import dev.lockstep.internal.unmodelled.Material.Need;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operation for a method that has no meaning: when it is called, and what it is held to. */
public final class UnmodelledCall {
  private final Profile profile;
  private final CallPlan plan;
  private final Conduct conduct;
  private final int numbers;
  private final List<String> holes = new ArrayList<>();

  public UnmodelledCall(Profile profile, CallPlan plan, Conduct conduct) {
    this.profile = profile;
    this.plan = plan;
    this.conduct = conduct;
    // The conduct adds and removes no operand, so a stored step suits a repaired class too.
    this.numbers = plan.count(Need.NUMBER);
    // One more choice says whether the result is used, so a shrunk program does so only if it must.
    int choices = plan.count(Need.CHOICE) + 1;
    addHoles(
        switch (conduct.numbers()) {
          case INDEXES -> "index";
          case POSITIONS -> "position";
          case AS_GIVEN, FIXED -> "number";
        },
        0,
        numbers);
    addHoles("number", numbers, choices);
    addHoles(
        plan.needs(Need.ROWS) ? "rows" : "row",
        0,
        plan.needs(Need.ROWS) ? 1 : plan.count(Need.ROW));
    addHoles("sibling", 0, plan.needs(Need.SIBLING) ? 1 : 0);
  }

  private void addHoles(String param, int first, int count) {
    IntStream.range(first, first + count).forEach(i -> holes.add(param + (i == 0 ? "" : i + 1)));
  }

  public Operation operation() {
    OperationTable<Object> table = new OperationTable<>(Facet.WHOLE);
    String id =
        MethodInventory.label(plan.method())
            + (plan.options().siblings() ? "*" : "")
            + (plan.options().keyFirst() ? "#" : "");
    table
        .change(
            Effect.REPLACE,
            conduct.keeps() == Keeps.NOTHING ? Law.SELF_AGREEMENT : Law.KEEPS_ELEMENTS,
            holes.stream()
                .map(hole -> "{" + hole + "}")
                .collect(Collectors.joining(", ", "$(", ")")),
            this::invoke)
        .named(plan.method().name())
        .marked(Mark.UNMODELLED, Mark.LINEAR)
        .marked(conduct.trust() == Trust.FULL ? new Mark[0] : new Mark[] {Mark.RARE})
        .under(
            call ->
                Terms.asking((receiver, whole, result) -> aftermath(call.handle(), whole, result))
                    .provided(isDefined(call)))
        .modelled(this::predict)
        .spelt(
            new Spelling(
                "own." + id + ":called",
                plan.method().owner(),
                plan.method().resultType(),
                false,
                this::source));
    return table.operations().get(0);
  }

  private Material material(Arguments given, Expression sibling, Expression empty) {
    List<Row> rows = new ArrayList<>();
    List<Integer> rising = new ArrayList<>();
    List<Integer> choices = new ArrayList<>();
    for (int i = 0; i < holes.size(); i++) {
      if (i < numbers) {
        rising.add(conduct.numbers() == Numbers.FIXED ? i + 1 : given.index(i));
      } else if (holes.get(i).startsWith("number")) {
        choices.add(given.index(i));
      } else if (holes.get(i).startsWith("row")) {
        rows.addAll(given.object(i) instanceof Row row ? List.of(row) : given.at(i));
      }
    }
    Collections.sort(rising);
    return new Material(rows, rising, choices, sibling, empty);
  }

  private Material material(Call call, Expression sibling, Expression empty) {
    return material(call.arguments(Side.PRINTED), sibling, empty);
  }

  private boolean traverses(Material material) {
    return conduct.use() == Use.TRAVERSED
        && material.choices().get(material.choices().size() - 1) % 2 != 0;
  }

  private @Nullable Object invoke(Object receiver, Arguments given) {
    Material material =
        material(
            given,
            Expression.of("", () -> given.object(holes.size() - 1)),
            Expression.of("", () -> Adapter.unwrap(profile.subject().create())));
    Object result = plan.invoke(receiver, material);
    if (traverses(material)) {
      return ResultUse.check(result);
    }
    return conduct.use() == Use.SHOWN || conduct.use() == Use.KEPT ? result : null;
  }

  private String source(Call call, String receiver, VariableNames names) {
    Material material =
        material(
            call,
            new Expression(() -> null, place -> names.of(requireNonNull(call.sibling()), place)),
            new Expression(
                () -> null,
                place ->
                    "((%s) (Object) (%s))"
                        .formatted(Literals.typeName(place), names.newSubject(List.of()))));
    String source = plan.source(receiver, material);
    return traverses(material) ? "usedInTurn(" + source + ")" : source;
  }

  private Material material(Call call) {
    return material(call, Expression.literal(null), Expression.literal(null));
  }

  private boolean isDefined(Call call) {
    Handle sibling = plan.needs(Need.SIBLING) ? call.sibling() : call.handle();
    int size = call.handle().size();
    if (sibling == null
        || Math.max(size, sibling.size()) > conduct.mostSize()
        || size < conduct.leastSize()) {
      return false;
    }
    Material material = material(call);
    boolean inRange =
        switch (conduct.numbers()) {
          case AS_GIVEN, FIXED -> true;
          case INDEXES -> material.numbers().stream().allMatch(each -> each >= 0 && each < size);
          case POSITIONS -> material.numbers().stream().allMatch(each -> each >= 0 && each <= size);
        };
    return inRange
        && material.rows().size() <= conduct.mostSize()
        && !(material.rows().isEmpty() && plan.needs(Need.ROW))
        && !holdNull(material.rows())
        && !(plan.needs(Need.ANSWER) && operands(call).anyMatch(each -> holdNull(each.rows())));
  }

  private boolean holdNull(List<Row> rows) {
    return rows.stream()
        .anyMatch(
            row ->
                IntStream.range(0, profile.family().columns())
                    .anyMatch(column -> row.get(column) == null));
  }

  /**
   * What the subject holds after the call.
   *
   * @param rows null if the traversal failed, which the next comparison will show
   * @param made the contents of the result, if that is kept
   */
  private record Aftermath(
      @Nullable List<Row> rows, @Nullable List<Row> made, Class<?> madeClass) {}

  private Aftermath aftermath(Handle receiver, Object whole, @Nullable Object result) {
    Adaptation adaptation = profile.adaptation();
    boolean isInstance =
        (adaptation != null && profile.isPersistent())
            ? adaptation.declared().isInstance(result)
            : (result != null && result != whole && result.getClass() == whole.getClass());
    return new Aftermath(
        profile.isPersistent() || conduct.trust() == Trust.NONE
            ? null
            : Contents.of(receiver, whole),
        result != null && isInstance && conduct.use() == Use.KEPT
            ? Contents.of(receiver, result)
            : null,
        result == null ? Object.class : result.getClass());
  }

  private Prediction predict(Call call) {
    return Prediction.of(traverses(material(call)) ? ResultUse.CONSISTENT : Expected.RETURNS)
        .or(
            outcome ->
                conduct.trust() == Trust.NONE
                    || (outcome instanceof Outcome.Thrown thrown && mayThrow(call, thrown)))
        .nearMiss(Outcome.Thrown.class::isInstance, Law.NO_CRASH)
        .thenMaking(outcome -> follow(call, outcome));
  }

  /** Nothing says that such a method copes with null, or with the mean of no numbers. */
  private boolean mayThrow(Call call, Outcome.Thrown thrown) {
    return thrown.grounds() != Outcome.Grounds.UNKNOWN
        || operands(call)
            .anyMatch(
                each ->
                    each.size() == 0
                        ? thrown.is(ArithmeticException.class)
                        : thrown.is(NullPointerException.class) && holdNull(each.rows()));
  }

  /** The instances that the call works on. */
  private Stream<Handle> operands(Call call) {
    return Stream.concat(
        Stream.of(call.handle()),
        Stream.ofNullable(plan.needs(Need.SIBLING) ? call.sibling() : null));
  }

  private @Nullable Handle follow(Call call, Outcome outcome) {
    Aftermath after = (Aftermath) requireNonNull(outcome.answer());
    // A sort that meets an element which it cannot compare may stop anywhere.
    boolean unfit =
        outcome instanceof Outcome.Thrown thrown
            && (thrown.is(ClassCastException.class) || thrown.is(NullPointerException.class));
    List<Row> before = Contents.of(call.handle());
    List<Row> known =
        Stream.concat(
                operands(call).flatMap(each -> each.rows().stream()),
                material(call).rows().stream())
            .toList();
    Handle made = null;
    // A class that can be changed may still share one instance among all that are empty.
    if (after.made != null
        && (profile.isPersistent() || !after.made.isEmpty())
        && Contents.suit(profile, after.made, known)) {
      made = call.made(after.madeClass, References.empty(profile)).asInstance(Store.Origin.COPY);
      made.store().takeUp(before);
      takeUp(made.store(), after.made);
    }
    if (!profile.isPersistent()) {
      // The call may have changed the other instance, or have kept it as a part of the receiver.
      operands(call).skip(1).forEach(other -> other.store().close());
      boolean changed =
          after.rows != null && !Contents.areAlike(before, after.rows, call.handle().isOrdered());
      if (conduct.trust() == Trust.NONE
          || unfit
          || (changed
              && (call.isFrozen() || !Contents.suit(profile, requireNonNull(after.rows), known)))) {
        call.store().close();
      } else if (changed) {
        takeUp(call.store(), requireNonNull(after.rows));
      }
    }
    return made;
  }

  /**
   * Where the elements had to stay and did not, the reference keeps them for the next comparison.
   */
  private void takeUp(Store store, List<Row> rows) {
    List<Row> before = Contents.of(store.whole());
    boolean kept =
        switch (conduct.keeps()) {
          case NOTHING -> true;
          case EACH_DISTINCT ->
              holdNull(before) || new HashSet<>(before).equals(new HashSet<>(rows));
          case ALL -> Contents.areAlike(before, rows, false);
        };
    if (kept) {
      store.takeUp(rows);
    } else {
      store.loseOrder();
    }
  }
}
