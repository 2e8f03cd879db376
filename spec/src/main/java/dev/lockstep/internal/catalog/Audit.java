package dev.lockstep.internal.catalog;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.rule.IteratorRule;
import dev.lockstep.internal.rule.NullRule;
import dev.lockstep.internal.rule.OrderRule;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.List;

/** The steps that compare a whole store with its reference, and disturb neither. */
public final class Audit {
  /** Looking each element up in a list costs the square of its size. */
  private static final int MOST_SEARCHED = 24;

  /** Of a very large store, one element in so many is looked up. */
  private static final int SAMPLING_GAP = 97;

  private static final Operation SELF_CHECK = Catalog.get("whole.selfCheck(keys)");
  private static final Operation CONTENTS = Catalog.get("whole.contents()");

  private Audit() {}

  /**
   * Lists the steps.
   *
   * @param suspects rows whose keys are looked up too, whether they are present or not
   */
  public static List<Step> of(Store store, List<Row> suspects) {
    Handle whole = store.whole();
    if (store.bounds() != null) {
      return List.of(
          Step.of(whole.id(), SELF_CHECK).withRows(suspects), Step.of(whole.id(), CONTENTS));
    }
    Profile profile = store.profile();
    List<Step> steps = new ArrayList<>(overview(whole));
    Repertoire.of(profile).invariants().forEach(each -> steps.add(Step.of(whole.id(), each)));
    if (!IteratorRule.canTraverse(profile) && profile.family().hasHead()) {
      return steps;
    }
    Operation holds = requireNonNull(Catalog.basic(profile.family(), BasicCall.CONTAINS));
    Operation get = Catalog.basic(profile.family(), BasicCall.GET);
    Operation at = Catalog.basic(profile.family(), BasicCall.AT);
    Operation lookup = get == null || OrderRule.readsReorder(profile) ? holds : get;
    if (profile.family().isKeyed() || store.size() <= MOST_SEARCHED) {
      List<Row> rows = whole.rows();
      for (int i = 0; i < rows.size(); i += rows.size() > Profile.PROBED_SIZE ? SAMPLING_GAP : 1) {
        steps.add(Step.of(whole.id(), lookup, rows.get(i)));
      }
    }
    for (int i = 0; at != null && i < store.size(); i += 1 + i / MOST_SEARCHED) {
      steps.add(Step.of(Step.UNNAMED, whole.id(), at, List.of(), Variant.PLAIN, i));
    }
    for (Row suspect : suspects) {
      if (suspect.key() != null || NullRule.takes(profile, Row.KEY)) {
        steps.add(Step.of(whole.id(), holds, suspect));
      }
    }
    return steps;
  }

  /** The steps that ask a map or a collection for its size, and then for its elements. */
  public static List<Step> overview(Handle container) {
    // A view may be of another family than its subject, as a map's keys are.
    Family family =
        container.has(Facet.WHOLE)
            ? container.store().profile().family()
            : Families.of(container.type());
    Step size = basic(container, family, BasicCall.SIZE);
    return !IteratorRule.canTraverse(container.store().profile())
        ? List.of(size)
        : List.of(size, basic(container, family, BasicCall.TRAVERSE));
  }

  private static Step basic(Handle receiver, Family family, BasicCall job) {
    return Step.of(
        receiver.id(), Repertoire.spelling(receiver, requireNonNull(Catalog.basic(family, job))));
  }
}
