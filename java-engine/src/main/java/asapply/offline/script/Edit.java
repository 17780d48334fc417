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
}
