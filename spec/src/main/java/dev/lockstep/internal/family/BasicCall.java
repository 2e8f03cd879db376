package dev.lockstep.internal.family;

import java.util.List;

/** What a basic call is for, with the meanings that will do for it, the best first. */
public enum BasicCall {
  INSERT("put", "add", "prepend"),
  SIZE("size"),
  TRAVERSE("traverse"),
  CONTAINS("contains"),
  GET("get", "get-present"),
  AT("at"),
  REMOVE("poll", "remove", "remove-at", "remove-first", "remove-last");

  @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
  private final List<String> meanings;

  BasicCall(String... meanings) {
    this.meanings = List.of(meanings);
  }

  public List<String> meanings() {
    return meanings;
  }
}
