package dev.lockstep.internal.argument;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * All that the object for one argument is made from.
 *
 * @param handle the receiver
 */
public record Operands(Handle handle, Argument argument, Side side) {
  /** As an index: one below the least that is valid. */
  public static final int BELOW = -1;

  /** As an index: one above the greatest that is valid. */
  public static final int BEYOND = -2;

  Store store() {
    return handle.store();
  }

  Profile profile() {
    return handle.store().profile();
  }

  Variant variant() {
    return argument.variant();
  }

  private Argument operand(int place) {
    return argument instanceof Argument.Built built ? built.operands().get(place) : argument;
  }

  /** The operand at that place, which is a number. */
  int number(int place) {
    return ((Argument.Numeral) operand(place)).value();
  }

  /** The operand at that place, which is an element. */
  Row row(int place) {
    return ((Argument.Element) operand(place)).row();
  }

  /** The first operand, which is any number of elements. */
  List<Row> rows() {
    return ((Argument.Elements) operand(0)).rows();
  }

  /** This side's object for the operand at that place: a part, or the key of an element. */
  @Nullable Object part(int place) {
    return fresh(operand(place) instanceof Argument.Part part ? part.value() : row(place).key());
  }

  /** This side's object for what the receiver shows of the row. */
  @Nullable Object element(Row row) {
    return handle.projection().of(fresh(row.key()), fresh(row.value()));
  }

  /** Gives each row to the body of a loop. */
  Consumer<Consumer<Row>> turns() {
    return body ->
        fresh(rows())
            .forEach(
                row -> {
                  side.startCall();
                  body.accept(row);
                });
  }

  Series series() {
    return (Series) rows();
  }

  @Nullable Object fresh(@Nullable Object value) {
    return side.fresh(value, handle);
  }

  List<Row> fresh(List<Row> some) {
    if (side.isReference()) {
      return some;
    }
    List<Row> copies = new ArrayList<>(some);
    copies.replaceAll(row -> Row.made(row.columns(), column -> fresh(row.get(column))));
    return copies;
  }

  /** The handle of the earlier result that the argument is. */
  public Handle result() {
    return requireNonNull(store().handle(((Argument.Result) argument).step()));
  }
}
