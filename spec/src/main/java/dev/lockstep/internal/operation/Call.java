package dev.lockstep.internal.operation;

import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.argument.Operands;
import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.argument.Side;
import dev.lockstep.internal.argument.VariableNames;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.NewHandle;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A step together with the reference's handle that it calls. */
public record Call(Step step, Handle handle) {
  public Operation operation() {
    return step.operation();
  }

  public Variant variant() {
    return step.variant();
  }

  public Store store() {
    return handle.store();
  }

  public Profile profile() {
    return handle.store().profile();
  }

  /** The name that findings give it, such as {@code entrySet.remove}. */
  public String name() {
    return handle.path() + operation().name();
  }

  public @Nullable Object key(int row) {
    return step.rows().get(row).key();
  }

  public @Nullable Object value(int row) {
    return step.rows().get(row).value();
  }

  /**
   * The elements that the step names. A plain part stands in for each that the call does not take.
   */
  public List<Row> rows() {
    List<Row> rows = step.rows();
    for (int column = 0; column < profile().family().columns() && !rows.isEmpty(); column++) {
      if (!operation().names(column)) {
        int unnamed = column;
        Object plain = profile().types(column).get(0).nth(0);
        rows.replaceAll(row -> row.with(unnamed, plain));
      }
    }
    return rows;
  }

  /** What the argument at that place is made from. */
  public Operands operands(int place, Side side) {
    return new Operands(handle, step.argument(place), side);
  }

  /** The reference's object for the argument of the first such parameter. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  public <T> T argument(Param param) {
    return Unchecked.evenIfNull(
        param.make(operands(operation().params().indexOf(param), Side.REFERENCE)));
  }

  /** The argument at that place as a Java expression. */
  public String argumentSource(int place, VariableNames names) {
    return operation().params().get(place).source(operands(place, Side.PRINTED), names);
  }

  /** The other instance that the call is given; null if it is missing, or of another subject. */
  public @Nullable Handle sibling() {
    Handle other = store().handle(step.result());
    return other != null && other.has(Facet.WHOLE) && store().siblings().contains(other.store())
        ? other
        : null;
  }

  /** New arguments for one side. Making the subject's may run its code. */
  public Arguments arguments(Side side) {
    return step.make(handle, side);
  }

  public Arguments referenceArguments() {
    return arguments(Side.REFERENCE);
  }

  /** Makes the call on the reference. */
  public @Nullable Object invokeReference() {
    return operation().apply(handle.reference(), referenceArguments());
  }

  /** What the call has made, given the class of the subject's and what stands for it. */
  public NewHandle made(Class<?> subjectClass, Object reference) {
    return new NewHandle(handle, step.id(), operation().name(), subjectClass, reference);
  }

  public boolean passesNullKey() {
    if (step.isPlain()) {
      return false;
    }

    for (Row row : passedRows()) {
      if (row.key() == null) {
        return passesItems() && operation().passesKeys(handle.projection());
      }
    }
    return false;
  }

  public boolean passesNullValue() {
    if (step.isPlain()) {
      return false;
    }

    for (Row row : rows()) {
      if (row.value() == null) {
        return passesItems() && operation().passesValues(handle.projection());
      }
    }
    return false;
  }

  private boolean passesItems() {
    return variant() != Variant.SELF && variant() != Variant.SAME_CLASS;
  }

  /** The rows whose keys the subject is given. */
  public List<Row> passedRows() {
    return operation().passesOneKey() ? rows().subList(0, 1) : rows();
  }

  /** Whether the subject has promised that this call leaves its size, at least, as it is. */
  public boolean isFrozen() {
    return profile().refusesResizing()
        && (!operation().is(Operation.Mark.UNBOUND) || profile().isFrozen());
  }
}
