package dev.lockstep.internal.shrink;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Operation.Result;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * Other ways to write a step: by a plainer operation, on a plainer receiver, or by the basic calls
 * that have its effect. A fault that survives a rewrite belongs to the plainer call.
 */
final class Rewrites {
  /** A rewrite by effect is for set-up, not for a bulk of thousands. */
  private static final int MOST_BY_EFFECT = 200;

  private static final Operation CONTAINS = Catalog.get("collection.contains(anyElement)");

  private static final Operation REMOVE = Catalog.get("collection.remove(anyElement)");

  private final Profile profile;
  private final Step step;
  private final Handle handle;
  private final List<List<Step>> found = new ArrayList<>();

  private Rewrites(Profile profile, Step step, Handle handle) {
    this.profile = profile;
    this.step = step;
    this.handle = handle;
  }

  /** The replacements for the step at that index, the plainest first. */
  static List<List<Step>> of(Replayer replayer, List<Step> steps, int index) {
    Step step = steps.get(index);
    if (step.target() == Step.ROOT && Catalog.isInsertion(step.operation(), replayer.profile())) {
      return List.of();
    }
    ProgramRun run = replayer.run(steps.subList(0, index));
    Handle handle = run.handle(step.target());
    if (handle == null) {
      return List.of();
    }
    Rewrites rewrites = new Rewrites(replayer.profile(), step, handle);
    if (step.operation().effect() != Effect.READ
        && !(handle.has(Facet.WHOLE)
            && isPlainest(step.operation(), replayer.profile().family()))) {
      List<Row> before = handle.store().whole().rows();
      replayer.resume(run, List.of(step));
      rewrites.byEffect(before, handle.store().whole().rows());
    }
    rewrites.byContents(replayer, steps.subList(0, index));
    rewrites.byPlainerArgument();
    rewrites.onAncestors();
    MirrorRewrite.of(step, handle).ifPresent(opposite -> rewrites.found.add(List.of(opposite)));
    rewrites.byPlainerOperation();
    if (step.operation().effect() != Effect.READ && index < steps.size() - 1) {
      rewrites.byAnyInsertion(steps);
    }
    return rewrites.found;
  }

  /** A list that is a queue too has a second pair of basic calls, which add and remove replace. */
  private static boolean isPlainest(Operation operation, Family family) {
    return operation.is(Mark.BASIC) && (family.hasHead() || operation.facet() != Facet.QUEUE);
  }

  private void byEffect(List<Row> before, List<Row> after) {
    if (Math.max(before.size(), after.size()) > MOST_BY_EFFECT) {
      return;
    }
    List<Row> added = new ArrayList<>(after);
    List<Row> removed = new ArrayList<>(before);
    removed.removeIf(added::remove);
    removed.removeIf(
        old ->
            profile.family().hasValues()
                && added.stream().anyMatch(row -> Objects.equals(row.key(), old.key())));
    List<Step> basic = new ArrayList<>();
    int whole = handle.store().whole().id();
    removed.forEach(row -> basic.add(call(whole, Catalog.removal(profile.family()), row)));
    added.forEach(row -> basic.add(call(whole, Catalog.insertion(profile.family()), row)));
    if (!basic.isEmpty()) {
      found.add(basic);
    }
    if (profile.family().hasHead()
        && added.isEmpty()
        && !removed.isEmpty()
        && !step.operation().is(Mark.BASIC)) {
      found.add(removed.stream().map(row -> call(whole, REMOVE, row)).toList());
    }
  }

  private static Step call(int target, Operation operation, Row row) {
    return Step.of(target, operation).withRows(Collections.nCopies(operation.rows(), row));
  }

  /** Where any change will do, as to trip an iterator, an insertion is the one to show. */
  private void byAnyInsertion(List<Step> steps) {
    if (!Catalog.isInsertion(step.operation(), profile)
        && (profile.has(Trait.FAIL_FAST) || profile.has(Trait.SNAPSHOT_ITERATORS))) {
      found.add(List.of(freshInsertion(profile, steps, handle.store().whole())));
    }
  }

