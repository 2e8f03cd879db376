package dev.lockstep.internal.sequenced;

import static dev.lockstep.internal.vocabulary.Effect.INSERT;
import static dev.lockstep.internal.vocabulary.Effect.REMOVE;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Definition;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.reference.End;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.NewHandle;
import dev.lockstep.internal.reference.References;
import dev.lockstep.internal.subject.PublicMethods;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The methods of SequencedMap and SequencedCollection, called by name as Java 17 lacks both. */
public final class SequencedOperations {
  private SequencedOperations() {}

  public static List<Operation> ofMaps() {
    OperationTable<Object> map = new OperationTable<>(Facet.SEQUENCED_MAP);
    for (End end : End.values()) {
      String put = "put" + end.word();
      String peek = end.word().toLowerCase(Locale.ROOT) + "Entry";
      String poll = "poll" + end.word() + "Entry";
      finish(
              map.change(
                  INSERT,
                  Law.ENDS,
                  put + "({key}, {value})",
                  (m, a) -> PublicMethods.call(m, put, a.object(0), a.object(1))))
          .under(SequencedOperations::placeTerms)
          .modelled(call -> put(call, end))
          .plainer("put(key,value)");
      finish(map.query(Law.ENDS, peek + "()", byName(peek)))
          .modelled(call -> end.peek(call.handle()));
      finish(map.change(REMOVE, Law.ENDS, poll + "()", byName(poll)))
          .modelled(call -> end.poll(call.handle()))
          .plainer(peek + "()");
    }
    reversed(map);
    view(map, "sequencedKeySet", Set.class, Projection.KEYS, Map::keySet).plainer("keySet()");
    view(map, "sequencedValues", Collection.class, Projection.VALUES, Map::values)
        .plainer("values()");
    view(map, "sequencedEntrySet", Set.class, Projection.ENTRIES, Map::entrySet)
        .plainer("entrySet()");
    return map.operations();
  }

  public static List<Operation> ofCollections() {
    OperationTable<Object> collection = new OperationTable<>(Facet.SEQUENCED);
    for (End end : End.values()) {
      String add = "add" + end.word();
      String get = "get" + end.word();
      String remove = "remove" + end.word();
      finish(
              collection.command(
                  INSERT,
                  Law.ENDS,
                  add + "({element})",
                  (c, a) -> PublicMethods.call(c, add, new Object[] {a.object(0)})))
          .under(SequencedOperations::placeTerms)
          .modelled(call -> put(call, end))
          .plainer("add(element)");
      finish(collection.query(Law.ENDS, get + "()", byName(get)))
          .modelled(call -> end.get(call.handle()));
      finish(collection.change(REMOVE, Law.ENDS, remove + "()", byName(remove)))
          .modelled(call -> end.remove(call.handle()))
          .plainer(get + "()");
    }
    reversed(collection);
    return collection.operations();
  }

  private static Operation.Body<Object> byName(String name) {
    return (receiver, arguments) -> PublicMethods.call(receiver, name);
  }

  private static Definition finish(Definition definition) {
    return definition.marked(Mark.REFLECTIVE, Mark.LINEAR).under(SequencedOperations::orderTerms);
  }

  /** Methods that only share the names are bound by no Javadoc, just by the order's trait. */
  private static Terms orderTerms(Call call) {
    Law order = call.handle().orderLaw();
    if (order == null || PublicMethods.of(call.handle().subjectClass()).isSequenced(false)) {
      return Terms.onlyIf(order != null);
    }
    return Terms.under(order.trait() == null ? Law.SEQUENCED_NAMES : order);
  }

  private static Terms placeTerms(Call call) {
    Expected refusal = Expected.thrown(UnsupportedOperationException.class);
    if (call.profile().family().hasValues() && !call.handle().has(Facet.MAP)) {
      return Terms.settled(Law.VIEWS_REFUSE_ADD, refusal);
    }
    return call.profile().isSorted() ? Terms.settled(Law.SORTED_ORDER, refusal) : Terms.USUAL;
  }

  private static @Nullable Object put(Call call, End end) {
    Object key = call.referenceArguments().object(0);
    Object old =
        call.handle().has(Facet.MAP) ? Unchecked.map(call.handle().reference()).get(key) : null;
    end.insert(call.handle(), key, call.value(0));
    return old;
  }

  private static void reversed(OperationTable<Object> table) {
    finish(
            table.view(
                Law.LIVE_VIEWS, "reversed()", byName("reversed"), SequencedOperations::reverse))
        .modelled(call -> call.handle().reference());
  }

  private static Handle reverse(NewHandle made) {
    Handle from = made.from();
    Object reference = made.reference();
    Object reversed = reference;
    if (from.has(Facet.SORTED_MAP)) {
      reversed = ((NavigableMap<?, ?>) reference).descendingMap();
    } else if (from.has(Facet.SORTED_SET)) {
      reversed = ((NavigableSet<?>) reference).descendingSet();
    } else if (reference instanceof List) {
      reversed = References.reversed(Unchecked.list(reference));
    }
    Handle view = made.withReference(reversed).as(from.type());
    return reversed == reference ? view.turned() : view.narrowed();
  }

  private static Definition view(
      OperationTable<Object> table,
      String name,
      Class<?> type,
      Projection projection,
      Function<Map<?, ?>, Object> ofReference) {
    return finish(
            table.view(
                Law.LIVE_VIEWS, name + "()", byName(name), made -> made.as(type, projection)))
        .when(call -> PublicMethods.of(call.handle().subjectClass()).has(name))
        .modelled(call -> ofReference.apply(Unchecked.map(call.handle().reference())));
  }
}
