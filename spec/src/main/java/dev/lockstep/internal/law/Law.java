package dev.lockstep.internal.law;

import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.report.Level;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A rule, with the Javadoc that it rests on. Ids are stored in baselines: never rename one. */
public enum Law {
  SIZE(contract("The size is the number of elements held", "Collection.size, Map.size")),
  LOOKUP(
      contract(
          "A query finds exactly what was put in and not taken out",
          "Map.get, Collection.contains")),
  INSERTION(
      contract(
          "An insertion stores its element, once per equal key, and reports what was there",
          "Map.put, Collection.add")),
  REMOVAL(
      contract(
          "A removal takes out what it names, nothing else, and says what it did",
          "Map.remove, Collection.remove")),
  REMOVAL_MATCHES_VALUE(
      contract(
          "Removing an entry must match its value as well as its key",
          "Set.remove, Map.Entry.equals")),
  REPLACEMENT(
      contract(
          "A replacement changes only what it names, and only on its condition",
          "Map.replace, List.set")),
  COMPUTE(
      contract(
          "A function runs only when it is needed, its result decides the mapping, and its exception leaves the mapping alone",
          "Map.compute, Map.merge")),
  TRAVERSAL(
      contract(
          "Every way to traverse yields each element exactly once",
          "Iterable.forEach, Collection.toArray")),
  ARRAYS(
      contract(
          "toArray fills the array that it is given if that has room, and otherwise makes a new one, of that type or of Object",
          "Collection.toArray")),
  ITERATOR(
      contract(
          "An iterator yields each element once, says when it is done, and changes only the element that it last gave",
          "Iterator, ListIterator")),
  SPLITERATOR(
      contract(
          "A spliterator's parts cover each element once, and what it reports of itself is true",
          "Spliterator")),
  ENTRY(
      contract("An entry shows its mapping, and setValue writes through to the map", "Map.Entry")),
  LIVE_VIEWS(
      contract(
          "A view shows later changes to the collection behind it", "Map.keySet, List.subList")),
  EQUALITY(
      contract(
          "Equality follows the contents, ignores order except in a list, and never throws",
          "Map.equals, Set.equals, List.equals")),
  HASH_CODE(
      contract(
          "The hash code follows the interface's formula",
          "Map.hashCode, Set.hashCode, List.hashCode")),
  COPY(
      contract(
          "A copy has the same contents and shares no state with its original",
          "Object.clone, Serializable, Collection")),
  REFUSAL_CHANGES_NOTHING(
      contract(
          "A call that refuses an element leaves the contents as they were",
          "Collection.add, Map.put")),
  CONSISTENT_AFTER_FAILURE(
      contract(
          "After a call that fails midway, the size, traversals and lookups still agree, and nothing has changed that the call did not name",
          "Collection.size, Collection.addAll, Collection.removeIf")),
  ARGUMENT_UNCHANGED(
      contract(
          "A collection or map that is passed in is read, and left as it was",
          "Collection.addAll, Map.putAll, Object.equals")),
  READS_CHANGE_NOTHING(contract("A query leaves the contents as they were", "Collection, Map")),
  POSITION(
      contract(
          "Elements stand in their sequence, and an index outside it is refused",
          "List, Deque, Stack")),
  QUEUE_HEAD(
      contract(
          "The head is an element of the queue, and an empty queue has none",
          "Queue.poll, Queue.element")),
  DRAIN(
      contract(
          "Draining moves elements out of the queue, no more than asked for, and returns their number",
          "BlockingQueue.drainTo")),
  TRANSFER(
      contract(
          "With no consumer waiting, a transfer hands nothing over and leaves nothing in the queue",
          "TransferQueue.tryTransfer, TransferQueue.transfer")),
  SORTED_ORDER(
      contract(
          "A sorted collection is traversed in its comparator's order", "SortedMap, SortedSet")),
  NAVIGATION(
      contract(
          "Navigation finds the nearest key in the comparator's order",
          "NavigableMap, NavigableSet")),
  RANGE(
      contract(
          "A range view needs bounds in order, and refuses keys outside them",
          "SortedMap.subMap, SortedSet.subSet")),
  ENDS(
      contract(
          "Operations on the first and last element agree with the order of traversal",
          "Deque, SequencedCollection, SequencedMap")),
  INDEXED_ORDER(
      contract(
          "In an ordered map or set, access by position agrees with the order of traversal, and a move puts its entry where it says",
          "List.get, SequencedMap.putFirst")),
  UPKEEP(
      contract(
          "A call that only tunes the capacity leaves the contents as they were",
          "ArrayList.trimToSize, ArrayList.ensureCapacity")),
  PERSISTENCE(
      contract(
          "An update of a persistent collection, or of a builder that it gave, leaves every earlier version as it was",
          "Collection, unmodifiable collections")),
  DECLARED_OPERATION(
      contract(
          "An operation that a test declares does to the subject what its meaning does to the reference",
          "Lockstep.query, Lockstep.change")),
  INVARIANT(
      contract("An invariant that a test declares holds between calls", "Lockstep.invariant")),
  NO_CRASH(
      contract(
          "Given elements, collections or functions, a method returns or refuses on purpose; it does not crash",
          "Collection, Map")),
  SELF_AGREEMENT(
      contract(
          "After any call, the collection and any that the call returns agree with themselves in size, traversal and lookups",
          "Collection.size, Collection.iterator, Collection.contains")),
  KEEPS_ELEMENTS(
      contract(
          "A method whose name says that it sorts, reverses, shuffles or tunes the capacity keeps the elements",
          "List.sort, Collections.shuffle, ArrayList.trimToSize")),
  TERMINATES(contract("A call returns or throws: it does not run for ever", "Collection, Map")),
  SPARES_THE_JVM(
      contract(
          "A call on a small collection does not end the JVM or exhaust its stack or heap",
          "Collection, Map")),

