package dev.lockstep.internal.execution;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.argument.Side;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Item;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The subject's side of one program: its objects, by the step that made each. */
final class SubjectObjects implements Side {
  private final List<@Nullable Object> byId = new ArrayList<>();
  private final List<Object> kept = new ArrayList<>();
  private boolean keeping;

  /** What a query is given need not outlive the call, as the subject does not store it. */
  Arguments argumentsOf(Call call) {
    keeping =
        call.operation().effect() != Effect.READ
            || call.operation().law() == Law.COPY
            || call.variant() == Variant.SAME_CLASS;
    return call.arguments(this);
  }

  void put(int id, Object object) {
    while (byId.size() <= id) {
      byId.add(null);
    }
    byId.set(id, object);
  }

  @Override
  public boolean isReference() {
    return false;
  }

  @Override
  public Object objectOf(Handle handle) {
    return requireNonNull(byId.get(handle.id()));
  }

  @Override
  public Object newInstance(Profile profile, List<Item> contents) {
    Object instance = Instances.filled(profile.subject(), contents);
    if (!profile.subject().takesContents() && Subject.sizeOf(instance) != contents.size()) {
      throw new IllegalStateException("The argument is faulty itself.");
    }
    return instance;
  }

  @Override
  public void keep(Object argument) {
    if (keeping) {
      kept.add(argument);
    }
  }
}
