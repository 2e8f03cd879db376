package dev.lockstep.internal.family.list;

import static dev.lockstep.internal.vocabulary.Concurrency.ATOMIC;
import static dev.lockstep.internal.vocabulary.Concurrency.WEAKLY_CONSISTENT;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.meaning.CollectionMeanings;
import dev.lockstep.internal.meaning.PositionMeanings;
import dev.lockstep.internal.meaning.ResultForm;
import dev.lockstep.internal.meaning.SpellingTable;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.EmptyStackException;
import java.util.List;
import java.util.Stack;
import org.jspecify.annotations.Nullable;

/** Stack's own methods, which work on the end of the list. */
@SuppressWarnings("JdkObsolete")
final class StackOperations {
  private static final Expected EMPTY = Expected.thrown(EmptyStackException.class);

  private StackOperations() {}

  static List<Operation> all() {
    SpellingTable<Stack<Object>> stack =
        new SpellingTable<>(
            Facet.STACK, ATOMIC, CollectionMeanings.ADDITIONS, PositionMeanings.ALL);
    stack
        .spell("add", "push({element})", (s, a) -> s.push(a.object(0)))
        .breaking(Law.ENDS)
        .modelled(StackOperations::push)
        .plainer("add(element)");
    stack
        .model("remove-last", ResultForm.KEY, EMPTY, "pop()", (s, a) -> s.pop())
        .breaking(Law.ENDS);
    stack.model("last", ResultForm.KEY, EMPTY, "peek()", (s, a) -> s.peek());
    stack
        .spell("is-empty", "empty()", (s, a) -> s.empty())
        .inRaces(WEAKLY_CONSISTENT)
        .modelled(call -> call.handle().size() == 0);
    stack
        .query(Law.LOOKUP, "search({anyElement})", (s, a) -> s.search(a.object(0)))
        .inRaces(WEAKLY_CONSISTENT)
        .marked(Operation.Mark.LINEAR)
        .modelled(StackOperations::search);
    return stack.operations();
  }

  private static @Nullable Object push(Call call) {
    Unchecked.list(call.handle().reference()).add(call.key(0));
    return call.key(0);
  }

  private static Object search(Call call) {
    int index =
        Unchecked.list(call.handle().reference()).lastIndexOf(call.referenceArguments().object(0));
    return index < 0 ? -1 : call.handle().size() - index;
  }
}
