package dev.lockstep.internal.meaning;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.argument.Side;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Item;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One call of a library's own method, as its meaning sees it: the reference and the arguments. */
public final class ReferenceCall {
  private final Call call;
  private final List<ParameterRole> roles;
  private final @Nullable Object missing;

  /** Takes the number that a map of primitive values gives for an absent key, if it is one. */
  public ReferenceCall(Call call, List<ParameterRole> roles, @Nullable Object missing) {
    this.call = call;
    this.roles = roles;
    this.missing = missing;
  }

  Call call() {
    return call;
  }

  Handle handle() {
    return call.handle();
  }

  public boolean has(ParameterRole role) {
    return roles.contains(role);
  }

  @Nullable Object missing() {
    return missing;
  }

  @Nullable Object key() {
    return call.key(0);
  }

  @Nullable Object secondKey() {
    return call.key(1);
  }

  @Nullable Object value() {
    return call.value(0);
  }

  public @Nullable Object secondValue() {
    return call.value(1);
  }

  /** The argument that is an index or a position. */
  public int index() {
    return number(has(ParameterRole.INDEX) ? Param.INDEX : Param.POSITION);
  }

  public int secondIndex() {
    return number(Param.END);
  }

  /** How many numbers a range has. */
  public int length() {
    return 1 + number(Param.HINT);
  }

  private int number(Param param) {
    return (Integer) requireNonNull(param.make(call.operands(Side.REFERENCE)));
  }

  /** What a container, a filter or another instance among the arguments stands for. */
  public List<Item> given() {
    return has(ParameterRole.SIBLING) ? sibling().items() : call.step().items();
  }

  public Handle sibling() {
    return call.operands(Side.REFERENCE).sibling();
  }

  List<@Nullable Object> givenKeys() {
    return given().stream().<@Nullable Object>map(Item::key).toList();
  }

  public int size() {
    return handle().size();
  }

  boolean isMap() {
    return call.profile().kind() == Kind.MAP;
  }

  boolean isList() {
    return handle().reference() instanceof List;
  }

  Map<@Nullable Object, @Nullable Object> map() {
    return Unchecked.map(handle().reference());
  }

  List<@Nullable Object> list() {
    return Unchecked.list(handle().reference());
  }

  /** The keys of a map, or the elements of a collection. */
  Collection<@Nullable Object> keys() {
    return Subject.keysOf(handle().reference());
  }

  /** The key with its value; null if it is absent. */
  @Nullable Item find(@Nullable Object key) {
    if (!Subject.holds(handle().reference(), key)) {
      return null;
    }
    return new Item(key, isMap() ? map().get(key) : key);
  }

  int indexOf(@Nullable Object key) {
    return (isList() ? list() : new ArrayList<>(keys())).indexOf(key);
  }

  Item at(int index) {
    return isList() ? new Item(list().get(index), list().get(index)) : handle().items().get(index);
  }

  Item removeAt(int index) {
    Item item = at(index);
    if (isList()) {
      list().remove(index);
    } else {
      keys().remove(item.key());
    }
    return item;
  }

  /** Gives the reference the contents and the order that the edit leaves in a list of its items. */
  void rearrange(Consumer<List<Item>> edit) {
    List<Item> items = handle().heldItems();
    edit.accept(items);
    keys().clear();
    items.forEach(item -> Subject.insert(handle().reference(), item.key(), item.value()));
  }
}
