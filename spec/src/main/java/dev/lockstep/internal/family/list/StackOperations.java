package dev.lockstep.internal.family.list;

import static dev.lockstep.internal.vocabulary.Concurrency.ATOMIC;
import static dev.lockstep.internal.vocabulary.Concurrency.WEAKLY_CONSISTENT;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.EmptyStackException;
import java.util.List;
import java.util.Stack;
import org.jspecify.annotations.Nullable;

/** Stack's own methods, which work on the end of the list. */
@SuppressWarnings("JdkObsolete")
public final class StackOperations {
  private StackOperations() {}

  public static List<Operation> all() {
    OperationTable<Stack<Object>> stack = new OperationTable<>(Facet.STACK, ATOMIC);
    stack
        .change(Effect.INSERT, Law.ENDS, "push({element})", (s, a) -> s.push(a.object(0)))
        .modelled(StackOperations::push)
        .plainer("add(element)");
    stack
        .change(Effect.REMOVE, Law.ENDS, "pop()", (s, a) -> s.pop())
        .modelled(call -> reference(call).remove(top(call)));
    stack
        .query(Law.ENDS, "peek()", (s, a) -> s.peek())
        .modelled(call -> reference(call).get(top(call)));
    stack
        .query(Law.SIZE, "empty()", (s, a) -> s.empty())
        .inRaces(WEAKLY_CONSISTENT)
        .modelled(call -> reference(call).isEmpty());
    stack
        .query(Law.LOOKUP, "search({anyElement})", (s, a) -> s.search(a.object(0)))
        .inRaces(WEAKLY_CONSISTENT)
        .marked(Mark.LINEAR)
        .modelled(StackOperations::search);
    return stack.operations();
  }

  private static @Nullable Object push(Call call) {
    reference(call).add(call.key(0));
    return call.key(0);
  }

  private static Object search(Call call) {
    int index = reference(call).lastIndexOf(call.referenceArguments().object(0));
    return index < 0 ? -1 : reference(call).size() - index;
  }

  private static int top(Call call) {
    if (reference(call).isEmpty()) {
      throw new EmptyStackException();
    }
    return reference(call).size() - 1;
  }

  private static List<@Nullable Object> reference(Call call) {
    return Unchecked.list(call.handle().reference());
  }
}
