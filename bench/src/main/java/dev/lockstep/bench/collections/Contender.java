package dev.lockstep.bench.collections;

import dev.lockstep.collections.ChainedHashMap;
import dev.lockstep.collections.IndexedHashMap;
import dev.lockstep.collections.OrderedHashMap;
import dev.lockstep.collections.StripedHashMap;
import it.unimi.dsi.fastutil.objects.Object2ObjectLinkedOpenHashMap;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.commons.collections4.map.ListOrderedMap;

/** The maps that are measured, each made with its no-argument constructor. */
// Constructor references have no state, and Hashtable is here to be measured.
@SuppressWarnings({"ImmutableEnumChecker", "JdkObsolete"})
public enum Contender {
  ORDERED("OrderedHashMap", OrderedHashMap::new),
  LINKED("LinkedHashMap", LinkedHashMap::new),
  CHAINED("ChainedHashMap", ChainedHashMap::new),
  HASH("HashMap", HashMap::new),
  FASTUTIL("fastutil", Object2ObjectLinkedOpenHashMap::new),
  INDEXED("IndexedHashMap", IndexedHashMap::new),
  LIST_ORDERED("ListOrderedMap", ListOrderedMap::new),
  STRIPED("StripedHashMap", StripedHashMap::new),
  HASHTABLE("Hashtable", Hashtable::new),
  CONCURRENT("ConcurrentHashMap", ConcurrentHashMap::new);

  final String title;
  private final Supplier<Map<Object, Object>> constructor;

  Contender(String title, Supplier<Map<Object, Object>> constructor) {
    this.title = title;
    this.constructor = constructor;
  }

  Map<Object, Object> empty() {
    return constructor.get();
  }

  Map<Object, Object> filledWith(Object[] keys) {
    Map<Object, Object> map = empty();
    for (Object key : keys) {
      map.put(key, key);
    }
    return map;
  }
}
