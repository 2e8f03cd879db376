package dev.lockstep.internal.meaning;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Row;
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

  public Call call() {
    return call;
  }

  public Handle handle() {
    return call.handle();
  }

  public boolean has(ParameterRole role) {
    return roles.contains(role);
  }

  public @Nullable Object missing() {
    return missing;
  }

  public @Nullable Object key() {
    // An operation of java.util may be given an alias or a foreign object in the place of its key.
    return call.argument(
        has(ParameterRole.KEY) || has(ParameterRole.FROM)
            ? Param.BOUND
            : call.operation().params().get(0));
  }

  public @Nullable Object secondKey() {
    return call.argument(Param.UPPER_BOUND);
  }

  public @Nullable Object value() {
    // A collection stores its key alone.
    return call.operation().params().contains(Param.VALUE) ? call.argument(Param.VALUE) : null;
  }

  public @Nullable Object secondValue() {
    return call.argument(Param.NEW_VALUE);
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
    return call.<Integer>argument(param);
  }

  /** What a container, a filter or another instance among the arguments stands for. */
  public List<Row> given() {
    return has(ParameterRole.SIBLING) ? sibling().rows() : call.rows();
  }

  public Handle sibling() {
    return requireNonNull(call.sibling());
  }

  public List<@Nullable Object> givenKeys() {
    return given().stream().<@Nullable Object>map(Row::key).toList();
  }

  public int size() {
    return handle().size();
  }

  public boolean isMap() {
    return call.profile().family().hasValues();
  }

  public boolean isList() {
    return handle().reference() instanceof List;
  }

  public Map<@Nullable Object, @Nullable Object> map() {
    return Unchecked.map(handle().reference());
  }

  public List<@Nullable Object> list() {
    return Unchecked.list(handle().reference());
  }

  /** The keys of a map, or the elements of a collection. */
  public Collection<@Nullable Object> keys() {
    return Subject.keysOf(handle().reference());
  }

  /** The key with its value; null if it is absent. */
  public @Nullable Row find(@Nullable Object key) {
    if (!Subject.holds(handle().reference(), key)) {
      return null;
    }
    return Row.of(key, isMap() ? map().get(key) : key);
  }

  public int indexOf(@Nullable Object key) {
    return (isList() ? list() : new ArrayList<>(keys())).indexOf(key);
  }

  public Row at(int index) {
    return isList() ? Row.of(list().get(index), list().get(index)) : handle().rows().get(index);
  }

  public Row removeAt(int index) {
    Row row = at(index);
    if (isList()) {
      list().remove(index);
    } else {
      keys().remove(row.key());
    }
    return row;
  }

  /** Gives the reference the contents and the order that the edit leaves in a list of its rows. */
  public void rearrange(Consumer<List<Row>> edit) {
    List<Row> rows = handle().heldRows();
    edit.accept(rows);
    handle().store().takeUp(rows);
  }
}
