package dev.lockstep.internal.cost;

import dev.lockstep.internal.law.Law;
import dev.lockstep.report.Finding;
import java.util.List;

/** A measurement that has been tried on a subject, and can be taken. */
interface CostCheck {
  List<Law> laws();

  List<Finding> check();
}
