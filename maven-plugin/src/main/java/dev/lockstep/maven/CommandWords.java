package dev.lockstep.maven;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arguments of a command. An option that is not set adds none. */
final class CommandWords {
  private final List<String> words = new ArrayList<>();

  CommandWords(String command) {
    words.add(command);
  }

  CommandWords option(String flag, @Nullable Object value) {
    if (value != null && !value.toString().isBlank()) {
      words.add(flag + "=" + value.toString().strip());
    }
    return this;
  }

  CommandWords each(String flag, Collection<?> values) {
    values.forEach(value -> option(flag, value));
    return this;
  }

  CommandWords word(String word, boolean wanted) {
    if (wanted) {
      words.add(word);
    }
    return this;
  }

  List<String> toList() {
    return List.copyOf(words);
  }
}
