package asapply.offline.script;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Puts a text in the place of a part of a file. The empty text deletes it. */
public record Edit(int start, int end, String text) {
  /** In order, and without those that overlap an earlier or a longer one. */
  public static List<Edit> disjoint(Collection<Edit> edits) {
    List<Edit> kept = new ArrayList<>();
    Comparator<Edit> order =
        Comparator.comparingInt(Edit::start)
            .thenComparingInt(edit -> edit.end == edit.start ? Integer.MIN_VALUE : -edit.end);
    for (Edit edit : edits.stream().sorted(order).toList()) {
      if (kept.isEmpty() || kept.get(kept.size() - 1).end <= edit.start) {
        kept.add(edit);
      }
    }
    return kept;
  }

  /** A part of the text, with those of the disjoint edits that lie within it. */
  public static String apply(String text, int start, int end, List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int at = start;
    for (Edit edit : edits) {
      if (edit.start >= at && edit.end <= end) {
        result.append(text, at, edit.start).append(edit.text);
        at = edit.end;
      }
    }
    return result.append(text, at, end).toString();
  }

  public boolean covers(int offset) {
    return start <= offset && offset < end;
  }

  /** Widens the deletions among disjoint edits, so that they leave no empty line or stray space. */
  public static List<Edit> tidy(String text, List<Edit> edits) {
    List<Edit> merged = new ArrayList<>();
    for (Edit edit : edits) {
      Edit last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
      if (last != null
          && (last.text + edit.text).isEmpty()
          && spacesFrom(text, last.end) >= edit.start) {
        merged.set(merged.size() - 1, new Edit(last.start, edit.end, ""));
      } else {
        merged.add(edit);
      }
    }
    List<Edit> tidied = new ArrayList<>();
    int floor = 0;
    for (Edit edit : merged) {
      Edit wide = edit.text.isEmpty() ? edit.widened(text) : edit;
      tidied.add(new Edit(Math.max(floor, wide.start), wide.end, wide.text));
      floor = wide.end;
    }
    return tidied;
  }

  private Edit widened(String file) {
    int left = start;
    while (left > 0 && isSpace(file.charAt(left - 1))) {
      left--;
    }
    int right = spacesFrom(file, end);
    int lineBreak = file.startsWith("\r\n", right) ? 2 : file.startsWith("\n", right) ? 1 : 0;
    boolean startsLine = left == 0 || file.charAt(left - 1) == '\n';
    if (lineBreak > 0) {
      return new Edit(left, startsLine ? right + lineBreak : right, "");
    }
    if (right < file.length() && ".;]".indexOf(file.charAt(right)) >= 0) {
      return new Edit(left, end, "");
    }
    return startsLine || left < start ? new Edit(start, right, "") : this;
  }

  private static int spacesFrom(String text, int start) {
    int at = start;
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t';
  }
}
