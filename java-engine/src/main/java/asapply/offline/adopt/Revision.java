package asapply.offline.adopt;

import asapply.offline.script.Edit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A file of the project at {@code root}, as it was read, and disjoint edits to it. */
public record Revision(Path root, Path file, String before, List<Edit> edits) {
  private static final int CONTEXT = 3;
  private static final Pattern LINE = Pattern.compile("[^\n]*\n|[^\n]+");

  /** The old lines from {@code from} up to {@code to}, and those that replace them. */
  private record Replacement(int from, int to, List<String> lines) {}

  public String after() {
    return Edit.apply(before, 0, before.length(), edits);
  }

  /** Where in the old text a line of the new one ends. Lines count from 1. */
  int offsetBefore(int line) {
    int offset = lines(after()).stream().limit(line).mapToInt(String::length).sum() - 1;
    for (Edit edit : edits) {
      if (edit.start() < offset) {
        offset = Math.max(edit.start(), offset + edit.end() - edit.start() - edit.text().length());
      }
    }
    return offset;
  }

  /** A unified diff for {@code patch -p1}. Empty if nothing changes. */
  public String diff() {
    List<String> old = lines(before);
    List<Replacement> all = replacements(old);
    StringBuilder diff = new StringBuilder();
    int growth = 0;
    for (int next = 0; next < all.size(); ) {
      int from = Math.max(0, all.get(next).from() - CONTEXT);
      List<String> hunk = new ArrayList<>();
      int at = from;
      do {
        Replacement replacement = all.get(next++);
        mark(' ', old.subList(at, replacement.from()), hunk);
        mark('-', old.subList(replacement.from(), replacement.to()), hunk);
        mark('+', replacement.lines(), hunk);
        at = replacement.to();
      } while (next < all.size() && all.get(next).from() - at <= 2 * CONTEXT);
      int to = Math.min(old.size(), at + CONTEXT);
      mark(' ', old.subList(at, to), hunk);
      int size = (int) hunk.stream().filter(line -> line.charAt(0) != '-').count();
      diff.append("@@ -" + range(from, to - from) + " +" + range(from + growth, size) + " @@\n");
      hunk.forEach(diff::append);
      growth += size - (to - from);
    }
    return all.isEmpty() ? "" : "--- " + name("a/") + "\n+++ " + name("b/") + "\n" + diff;
  }

  private static String range(int from, int size) {
    return (size == 0 ? from : from + 1) + "," + size;
  }

  /** {@code patch} reads a name up to a space, unless it is quoted. */
  private String name(String side) {
    String name = side + root.relativize(file);
    String escaped = name.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
    return name.matches("[^\\s\"\\\\]*") ? name : '"' + escaped + '"';
  }

  private static void mark(char sign, List<String> lines, List<String> hunk) {
    for (String line : lines) {
      hunk.add(sign + line + (line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n"));
    }
  }

  /** Widens the edits to whole lines, and leaves out those at either end that stay the same. */
  private List<Replacement> replacements(List<String> old) {
    List<Replacement> replacements = new ArrayList<>();
    int line = 0;
    int offset = 0;
    for (int next = 0; next < edits.size(); ) {
      int start = before.lastIndexOf('\n', edits.get(next).start() - 1) + 1;
      int end;
      do {
        int lineBreak = before.indexOf('\n', edits.get(next++).end());
        end = lineBreak < 0 ? before.length() : lineBreak + 1;
      } while (next < edits.size() && edits.get(next).start() <= end);
      int first = next;
      while (first > 0 && edits.get(first - 1).start() >= start) {
        first--;
      }
      List<String> now =
          new ArrayList<>(lines(Edit.apply(before, start, end, edits.subList(first, next))));
      int from = line + lines(before.substring(offset, start)).size();
      line = from + lines(before.substring(start, end)).size();
      offset = end;
      int to = line;
      for (; from < to && !now.isEmpty() && now.get(0).equals(old.get(from)); from++) {
        now.remove(0);
      }
      for (; from < to && !now.isEmpty() && now.get(now.size() - 1).equals(old.get(to - 1)); to--) {
        now.remove(now.size() - 1);
      }
      if (from < to || !now.isEmpty()) {
        if (!replacements.isEmpty() && replacements.get(replacements.size() - 1).to() == from) {
          Replacement adjoining = replacements.remove(replacements.size() - 1);
          from = adjoining.from();
          now.addAll(0, adjoining.lines());
        }
        replacements.add(new Replacement(from, to, now));
      }
    }
    return replacements;
  }

  private static List<String> lines(String text) {
    return LINE.matcher(text).results().map(line -> line.group()).toList();
  }
}
