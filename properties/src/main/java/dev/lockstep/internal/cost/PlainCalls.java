package dev.lockstep.internal.cost;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.subject.Family;

/** The calls of java.util that the cost laws make, as the subject's family spells them. */
record PlainCalls(Family family) {
  Operation basic(BasicCall job) {
    return requireNonNull(Catalog.basic(family, job));
  }

  /** A method that each family has on the interface that gives its size, such as clear(). */
  Operation common(String signature) {
    return Catalog.get(basic(BasicCall.SIZE).id().replace("size()", signature));
  }

  /** The removal that costs least. For a sequence it takes the last index, and not a key. */
  Operation cheapRemoval() {
    return family.isSequence() ? Catalog.get("list.remove(index)") : basic(BasicCall.REMOVE);
  }

  /** The Java for the collection of the subject's keys. */
  String keys() {
    return family.name() + (family.hasValues() ? ".keySet()" : "");
  }

  /** What findings call a method of that collection. */
  String onKeys(String method) {
    return (family.hasValues() ? "keySet." : "") + method;
  }

  /** Arguments that the operation does not take are ignored. */
  static void make(Operation operation, Object instance, Object... arguments) {
    Object unused = operation.apply(instance, Arguments.of(arguments));
  }
}
