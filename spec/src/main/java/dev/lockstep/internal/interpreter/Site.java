package dev.lockstep.internal.interpreter;

import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.Handle;
import dev.lockstep.internal.model.Operation;
import dev.lockstep.internal.model.Projection;
import dev.lockstep.internal.model.Step;
import dev.lockstep.internal.model.Variant;

/** A kind of call: an operation, the form of its argument, and the sort of receiver. */
public record Site(Operation operation, Variant variant, Projection projection, boolean narrowed) {
  public static Site of(Step step, Handle handle) {
    return new Site(step.operation(), step.variant(), handle.projection(), handle.isNarrowed());
  }

  public static Site of(Call call) {
    return of(call.step(), call.handle());
  }
}
