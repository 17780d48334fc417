package asapply.offline.script;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a version of a paragraph as a person would have edited it. Comments stay. */
public final class Layout {
  private Layout() {}

  /** Disjoint, and in order. */
  public static List<Edit> edits(Paragraph paragraph, Version version) {
    List<Sentence> sentences = paragraph.sentences();
    String source = sentences.get(0).whole.source();
    int[] shifts = shifts(paragraph, version);
    List<Edit> edits = new ArrayList<>();
    List<String> gaps = new ArrayList<>();
    Sentence previous = sentences.get(0);
    for (int i = 0; i < sentences.size(); i++) {
      Sentence sentence = sentences.get(i);
      String text = version.text(sentence);
      if (i > 0) {
        gaps.add(
            outdent(source.substring(sentences.get(i - 1).end(), sentence.start()), shifts[i]));
      }
      String lost =
          sentence.whole.comments().stream()
              .filter(comment -> !text.contains(comment))
              .map(comment -> " " + comment)
              .collect(Collectors.joining());
      if (text.isEmpty()) {
        if (!lost.isEmpty()) {
          gaps.add(gaps.remove(gaps.size() - 1) + lost.strip() + " ");
        }
        continue;
      }
      if (i > 0) {
        edits.add(new Edit(previous.end(), sentence.start(), gap(previous, gaps, sentence)));
      }
      edits.add(new Edit(sentence.start(), sentence.end(), outdent(text, shifts[i]) + lost));
      gaps.clear();
      previous = sentence;
    }
    edits.removeIf(edit -> edit.text().equals(source.substring(edit.start(), edit.end())));
    return edits;
  }

  /** How far the lines of each sentence move left, because a bullet or a brace has gone. */
  private static int[] shifts(Paragraph paragraph, Version version) {
    List<Sentence> sentences = paragraph.sentences();
    int[] shifts = new int[sentences.size()];
    for (int i = 0; i < paragraph.last(); i++) {
      Sentence opener = sentences.get(i);
      if (opener.isFocusing() && version.dropped().contains(opener)) {
        int width = Math.max(0, column(sentences.get(i + 1)) - column(opener));
        for (int inner = paragraph.endOfBlock(i); inner > i; inner--) {
          shifts[inner] += width;
        }
      }
    }
    return shifts;
  }

  private static int column(Sentence sentence) {
    return sentence.start() - sentence.whole.source().lastIndexOf('\n', sentence.start());
  }

  private static String outdent(String text, int width) {
    return text.replaceAll("\n {0," + width + "}", "\n");
  }

  private static long breaks(String gap) {
    return gap.chars().filter(c -> c == '\n').count();
  }

  /** What stands between two sentences, once those between them have gone. */
  private static String gap(Sentence before, List<String> gaps, Sentence after) {
    String first = gaps.get(0);
    String last = gaps.get(gaps.size() - 1);
    if (gaps.size() == 1) {
      return first;
    }
    String space;
    if (before.isBullet() || before.opensBrace()) {
      space = first;
    } else if (after.isFocusing() && !after.opensBrace()) {
      space = last;
    } else {
      space = gaps.stream().reduce(last, (a, b) -> breaks(b) >= breaks(a) ? b : a);
    }
    if (gaps.stream().allMatch(String::isBlank)) {
      return space;
    }
    List<String> comments = gaps.stream().filter(gap -> !gap.isBlank()).toList();
    String end = space.substring(space.stripTrailing().length());
    return comments.stream().map(String::stripTrailing).collect(Collectors.joining())
        + (end.isEmpty() ? " " : end);
  }
}