  NULL_KEYS(
      trait(
          Trait.NULL_KEYS,
          "Where null is a permitted key or element, no operation refuses it",
          "HashMap, Collection.add")),
  NULL_VALUES(
      trait(
          Trait.NULL_VALUES,
          "Where null is a permitted value, no operation refuses it",
          "HashMap, Map.put")),
  INSERTION_ORDER(
      trait(
          Trait.INSERTION_ORDER,
          "Every way to traverse follows the order of insertion",
          "LinkedHashMap, LinkedHashSet")),
  REINSERTION(
      trait(
          Trait.INSERTION_ORDER,
          "Inserting a key that is present leaves it in its place",
          "LinkedHashMap, LinkedHashSet")),
  ACCESS_ORDER(
      trait(
          Trait.ACCESS_ORDER,
          "Using an entry through the map moves it last, and nothing else does",
          "LinkedHashMap")),
  EVICTION(
      trait(
          Trait.EVICTS_ELDEST,
          "When a new key overfills the collection, the eldest goes, and only then",
          "LinkedHashMap.removeEldestEntry")),
  CAPACITY(
      trait(
          Trait.CAPACITY,
          "A bounded collection takes elements up to its capacity and refuses more",
          "Queue.offer, Collection.add")),
  FAIL_FAST(
      trait(
          Trait.FAIL_FAST,
          "After a structural change that was not its own, an iterator throws ConcurrentModificationException",
          "HashMap, ArrayList")),
  FAIL_FAST_ONLY_ON_CHANGE(
      trait(
          Trait.FAIL_FAST,
          "Replacing a value, or a call that changes nothing, does not disturb an iterator",
          "HashMap, ArrayList")),
  LATE_BINDING(
      trait(
          Trait.LATE_BINDING,
          "A spliterator covers the contents at its first use, not at its creation",
          "HashSet.spliterator, Spliterator")),
  WEAKLY_CONSISTENT(
      trait(
          Trait.WEAKLY_CONSISTENT,
          "A traversal survives changes, and yields every element that stayed exactly once",
          "java.util.concurrent")),
  SNAPSHOT(
      trait(
          Trait.SNAPSHOT_ITERATORS,
          "An iterator shows the contents at its creation, whatever changes later",
          "CopyOnWriteArrayList")),
  FIFO(trait(Trait.FIFO, "The head of the queue is its oldest element", "Queue")),
  LIFO(
      trait(
          Trait.LIFO,
          "The head of the queue is its newest element",
          "Queue, Collections.asLifoQueue")),
  PRIORITY(trait(Trait.PRIORITY, "The head of the queue is its least element", "PriorityQueue")),
  UNIQUE_VALUES(
      trait(
          Trait.UNIQUE_VALUES,
          "A value that another key has is refused, or takes that key's place",
          "Map.put")),
  UNIQUE_ELEMENTS(
      trait(
          Trait.UNIQUE_ELEMENTS,
          "Adding an element that is present changes nothing",
          "Collection.add")),
  IDENTITY(
      trait(
          Trait.IDENTITY,
          "An equal object that is not the same object is another key",
          "IdentityHashMap")),
  CASE_INSENSITIVE(
      trait(
          Trait.CASE_INSENSITIVE,
          "A key is found whatever its case",
          "String.CASE_INSENSITIVE_ORDER")),
  UNMODIFIABLE(
      trait(
          Trait.UNMODIFIABLE,
          "Nothing changes an unmodifiable collection, not even through a view",
          "Collection, unmodifiable collections")),
  FIXED_SIZE(
      trait(
          Trait.FIXED_SIZE,
          "Nothing changes the size of a fixed-size collection",
          "Arrays.asList")),
  CONSTANT_LOOKUP(
      trait(
          Trait.CONSTANT_LOOKUP,
          "With well-spread hashes, the work of a lookup does not grow with the size",
          "HashMap")),
  LOGARITHMIC_LOOKUP(
      trait(
          Trait.LOGARITHMIC_LOOKUP,
          "The comparisons of a sorted lookup grow with the logarithm of the size",
          "TreeMap")),
  LOGARITHMIC_COLLISIONS(
      trait(
          Trait.LOGARITHMIC_COLLISIONS,
          "Comparable keys with one hash code do not make lookups linear",
          "HashMap")),
  RETENTION(
      trait(
          Trait.RELEASES_REMOVED,
          "Keys and values that were removed become unreachable",
          "Map.remove, Collection.remove")),
  COST_GROWTH(
      convention(
          "A call that needs no search, or only a hashed or sorted one, does not work in step with the size",
          "HashMap, TreeMap, ArrayList, ArrayDeque")),
  COST_AFTER_DRAIN(
      convention(
          "Such a call is no dearer for entries that have left; only a traversal without an order may pay for the capacity",
          "HashMap, LinkedHashMap")),

