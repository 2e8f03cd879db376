package dev.lockstep.internal.execution;

import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Variant;
import org.jspecify.annotations.Nullable;

/**
 * A kind of call: an operation, the form of its argument, and the sort of receiver.
 *
 * @param type the interface that the receiver is checked as
 * @param inJdkView whether the receiver is a view or an iterator that the subject inherits from the
 *     JDK
 */
public record Site(
    Operation operation,
    Variant variant,
    Class<?> type,
    Projection projection,
    boolean narrowed,
    boolean inJdkView) {
  public static Site of(Step step, Handle handle) {
    boolean inJdkView =
        handle.subjectClass().getClassLoader() == null
            && !handle.has(Facet.ENTRY)
            && handle.store().whole().subjectClass().getClassLoader() != null;
    return new Site(
        step.operation(),
        step.variant(),
        handle.type(),
        handle.projection(),
        handle.isNarrowed(),
        inJdkView);
  }

  /** The step's call on the same sort of receiver. */
  public Site with(Step step) {
    return new Site(step.operation(), step.variant(), type, projection, narrowed, inJdkView);
  }

  public static Site of(Call call) {
    return of(call.step(), call.handle());
  }

  /** Each step looks its site up, and a record's own methods are slow in a quickly compiled JVM. */
  @Override
  public int hashCode() {
    return 31 * operation.id().hashCode() + variant.name().hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Site site
        && operation == site.operation
        && variant == site.variant
        && type == site.type
        && projection == site.projection
        && narrowed == site.narrowed
        && inJdkView == site.inJdkView;
  }
}
