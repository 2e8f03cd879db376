package dev.lockstep.internal.stress.scenario;

import java.util.List;

/** The operations of the catalog that are raced, each with its part in a race. */
enum Verb {
  PUT("map.put(key,value)", Role.INSERTS),
  PUT_IF_ABSENT("map.putIfAbsent(key,value)", Role.INSERTS),
  PUT_ALL("map.putAll(mappings)", Role.INSERTS),
  COMPUTE_IF_ABSENT("map.computeIfAbsent(key,mapper)", Role.INSERTS),
  COMPUTE("map.compute(key,remapper)", Role.INSERTS),
  MERGE("map.merge(key,value,merger)", Role.INSERTS),
  COMPUTE_IF_PRESENT("map.computeIfPresent(key,remapper)", Role.UPDATES),
  REPLACE("map.replace(key,value)", Role.UPDATES),
  REPLACE_MAPPING("map.replace(key,value,newValue)", Role.UPDATES),
  REMOVE_KEY("map.remove(anyKey)", Role.REMOVES),
  REMOVE_MAPPING("map.remove(anyKey,anyValue)", Role.REMOVES),
  CLEAR_MAP("map.clear()", Role.REMOVES),
  GET("map.get(anyKey)", Role.READS),
  CONTAINS_KEY("map.containsKey(anyKey)", Role.READS),
  MAP_SIZE("map.size()", Role.COUNTS),
  MAP_IS_EMPTY("map.isEmpty()", Role.TESTS_EMPTINESS),
  ITERATE_MAP("map.entrySet.iterator()", Role.TRAVERSES),

  ADD("collection.add(element)", Role.INSERTS),
  ADD_ALL("collection.addAll(elements)", Role.INSERTS),
  REMOVE("collection.remove(anyElement)", Role.REMOVES),
  CLEAR("collection.clear()", Role.REMOVES),
  CONTAINS("collection.contains(anyElement)", Role.READS),
  SIZE("collection.size()", Role.COUNTS),
  IS_EMPTY("collection.isEmpty()", Role.TESTS_EMPTINESS),
  ITERATE("collection.iterator()", Role.TRAVERSES),

  ADD_FIRST("list.add(position,element)", Role.INSERTS),
  SET_FIRST("list.set(index,element)", Role.UPDATES),
  REMOVE_FIRST("list.remove(index)", Role.REMOVES),
  GET_FIRST("list.get(index)", Role.READS),

  OFFER("queue.offer(element)", Role.INSERTS),
  POLL("queue.poll()", Role.REMOVES),
  PEEK("queue.peek()", Role.READS),
  OFFER_FIRST("deque.offerFirst(element)", Role.INSERTS),
  POLL_LAST("deque.pollLast()", Role.REMOVES),
  PEEK_LAST("deque.peekLast()", Role.READS);

  private final String id;
  private final Role role;

  Verb(String id, Role role) {
    this.id = id;
    this.role = role;
  }

  String id() {
    return id;
  }

  Role role() {
    return role;
  }

  Move on(Object... keys) {
    return new Move(this, List.of(keys));
  }
}
