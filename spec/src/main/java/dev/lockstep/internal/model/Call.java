package dev.lockstep.internal.model;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Operation.Mark;
import dev.lockstep.internal.subject.Profile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step as it is carried out: its arguments, what the subject did, and how to judge that. */
public final class Call {
  private final Step step;
  private final Handle handle;
  private final List<Object> pins;
  private final boolean keepsIdentity;
  private @Nullable Arguments arguments;
  private List<Item> referenceItems;
  private List<Item> contents = List.of();
  private @Nullable Object returned;
  private @Nullable Object result;
  private @Nullable Throwable thrown;
  private Law law;
  private @Nullable Expected settled;
  private @Nullable Handle made;
  private boolean last;
  private boolean refused;
  private boolean resized;
  private boolean orderFault;

  /**
   * Prepares a call.
   *
   * @param pins keeps arguments reachable, so that a weak collection does not lose them
   */
  public Call(Step step, Handle handle, List<Object> pins) {
    this.step = step;
    this.handle = handle;
    this.pins = pins;
    this.referenceItems = step.items();
    this.law = step.operation().law();
    this.keepsIdentity = profile().comparesByIdentity();
  }

  public Step step() {
    return step;
  }

  public Operation operation() {
    return step.operation();
  }

  public Variant variant() {
    return step.variant();
  }

  public Handle handle() {
    return handle;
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
    return fresh(step.items().get(item).key());
  }

  public @Nullable Object value(int item) {
    return fresh(step.items().get(item).value());
  }

  public @Nullable Object element(int item) {
    return handle.projection().of(key(item), value(item));
  }

  /** An equal object, new wherever the literal in a reproducer would be. */
  @Nullable Object fresh(@Nullable Object value) {
    if (keepsIdentity) {
      return value;
    }
    return operation().effect() == Effect.READ && !operation().is(Mark.OPENS)
        ? Literals.reevaluate(value)
        : pinned(value);
  }

  @Nullable Object pinned(@Nullable Object value) {
    Object copy = keepsIdentity ? value : Literals.reevaluate(value);
    return copy == value || copy == null ? copy : pin(copy);
  }

  public Object pin(Object argument) {
    pins.add(argument);
    return argument;
  }

  List<Item> items(Param.Side side) {
    return side == Param.Side.REFERENCE ? referenceItems : step.items();
  }

  /** Gives the reference only the items that the subject should take. */
  public void narrowReferenceItems(List<Item> items) {
    referenceItems = items;
  }

  void rememberContents(List<Item> items) {
    contents = items;
  }

  /** What an argument of the subject's own class was filled with. */
  List<Item> contents() {
    return contents;
  }

  /** Makes the arguments, which may run the subject's code if one is of its class. */
  public void prepare() {
    arguments = operation().arguments(this, Param.Side.SUBJECT);
  }

  public Arguments arguments() {
    return requireNonNull(arguments);
  }

  /** Calls the subject and keeps the outcome, whatever it is. */
  public void invoke() {
    try {
      returned = operation().apply(handle.subject(), arguments());
      result =
          operation().result() == Operation.Result.VALUE ? Traversals.copy(returned) : returned;
    } catch (Throwable anything) {
      if (anything instanceof OutOfMemoryError) {
        Guard.releaseReserve();
      }
      thrown = anything;
    }
    // A blocked call that the watchdog interrupts may return, or throw anything.
    if (Guard.isOverdue() && !(thrown instanceof OutOfMemoryError)) {
      thrown = new Guard.Hang();
    }
  }

  /** Makes the same call on the reference. */
  public @Nullable Object invokeReference() {
    boolean alike = variant() == Variant.PLAIN && referenceItems.size() == step.items().size();
    return operation().apply(handle.reference(), alike ? arguments() : referenceArguments());
  }

  public Arguments referenceArguments() {
    return operation().arguments(this, Param.Side.REFERENCE);
  }

  /** The very object that the subject returned. */
  public @Nullable Object returned() {
    return returned;
  }

  /** What the subject returned, with entries copied. */
  public @Nullable Object result() {
    return result;
  }

  public @Nullable Throwable thrown() {
    return thrown;
  }

  public Law law() {
    return law;
  }

  /** In this situation, another law than the operation's own is at stake. */
  public void governBy(Law other) {
    law = other;
  }

  /** The outcome is known without the reference, which is left alone. */
  public void settle(Law by, Expected outcome) {
    law = by;
    settled = outcome;
  }

  public @Nullable Expected settled() {
    return settled;
  }

  public void make(Handle other) {
    made = other;
  }

  public @Nullable Handle made() {
    return made;
  }

  /** The contents are unspecified after this call. */
  public void endProgram() {
    last = true;
  }

  public boolean endsProgram() {
    return last;
  }

  public void markRefused() {
    refused = true;
  }

  /** Whether the subject declined it, with leave or by duty. */
  public boolean wasRefused() {
    return refused;
  }

  public void markResized() {
    resized = true;
  }

  public boolean resized() {
    return resized;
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

  /** The right elements came in the wrong order. */
  public void faultOrder() {
    orderFault = true;
  }

  public boolean isOrderFault() {
    return orderFault;
  }

  /** The items whose keys the subject is given. */
  public List<Item> passedItems() {
    return operation().passesOneKey() ? step.items().subList(0, 1) : step.items();
  }
}
