package dev.lockstep.internal.execution;

import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.oracle.Ruling;
import dev.lockstep.internal.outcome.Outcome;

/** One step that was carried out: what the subject did, and what the oracle made of it. */
public record StepResult(Call call, Outcome outcome, Ruling ruling) {}
