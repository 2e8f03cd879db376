package dev.lockstep.internal.baseline;

import java.util.ArrayList;
import java.util.List;

/** What the user wrote about one line of a baseline. It moves with the line when that is sorted. */
final class Comments {
  final List<String> above = new ArrayList<>();
  String beside = "";

  /** Adds more, as when a line stands in the file twice. */
  void add(List<String> moreAbove, String moreBeside) {
    above.addAll(moreAbove);
    if (beside.isEmpty()) {
      beside = moreBeside;
    } else if (!moreBeside.isEmpty()) {
      above.add(moreBeside);
    }
  }

  void print(String indent, String line, StringBuilder out) {
    above.forEach(comment -> out.append(indent).append(comment).append('\n'));
    out.append(indent).append(line).append(beside.isEmpty() ? "" : "  " + beside).append('\n');
  }
}
