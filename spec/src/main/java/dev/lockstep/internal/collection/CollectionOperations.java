package dev.lockstep.internal.collection;

import static dev.lockstep.internal.vocabulary.Concurrency.ATOMIC;
import static dev.lockstep.internal.vocabulary.Concurrency.NOTHING;
import static dev.lockstep.internal.vocabulary.Concurrency.WEAKLY_CONSISTENT;
import static dev.lockstep.internal.vocabulary.Effect.READ;
import static dev.lockstep.internal.vocabulary.Effect.REMOVE;

import dev.lockstep.internal.argument.VariableNames;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.meaning.CollectionMeanings;
import dev.lockstep.internal.meaning.SpellingTable;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Spelling;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The methods of Collection, which the views of a map have too. Set adds none. */
public final class CollectionOperations {

  private CollectionOperations() {}

  public static List<Operation> all() {
    SpellingTable<Collection<Object>> collection =
        new SpellingTable<>(Facet.COLLECTION, WEAKLY_CONSISTENT, CollectionMeanings.ADDITIONS);
    queries(collection);
    changes(collection);
    traversals(collection);
    return collection.operations();
  }

  private static void queries(SpellingTable<Collection<Object>> collection) {
    collection.spell("size", "size()", (c, a) -> c.size());
    collection.spell("is-empty", "isEmpty()", (c, a) -> c.isEmpty()).plainer("size()");
    collection
        .spell("contains", "contains({anyElement})", (c, a) -> c.contains(a.object(0)))
        .inRaces(ATOMIC);
    collection
        .spell("contains-all", "containsAll({elements})", (c, a) -> c.containsAll(a.at(0)))
        .plainer("contains(anyElement)");
    collection
        .query(
            Law.FIRST_KEY_KEPT,
            "holdsSameObject($, {bound})",
            (c, a) -> Traversals.drain(c.iterator()).stream().anyMatch(key -> key == a.object(0)))
        .named("iterator")
        .inRaces(NOTHING)
        .marked(Mark.LINEAR, Mark.RARE)
        .when(CollectionOperations::showsKeyObjects);
  }

  private static void changes(SpellingTable<Collection<Object>> collection) {
    collection
        .spell("add", "add({element})", (c, a) -> c.add(a.object(0)))
        .inRaces(ATOMIC)
        .marked(Mark.BASIC, Mark.QUIET)
        .under(CollectionOperations::viewsRefuse)
        .plainer("offer(element)");
    collection
        .spell("add-all", "addAll({elements})", (c, a) -> c.addAll(a.at(0)))
        .when(call -> !call.profile().family().hasValues())
        .plainer("add(element)");
    collection
        .spell("remove", "remove({anyElement})", (c, a) -> c.remove(a.object(0)))
        .inRaces(ATOMIC)
        .marked(Mark.BASIC, Mark.QUIET)
        .under(CollectionOperations::removalTerms)
        .modelled(CollectionOperations::removeOne)
        .written(CollectionOperations::removalSource);
    collection
        .spell("remove-all", "removeAll({elements})", (c, a) -> c.removeAll(a.at(0)))
        .plainer("remove(anyElement)");
    collection.spell("retain-all", "retainAll({elements})", (c, a) -> c.retainAll(a.at(0)));
    collection
        .spell("remove-all", "removeIf({filter})", (c, a) -> c.removeIf(a.at(0)))
        .plainer("remove(anyElement)");
    collection
        .change(
            REMOVE,
            Law.ITERATOR,
            "removeEach($.iterator(), {filter})",
            (c, a) -> removeEach(c.iterator(), a.at(0)))
        .named("iterator.remove")
        .marked(Mark.LINEAR, Mark.ITERATES, Mark.RACES_ONLY);
    collection.spellCommand("clear", "clear()", (c, a) -> c.clear());
  }

  private static void traversals(SpellingTable<Collection<Object>> collection) {
    collection
        .spell("traverse", "drain($.iterator())", (c, a) -> Traversals.drain(c.iterator()))
        .marked(Mark.ITERATES);
    collection
        .spell(
            "traverse",
            "visited(action -> $.forEach(action))",
            (c, a) -> Traversals.visited(c::forEach))
        .plainer("iterator()");
    collection
        .command(READ, Law.TRAVERSAL, "forEach({visitor})", (c, a) -> c.forEach(a.at(0)))
        .inRaces(NOTHING)
        .marked(Mark.LINEAR, Mark.RARE);
  }

  private static boolean removeEach(Iterator<Object> iterator, Predicate<Object> filter) {
    boolean removed = false;
    while (iterator.hasNext()) {
      if (filter.test(iterator.next())) {
        iterator.remove();
        removed = true;
      }
    }
    return removed;
  }

  private static boolean showsKeyObjects(Call call) {
    return call.profile().has(Profile.Habit.KEEPS_KEY_OBJECTS)
        && call.handle().projection() == Projection.KEYS
        && call.store().origin() == Store.Origin.FACTORY
        && call.key(0) instanceof String
        // A user's meaning need not take care which of two equal keys it keeps.
        && Repertoire.of(call.profile()).operations().stream()
            .noneMatch(each -> each.law() == Law.DECLARED_OPERATION);
  }

  private static Terms viewsRefuse(Call call) {
    return call.profile().family().hasValues()
        ? Terms.settled(Law.VIEWS_REFUSE_ADD, Expected.thrown(UnsupportedOperationException.class))
        : Terms.USUAL;
  }

  private static Terms removalTerms(Call call) {
    return switch (call.handle().projection()) {
      case KEYS -> Terms.USUAL;
      case VALUES -> AnyKeyWithValue.terms(call.handle(), call.referenceArguments().object(0));
      case ENTRIES -> Terms.under(Law.REMOVAL_MATCHES_VALUE);
    };
  }

  private static @Nullable Object removeOne(Call call) {
    return call.handle().projection() == Projection.VALUES
        ? AnyKeyWithValue.removal(call.handle(), call.referenceArguments().object(0))
        : call.invokeReference();
  }

  /** List.remove would take a small number for an index. */
  private static String removalSource(Call call, String receiver, VariableNames names) {
    return call.handle().has(Facet.LIST) && call.variant() == Variant.PLAIN
        ? call.operation().source(receiver, place -> Literals.boxed(call.key(0)))
        : Spelling.Writer.fromTemplate(call, receiver, names);
  }
}
