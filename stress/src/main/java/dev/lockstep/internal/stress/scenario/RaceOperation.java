package dev.lockstep.internal.stress.scenario;

import java.util.List;

/** The operations of the catalog that are raced, each with its part in a race. */
enum RaceOperation {
  PUT("map.put(key,value)", CallRole.INSERTS),
  PUT_IF_ABSENT("map.putIfAbsent(key,value)", CallRole.INSERTS),
  PUT_ALL("map.putAll(mappings)", CallRole.INSERTS),
  COMPUTE_IF_ABSENT("map.computeIfAbsent(key,mapper)", CallRole.INSERTS),
  COMPUTE("map.compute(key,remapper)", CallRole.INSERTS),
  MERGE("map.merge(key,value,merger)", CallRole.INSERTS),
  COMPUTE_IF_PRESENT("map.computeIfPresent(key,remapper)", CallRole.UPDATES),
  REPLACE("map.replace(key,value)", CallRole.UPDATES),
  REPLACE_MAPPING("map.replace(key,value,newValue)", CallRole.UPDATES),
  REMOVE_KEY("map.remove(anyKey)", CallRole.REMOVES),
  REMOVE_MAPPING("map.remove(anyKey,anyValue)", CallRole.REMOVES),
  CLEAR_MAP("map.clear()", CallRole.REMOVES),
  GET("map.get(anyKey)", CallRole.READS),
  CONTAINS_KEY("map.containsKey(anyKey)", CallRole.READS),
  MAP_SIZE("map.size()", CallRole.COUNTS),
  MAP_IS_EMPTY("map.isEmpty()", CallRole.TESTS_EMPTINESS),
  ITERATE_MAP("map.entrySet.iterator()", CallRole.TRAVERSES),

  ADD("collection.add(element)", CallRole.INSERTS),
  ADD_ALL("collection.addAll(elements)", CallRole.INSERTS),
  REMOVE("collection.remove(anyElement)", CallRole.REMOVES),
  CLEAR("collection.clear()", CallRole.REMOVES),
  CONTAINS("collection.contains(anyElement)", CallRole.READS),
  SIZE("collection.size()", CallRole.COUNTS),
  IS_EMPTY("collection.isEmpty()", CallRole.TESTS_EMPTINESS),
  ITERATE("collection.iterator()", CallRole.TRAVERSES),

  ADD_FIRST("list.add(position,element)", CallRole.INSERTS),
  SET_FIRST("list.set(index,element)", CallRole.UPDATES),
  REMOVE_FIRST("list.remove(index)", CallRole.REMOVES),
  GET_FIRST("list.get(index)", CallRole.READS),

  OFFER("queue.offer(element)", CallRole.INSERTS),
  POLL("queue.poll()", CallRole.REMOVES),
  PEEK("queue.peek()", CallRole.READS),
  OFFER_FIRST("deque.offerFirst(element)", CallRole.INSERTS),
  POLL_LAST("deque.pollLast()", CallRole.REMOVES),
  PEEK_LAST("deque.peekLast()", CallRole.READS);

  private final String id;
  private final CallRole role;

  RaceOperation(String id, CallRole role) {
    this.id = id;
    this.role = role;
  }

  String id() {
    return id;
  }

  CallRole role() {
    return role;
  }

  CallTemplate on(Object... keys) {
    return new CallTemplate(this, List.of(keys));
  }
}
