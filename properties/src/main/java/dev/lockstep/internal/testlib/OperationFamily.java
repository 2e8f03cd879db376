package dev.lockstep.internal.testlib;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Operations that tend to share their code, and so their faults. */
enum OperationFamily {
  TEXT("toString"),
  HASHING("hashCode"),
  EQUALITY("equals"),
  COPYING("serialize|clone|copy\\w*"),
  REMOVAL("remove\\w*|retainAll|clear|poll\\w*|pop"),
  REPLACEMENT("replace\\w*|set|setValue|sort"),
  COMPUTING("compute\\w*|merge"),
  INSERTION("create|put\\w*|add\\w*|offer\\w*|push"),
  LOOKUP("get\\w*|contains\\w*|indexOf|lastIndexOf|size|isEmpty|peek\\w*|element"),
  NAVIGATION("navigate|(first|last|lower|floor|ceiling|higher|head|tail|sub|descending)\\w*"),
  ARRAYS("toArray"),
  STREAMS("spliterator|\\w*[sS]tream|trySplit|tryAdvance|characteristics|estimateSize"),
  TRAVERSAL(".*");

  private final Pattern methods;

  OperationFamily(String methods) {
    this.methods = Pattern.compile(methods);
  }

  /** By the last word of an operation such as {@code keySet.iterator.remove}. */
  static OperationFamily of(String operation) {
    String method = operation.substring(operation.lastIndexOf('.') + 1);
    return Stream.of(values())
        .filter(family -> family.methods.matcher(method).matches())
        .findFirst()
        .orElseThrow();
  }

  /** Whether nearly every test relies on these, to fill its subject or to read it back. */
  boolean isBasic() {
    return this == INSERTION || this == LOOKUP || this == TRAVERSAL;
  }
}
