package dev.lockstep.internal.collection;

import static dev.lockstep.internal.model.Effect.INSERT;
import static dev.lockstep.internal.model.Effect.READ;
import static dev.lockstep.internal.model.Effect.REMOVE;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.Expected;
import dev.lockstep.internal.model.Facet;
import dev.lockstep.internal.model.Handle;
import dev.lockstep.internal.model.Operation;
import dev.lockstep.internal.model.Operation.Mark;
import dev.lockstep.internal.model.OperationTable;
import dev.lockstep.internal.model.Projection;
import dev.lockstep.internal.model.Traversals;
import dev.lockstep.internal.model.ValueRemoval;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods of Collection, which the views of a map have too. Set adds none. */
public final class CollectionOperations {

  private CollectionOperations() {}

  public static List<Operation> all() {
    OperationTable<Collection<Object>> collection = new OperationTable<>(Facet.COLLECTION);
    queries(collection);
    changes(collection);
    traversals(collection);
    return collection.operations();
  }

  private static void queries(OperationTable<Collection<Object>> collection) {
    collection.query(Law.SIZE, "size()", (c, a) -> c.size());
    collection.query(Law.SIZE, "isEmpty()", (c, a) -> c.isEmpty()).plainer("size()");
    collection
        .query(Law.LOOKUP, "contains({anyElement})", (c, a) -> c.contains(a.object(0)))
        .marked(Mark.SEARCHES);
    collection
        .query(Law.LOOKUP, "containsAll({elements})", (c, a) -> c.containsAll(a.at(0)))
        .marked(Mark.LINEAR)
        .plainer("contains(anyElement)");
    collection
        .query(
            Law.FIRST_KEY_KEPT,
            "holdsSameObject($, {bound})",
            (c, a) -> Traversals.drain(c.iterator()).stream().anyMatch(key -> key == a.object(0)))
        .named("iterator")
        .marked(Mark.LINEAR, Mark.RARE)
        .when(CollectionOperations::showsKeyObjects);
  }

  private static void changes(OperationTable<Collection<Object>> collection) {
    collection
        .change(INSERT, Law.INSERTION, "add({element})", (c, a) -> c.add(a.object(0)))
        .marked(Mark.BASIC, Mark.QUIET)
        .when(CollectionOperations::viewsRefuse)
        .plainer("offer(element)");
    collection
        .change(INSERT, Law.INSERTION, "addAll({elements})", (c, a) -> c.addAll(a.at(0)))
        .marked(Mark.LINEAR)
        .when(call -> call.profile().kind() != Kind.MAP)
        .plainer("add(element)");
    collection
        .change(REMOVE, Law.REMOVAL, "remove({anyElement})", (c, a) -> c.remove(a.object(0)))
        .marked(Mark.BASIC, Mark.QUIET, Mark.SEARCHES)
        .modelled(CollectionOperations::removeOne);
    collection
        .change(REMOVE, Law.REMOVAL, "removeAll({elements})", (c, a) -> c.removeAll(a.at(0)))
        .marked(Mark.LINEAR)
        .plainer("remove(anyElement)");
    collection
        .change(REMOVE, Law.REMOVAL, "retainAll({elements})", (c, a) -> c.retainAll(a.at(0)))
        .marked(Mark.LINEAR);
    collection
        .change(REMOVE, Law.REMOVAL, "removeIf({filter})", (c, a) -> c.removeIf(a.at(0)))
        .marked(Mark.LINEAR)
        .plainer("remove(anyElement)");
    collection
        .command(REMOVE, Law.REMOVAL, "clear()", (c, a) -> c.clear())
        .marked(Mark.LINEAR, Mark.RARE);
  }

  private static void traversals(OperationTable<Collection<Object>> collection) {
    collection.traversal(
        Law.TRAVERSAL, "drain($.iterator())", (c, a) -> Traversals.drain(c.iterator()));
    collection
        .traversal(
            Law.TRAVERSAL,
            "visited(action -> $.forEach(action))",
            (c, a) -> Traversals.visited(c::forEach))
        .plainer("iterator()");
    collection
        .command(READ, Law.TRAVERSAL, "forEach({visitor})", (c, a) -> c.forEach(a.at(0)))
        .marked(Mark.LINEAR, Mark.RARE);
  }

  private static boolean showsKeyObjects(Call call) {
    return call.profile().has(Profile.Habit.KEEPS_KEY_OBJECTS)
        && call.handle().projection() == Projection.KEYS
        && call.store().origin() == null
        && call.key(0) instanceof String;
  }

  private static boolean viewsRefuse(Call call) {
    if (call.profile().kind() == Kind.MAP) {
      call.settle(Law.VIEWS_REFUSE_ADD, Expected.thrown(UnsupportedOperationException.class));
    }
    return true;
  }

  private static @Nullable Object removeOne(Call call) {
    Handle handle = call.handle();
    if (handle.projection() == Projection.VALUES) {
      return ValueRemoval.removeOne(handle, call.referenceArguments().object(0));
    } else if (handle.projection() == Projection.ENTRIES) {
      call.governBy(Law.REMOVAL_MATCHES_VALUE);
    }
    return call.invokeReference();
  }
}