  /** Inserts a key that the steps are unlikely to have named, of the type that they use. */
  static Step freshInsertion(Profile profile, List<Step> steps, Handle whole) {
    List<Row> used = steps.stream().flatMap(each -> each.rows().stream()).toList();
    ElementType type =
        profile.keys().stream()
            .filter(each -> used.stream().anyMatch(row -> each.type().isInstance(row.key())))
            .findFirst()
            .orElse(profile.keys().get(0));
    Object value =
        used.stream()
            .map(Row::value)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(profile.values().get(0).nth(0));
    return call(
        whole.id(), Catalog.insertion(profile.family()), Row.of(type.nth(used.size()), value));
  }

  /** Spells out an argument that was made from the receiver's contents. */
  private void byContents(Replayer replayer, List<Step> before) {
    ProgramRun run = replayer.run(before);
    Handle receiver = run.handle(step.target());
    if (receiver == null || !receiver.isContainer() || receiver.size() > MOST_BY_EFFECT) {
      return;
    } else if (step.variant() == Variant.SELF && step.operation().isBulk()) {
      // The rows of a view of values have no keys, and other steps may look theirs up.
      List<Row> held =
          (receiver.projection() == Projection.VALUES ? receiver.store().whole() : receiver).rows();
      found.add(List.of(step.withVariant(Variant.PLAIN).withRows(held)));
      // As the argument, it is asked what it contains.
      held.stream()
          .limit(1)
          .forEach(first -> found.add(List.of(call(step.target(), CONTAINS, first))));
    } else if (step.operation().params().contains(Param.OTHER)
        && receiver.has(Facet.COLLECTION)
        && step.variant() != Variant.FOREIGN) {
      // A set is equal to another by what it contains.
      Row given = step.rows().get(0);
      for (Row held : receiver.rows().stream().limit(3).toList()) {
        found.add(List.of(call(step.target(), CONTAINS, Row.of(held.key(), given.value()))));
        found.add(List.of(call(step.target(), CONTAINS, Row.of(given.key(), held.value()))));
      }
    }
  }

  /** The fault may be there without the failure midway, or already in the argument. */
  private void byPlainerArgument() {
    if (step.variant() == Variant.THROWS_MIDWAY) {
      found.add(List.of(step.withVariant(Variant.ECHO).withOperation(step.operation())));
    } else if (step.variant() == Variant.SAME_CLASS
        && step.operation().isBulk()
        && !step.rows().isEmpty()) {
      int whole = handle.store().whole().id();
      found.add(
          step.rows().stream()
              .map(row -> call(whole, Catalog.insertion(profile.family()), row))
              .toList());
    }
  }

  private void onAncestors() {
    List<Handle> ancestors = new ArrayList<>();
    for (Handle each = handle.parent();
        each != null && handle.isContainer();
        each = each.parent()) {
      ancestors.add(0, each);
    }
    for (Handle ancestor : ancestors) {
      if (ancestor.has(step.operation().facet())) {
        found.add(List.of(step.withTarget(ancestor.id())));
      } else if (ancestor.has(Facet.MAP)) {
        // A view's contains is the map's containsKey or containsValue, and so on.
        Catalog.of(Facet.MAP.bit()).stream()
            .filter(
                other ->
                    other.name().startsWith(step.operation().name())
                        && !other.is(Mark.LOOP)
                        && other.result() == step.operation().result()
                        && other.rows() == step.operation().rows())
            .forEach(
                other -> found.add(List.of(step.withTarget(ancestor.id()).withOperation(other))));
      }
    }
  }

  private void byPlainerOperation() {
    Repertoire.of(handle.store().profile())
        .synonyms(step.operation())
        .forEach(other -> found.add(List.of(step.withOperation(other))));
    for (String signature : step.operation().plainer()) {
      for (Operation other : Catalog.of(handle.facets())) {
        if (other.signature().equals(signature)
            && (other.result() == Result.HANDLE) == (step.operation().result() == Result.HANDLE)) {
          by(other);
        }
      }
    }
  }

  private void by(Operation other) {
    Step same = step.withOperation(other);
    if (step.hasSeries() && !other.isBulk() && step.operation().effect() != Effect.READ) {
      return;
    } else if (other.isBulk() || other.rows() == step.rows().size()) {
      found.add(List.of(same));
    } else if (other.rows() == 0) {
      found.add(List.of(same.withRows(List.of())));
    } else if (step.operation().isBulk() && !step.rows().isEmpty()) {
      found.add(step.rows().stream().map(row -> same.withRows(List.of(row))).toList());
    } else {
      step.rows().forEach(row -> found.add(List.of(same.withRows(List.of(row)))));
    }
  }
}