  OPTIONAL_OPERATION(
      convention(
          "A collection that can be changed supports the optional operations; refusing one is legal, but odd",
          "Collection, optional operations")),
  NEEDLESS_REFUSAL(
      convention(
          "A collection that promises to be like a JDK class takes every element, and answers every query, that this class does",
          "Collection, restrictions on elements")),
  INFERRED_LICENCE(
      convention(
          "A collection keeps all that it is given, unless a limit is declared",
          "Collection.add, Map.put")),
  CONSISTENT_REFUSAL(
      convention(
          "An element that is refused is refused by every way in", "Collection.add, Map.put")),
  FIRST_KEY_KEPT(
      convention("Inserting an equal key keeps the key object that was there", "Set.add, Map.put")),
  VIEWS_REFUSE_ADD(convention("The views of a map do not support add", "Map.keySet, Map.entrySet")),
  NULL_ARGUMENT(
      convention(
          "A null function, collection or merge value gets NullPointerException",
          "Map.merge, Collection.removeAll")),
  CASE_FOLDING(
      convention(
          "A collection that ignores case does so beyond ASCII too, and takes both small sigmas for one letter",
          "String.equalsIgnoreCase")),
  SELF_ARGUMENT(
      convention(
          "A bulk operation can be given the collection itself",
          "Collection.removeAll, Map.putAll")),
  CALLBACKS_DETECTED(
      convention(
          "A fail-fast collection throws ConcurrentModificationException when a callback changes it",
          "HashMap.compute, Map.forEach")),
  NESTED_RANGE(
      convention(
          "A range of a range view is refused if it reaches outside that view",
          "SortedMap.subMap")),
  NESTED_SUBLIST(
      convention(
          "A sublist keeps up with changes made through a sublist of its own", "List.subList")),
  SPLITERATOR_REPORTS(
      convention(
          "A spliterator reports ORDERED where there is an order, and DISTINCT for a set",
          "List.spliterator, Set.spliterator")),
  CONSTRUCTOR_ARGUMENTS(
      convention(
          "A constructor refuses a negative capacity, and a load factor that is not a positive number",
          "HashMap")),
  EQUALS_STRANGERS(
      convention(
          "Comparing with a collection of other keys gives false, even if that one throws when asked",
          "AbstractMap.equals, Map.equals")),
  SEQUENCED_NAMES(
      convention(
          "Methods with the names of the sequenced ones do what those do", "SequencedCollection")),
  SEPARATE_ENTRIES(
      convention(
          "An array of entries holds one for each mapping, even if the iterator reuses one object",
          "Collection.toArray, Map.Entry")),
  TO_STRING(
      convention(
          "The text lists the contents as the JDK's collections do",
          "AbstractCollection.toString, AbstractMap.toString"));

  private final boolean convention;
  private final @Nullable Trait trait;
  private final String rule;

  private record Basis(boolean convention, @Nullable Trait trait, String rule, String javadoc) {}

  Law(Basis basis) {
    this.convention = basis.convention;
    this.trait = basis.trait;
    this.rule = basis.rule + " (" + basis.javadoc + ").";
  }

  private static Basis contract(String rule, String javadoc) {
    return new Basis(false, null, rule, javadoc);
  }

  private static Basis trait(Trait trait, String rule, String javadoc) {
    return new Basis(false, trait, rule, javadoc);
  }

  private static Basis convention(String rule, String javadoc) {
    return new Basis(true, null, rule, javadoc);
  }

  public static Optional<Law> find(String id) {
    return Stream.of(values()).filter(law -> law.id().equals(id)).findAny();
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** One sentence, ending with the Javadoc that it rests on. */
  public String rule() {
    return rule;
  }

  /** The trait that this law enforces, if any. */
  public @Nullable Trait trait() {
    return trait;
  }

  /** A convention gives a note, or breaks a promise if the {@code like} class keeps it. */
  public boolean isConvention() {
    return convention;
  }

  /** Whether an interface's Javadoc demands it of every subject. */
  public boolean isContract() {
    return trait == null && !convention;
  }

  public Level level(Traits traits) {
    if (trait != null) {
      return traits.promises(trait) ? Level.PROMISE : Level.NOTE;
    }
    return convention ? Level.NOTE : Level.CONTRACT;
  }
}
