package dev.lockstep.internal.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The part of a baseline that is about one subject. */
final class Section {
  final Comments heading = new Comments();

  /** By the text of the line, such as {@code trait fail-fast}. */
  final SortedMap<String, Comments> entries = new TreeMap<>();

  void print(String name, StringBuilder out) {
    heading.print("", "subject " + name, out);
    entries.forEach((entry, comments) -> comments.print("  ", entry, out));
  }

  /**
   * Makes these the entries. One that goes and had comments stays as a comment above the heading,
   * so that its comments still make sense.
   */
  void keepOnly(Set<String> wanted) {
    for (Map.Entry<String, Comments> entry : entries.entrySet()) {
      Comments comments = entry.getValue();
      if (!wanted.contains(entry.getKey())
          && !(comments.above.isEmpty() && comments.beside.isEmpty())) {
        List<String> kept = new ArrayList<>(comments.above);
        kept.add(("# gone: " + entry.getKey() + "  " + comments.beside).strip());
        heading.add(kept, "");
      }
    }
    entries.keySet().retainAll(wanted);
    wanted.forEach(entry -> entries.putIfAbsent(entry, new Comments()));
  }
}
