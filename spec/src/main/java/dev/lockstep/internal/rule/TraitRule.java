package dev.lockstep.internal.rule;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;

/**
 * One trait, or a few that are probed together. Each question but the probe is put only for a
 * subject that holds one of its traits.
 */
abstract class TraitRule {
  final long traits;

  TraitRule(Trait... traits) {
    this.traits = Traits.maskOf(traits);
  }

  /**
   * Notes which of its traits the subject shows. It may build on the rules that are listed earlier.
   */
  abstract void probe(Probing probing);

  /** Those of its traits that change what even a call with plain arguments does or may do. */
  long ofPlainCalls() {
    return 0;
  }

  /** The terms of the call under its traits, given those without them. */
  Terms terms(Call call, Terms usual) {
    return usual;
  }

  /** Whether its traits rule the call's elements out, so that this exception is a fair refusal. */
  boolean permitsRefusal(Call call, Law law, Outcome.Thrown thrown) {
    return false;
  }

  /** Whether its traits explain why the call is not supported. */
  boolean explainsUnsupported(Call call) {
    return false;
  }

  /** Whether storing an element may take out another that the call does not name. */
  boolean displaces(Profile profile) {
    return false;
  }
}
