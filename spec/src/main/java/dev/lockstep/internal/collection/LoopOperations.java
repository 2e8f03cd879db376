package dev.lockstep.internal.collection;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Definition;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import java.util.Collection;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The basic calls, repeated for each row of a {@link Series}. Their results are not compared, as
 * the steps that follow compare the contents.
 */
public final class LoopOperations {
  private static final String LOOP = "for (int i = 0; i < {turns}; i++) ";

  private LoopOperations() {}

  /** The loop of {@code Collection.add}, which several families share. */
  public static final Operation ADDING = adding();

  private static Operation adding() {
    OperationTable<Collection<@Nullable Object>> any = new OperationTable<>(Facet.COLLECTION);
    loop(any, Effect.INSERT, "$.add({turnKey})", (c, row) -> c.add(row.key()));
    return any.operations().get(0);
  }

  /** An insertion and a removal in each turn, so that the size stays while the structure ages. */
  public static <T> Definition churn(
      OperationTable<T> table, String calls, BiConsumer<T, Row> turn) {
    return loop(table, Effect.REPLACE, "{ " + calls + "; }", turn)
        .named("churn")
        .when(call -> call.store().size() < call.store().sizeLimit());
  }

  public static <T> Definition loop(
      OperationTable<T> table, Effect effect, String call, BiConsumer<T, Row> turn) {
    return table
        .command(
            effect,
            effect == Effect.INSERT ? Law.INSERTION : Law.REMOVAL,
            LOOP + call,
            (receiver, a) ->
                a.<Consumer<Consumer<Row>>>at(0).accept(row -> turn.accept(receiver, row)))
        .marked(Mark.LOOP, Mark.LINEAR)
        .when(each -> each.step().hasSeries() && each.handle().has(Facet.WHOLE));
  }
}
