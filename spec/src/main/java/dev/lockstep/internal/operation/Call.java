package dev.lockstep.internal.operation;

import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.argument.Operands;
import dev.lockstep.internal.argument.Side;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.NewHandle;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Item;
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

  public @Nullable Object key(int item) {
    return step.items().get(item).key();
  }

  public @Nullable Object value(int item) {
    return step.items().get(item).value();
  }

  public Operands operands(Side side) {
    return new Operands(handle, step.items(), step.first(), step.second(), step.variant(), side);
  }

  /** New arguments for one side. Making the subject's may run its code. */
  public Arguments arguments(Side side) {
    return operation().arguments(this, side);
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
    for (Item item : passedItems()) {
      if (item.key() == null) {
        return passesItems() && operation().passesKeys(handle.projection());
      }
    }
    return false;
  }

  public boolean passesNullValue() {
    for (Item item : step.items()) {
      if (item.value() == null) {
        return passesItems() && operation().passesValues(handle.projection());
      }
    }
    return false;
  }

  private boolean passesItems() {
    return variant() != Variant.SELF && variant() != Variant.SAME_CLASS;
  }

  /** The items whose keys the subject is given. */
  public List<Item> passedItems() {
    return operation().passesOneKey() ? step.items().subList(0, 1) : step.items();
  }

  /** Whether the subject has promised that this call leaves its size, at least, as it is. */
  public boolean isFrozen() {
    return profile().refusesResizing() && (operation().own() == null || profile().isFrozen());
  }
}
