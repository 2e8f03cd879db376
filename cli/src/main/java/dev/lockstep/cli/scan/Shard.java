package dev.lockstep.cli.scan;

import dev.lockstep.report.CannotCheckException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One part of a scan, counted from 1. */
record Shard(int index, int count) {
  private static final Pattern FORM = Pattern.compile("([1-9][0-9]{0,3})/([1-9][0-9]{0,3})");

  static Shard parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches() || Integer.parseInt(form.group(1)) > Integer.parseInt(form.group(2))) {
      throw new CannotCheckException(
          "Cannot read the shard '" + text + "'. Write I/N with I from 1 to N, as in 2/4.");
    }
    return new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
  }

  /** Takes every nth element, because classes with similar names tend to cost the same. */
  <T> List<T> of(List<T> all) {
    return IntStream.iterate(index - 1, i -> i < all.size(), i -> i + count)
        .mapToObj(all::get)
        .toList();
  }
}
