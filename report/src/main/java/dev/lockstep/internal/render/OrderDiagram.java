package dev.lockstep.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two sequences as rows of boxes, with a line from each element to where it ended up. */
record OrderDiagram(int width, List<Box> boxes, List<Link> links, String caption) {
  private static final int MOST = 14;
  private static final int LONGEST_LABEL = 14;
  private static final int LEFT = 76;
  private static final int GAP = 8;

  /** The state is same, moved, or alone if the other row lacks the element. */
  record Box(int x, int y, int size, int middle, String label, String full, String state) {}

  record Link(int from, int to, String state) {}

  /** Null unless both texts hold a list, and the lists differ. */
  static @Nullable OrderDiagram of(String expected, String actual) {
    List<String> top = elements(expected);
    List<String> bottom = elements(actual);
    if (top.isEmpty() || bottom.isEmpty() || top.equals(bottom) || top.size() + bottom.size() < 3) {
      return null;
    }
    int parting = 0;
    while (parting < Math.min(top.size(), bottom.size())
        && top.get(parting).equals(bottom.get(parting))) {
      parting++;
    }
    int length = Math.max(top.size(), bottom.size());
    int start = Math.max(0, Math.min(parting - 2, length - MOST));
    int end = Math.min(length, start + MOST);
    String caption = length > MOST ? "Positions " + start + " to " + (end - 1) + "." : "";
    return draw(top, bottom, start, end, caption);
  }

  private static OrderDiagram draw(
      List<String> top, List<String> bottom, int start, int end, String caption) {
    int[] twins = twins(top, bottom);
    String[] states = new String[bottom.size()];
    Arrays.fill(states, "alone");
    int longest =
        Stream.concat(top.stream(), bottom.stream())
            .mapToInt(each -> label(each).length())
            .max()
            .orElseThrow();
    int size = 18 + 8 * longest;
    List<Box> boxes = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < top.size(); i++) {
      String state = twins[i] < 0 ? "alone" : crosses(twins, i) ? "moved" : "same";
      if (twins[i] >= 0) {
        states[twins[i]] = state;
      }
      if (i >= start && i < end) {
        Box box = box(top.get(i), i - start, 2, size, state);
        boxes.add(box);
        if (twins[i] >= start && twins[i] < end) {
          links.add(new Link(box.middle, box.middle + (twins[i] - i) * (size + GAP), state));
        }
      }
    }
    for (int i = start; i < Math.min(end, bottom.size()); i++) {
      boxes.add(box(bottom.get(i), i - start, 78, size, states[i]));
    }
    return new OrderDiagram(LEFT + (end - start) * (size + GAP), boxes, links, caption);
  }

  private static Box box(String element, int column, int y, int size, String state) {
    int x = LEFT + column * (size + GAP);
    return new Box(x, y, size, x + size / 2, label(element), element, state);
  }

  /** For each element on top, the position of the first equal one below that is free, or -1. */
  private static int[] twins(List<String> top, List<String> bottom) {
    List<@Nullable String> free = new ArrayList<>(bottom);
    int[] twins = new int[top.size()];
    for (int i = 0; i < twins.length; i++) {
      twins[i] = free.indexOf(top.get(i));
      if (twins[i] >= 0) {
        free.set(twins[i], null);
      }
    }
    return twins;
  }

  private static boolean crosses(int[] twins, int one) {
    return IntStream.range(0, twins.length)
        .anyMatch(other -> twins[other] >= 0 && (other < one) != (twins[other] < twins[one]));
  }

  private static String label(String element) {
    return element.codePointCount(0, element.length()) <= LONGEST_LABEL
        ? element
        : element.substring(0, element.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
  }

  /** The elements of the first list in the text; none if there is none, or it was cut short. */
  private static List<String> elements(String text) {
    List<String> elements = new ArrayList<>();
    int depth = 0;
    int start = 0;
    char quote = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (quote != 0) {
        i += letter == '\\' ? 1 : 0;
        quote = letter == quote ? 0 : quote;
      } else if (letter == '"' || (letter == '\'' && depth > 0)) {
        quote = letter;
      } else if (depth == 0 ? letter == '[' || letter == '{' : "[{(".indexOf(letter) >= 0) {
        start = depth++ == 0 ? i + 1 : start;
      } else if (depth == 1 && ",]}".indexOf(letter) >= 0) {
        elements.add(text.substring(start, i).strip());
        start = i + 1;
        if (letter != ',') {
          return elements.contains("") ? List.of() : elements;
        }
      } else if (depth > 1 && "]})".indexOf(letter) >= 0) {
        depth--;
      }
    }
    return List.of();
  }
}
