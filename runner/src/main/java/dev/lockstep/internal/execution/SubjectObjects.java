package dev.lockstep.internal.execution;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.argument.Side;
import dev.lockstep.internal.element.Key;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.References;
import dev.lockstep.internal.subject.Adapter;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The subject's side of one program: its objects, by the step that made each. */
final class SubjectObjects implements Side {
  private @Nullable Object[] byId = new Object[16];
  private boolean anyAdapter;
  private final List<Object> kept = new ArrayList<>();
  private boolean keeping;
  private boolean storing;

  /** What a query is given need not outlive the call, as the subject does not store it. */
  Arguments argumentsOf(Call call) {
    keeping =
        call.operation().effect() != Effect.READ
            || call.operation().law() == Law.COPY
            || call.variant() == Variant.SAME_CLASS;
    storing = keeping && (call.operation().effect() != Effect.REMOVE || !call.step().isPlain());
    return call.arguments(this);
  }

  void put(int id, Object object) {
    if (id >= byId.length) {
      byId = Arrays.copyOf(byId, 2 * id);
    }
    byId[id] = object;
    anyAdapter |= id == Step.ROOT && object instanceof Adapter;
  }

  @Override
  public boolean isReference() {
    return false;
  }

  @Override
  public Object objectOf(Handle handle) {
    return anyAdapter ? Adapter.unwrap(adapted(handle)) : adapted(handle);
  }

  /** Lets the handle stand for the collection that an update has returned. */
  void moveOn(Handle handle, Object next) {
    ((Adapter) adapted(handle))
        .moveTo(requireNonNull(handle.store().profile().adaptation()).declared().cast(next));
  }

  /** The object as probes see it. */
  Object adapted(Handle handle) {
    return requireNonNull(byId[handle.id()]);
  }

  @Override
  public Object newInstance(Profile profile, List<Row> contents, List<Row> former) {
    Object instance = made(profile.subject(), contents, former);
    // Reading the argument itself could heal its lazy state, so another one is read.
    boolean sound =
        profile.subject().takesContents()
            || (Subject.sizeOf(instance) == contents.size()
                && (former.isEmpty()
                    || new Expected.Elements(
                            Traversals.contentsOf(References.filled(profile, contents)),
                            profile.family().isSequence())
                        .admits(Traversals.contentsOf(made(profile.subject(), contents, former)))));
    if (!sound) {
      throw new IllegalStateException("The argument is faulty itself.");
    }
    return Adapter.unwrap(instance);
  }

  private static Object made(Subject subject, List<Row> contents, List<Row> former) {
    Object instance =
        Instances.filled(
            subject,
            former.isEmpty()
                ? contents
                : Stream.concat(former.stream(), contents.stream()).toList());
    former.forEach(item -> Subject.keysOf(instance).remove(item.key()));
    return instance;
  }

  @Override
  public boolean endsOnInterrupt(BlockingCall call) {
    Thread.currentThread().interrupt();
    try {
      call.run();
      return false;
    } catch (InterruptedException expected) {
      return true;
    } finally {
      boolean unused = Thread.interrupted();
    }
  }

  @Override
  public void startCall() {
    Guard.beat();
  }

  @Override
  public @Nullable Object fresh(@Nullable Object value, Handle receiver) {
    if (value instanceof String || receiver.store().profile().comparesByIdentity()) {
      return value;
    }
    // The identity hash code of a key counts only where it is stored, and choosing one takes time.
    Object copy =
        !storing && value instanceof Key key
            ? new Key(key.id(), key.hash())
            : Literals.reevaluate(value);
    if (copy != value && copy != null) {
      keep(copy);
    }
    return copy;
  }

  @Override
  public void keep(Object argument) {
    if (keeping) {
      kept.add(argument);
    }
  }
}
