package asapply.offline.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import asapply.offline.dump.RunningSentence;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Rocq file, cut into paragraphs where Rocq's option {@code -time} ends its sentences. */
public final class Vernacular {
  public static final String REQUIRE = "From AsApply Require Import AsApply.";

  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final Set<String> CLOSERS = Set.of("Qed", "Defined", "Admitted", "Abort", "Save");
  private static final Set<String> OPENERS =
      Set.of(
          ("Goal Example Definition Fixpoint CoFixpoint Instance Let Next Obligation Add Function"
                  + " Equations Derive Canonical Coercion Final")
              .split(" "));

  private final String text;
  private final List<Paragraph> paragraphs = new ArrayList<>();

  /** {@code timing} is what the compiler printed for the text. */
  public Vernacular(String text, String timing) {
    this.text = text;
    List<Sentence> sentences = sentences(timing);
    Deque<String> sections = new ArrayDeque<>();
    for (int i = 0; i < sentences.size(); ) {
      int end = endOfProof(sentences, i);
      Passage command = sentences.get(i).command();
      if (command.is(0, "Section")) {
        sections.push(command.word(1));
      } else if (command.is(0, "End")) {
        sections.poll();
      }
      paragraphs.add(new Paragraph(sentences.subList(i, end + 1), !sections.isEmpty()));
      i = end + 1;
    }
  }

  /** Rocq counts bytes after a byte-order mark, and reports some sentences twice. */
  private List<Sentence> sentences(String timing) {
    int at = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    byte[] bytes = text.substring(at).getBytes(UTF_8);
    List<Sentence> sentences = new ArrayList<>();
    int read = 0;
    for (Matcher timed = RunningSentence.TIMED.matcher(timing); timed.find(); ) {
      int end = Integer.parseInt(timed.group(2));
      if (Integer.parseInt(timed.group(1)) >= read && end > read && end <= bytes.length) {
        int next = at + new String(bytes, read, end - read, UTF_8).length();
        Passage passage = new Passage(text, Lexeme.all(text, at, next));
        // It does not report the commands that go back.
        while (passage.is(0, "Restart", "Undo") && passage.find(".") + 1 < passage.size()) {
          sentences.add(new Sentence(passage.slice(0, passage.find(".") + 1), 0));
          passage = passage.from(passage.find(".") + 1);
        }
        if (passage.size() > 0) {
          sentences.add(new Sentence(passage, (long) (1000 * Double.parseDouble(timed.group(3)))));
        }
        at = next;
        read = end;
      }
    }
    return sentences;
  }

  private static int endOfProof(List<Sentence> sentences, int start) {
    if (opens(sentences.get(start))) {
      for (int i = start + 1; i < sentences.size() && !opens(sentences.get(i)); i++) {
        if (CLOSERS.contains(sentences.get(i).keyword())) {
          return i;
        }
      }
    }
    return start;
  }

  private static boolean opens(Sentence sentence) {
    return OPENERS.contains(sentence.keyword()) || Paragraph.THEOREMS.contains(sentence.keyword());
  }

  public String text() {
    return text;
  }

  public List<Paragraph> paragraphs() {
    return paragraphs;
  }

  public int line(int offset) {
    return 1 + (int) text.substring(0, offset).chars().filter(c -> c == '\n').count();
  }

  /** Whether the file belongs to Autosubst or to its output, whose tactics must stay. */
  public boolean definesSimplifier() {
    return paragraphs.stream()
        .map(paragraph -> paragraph.sentences().get(0).command())
        .anyMatch(command -> command.is(0, "Ltac") && command.is(1, "asimpl", "autosubst"));
  }

  /** The number of paragraphs that precede the tactics' {@code Require}: the leading imports. */
  public int imports() {
    int count = 0;
    for (int i = 0; i < paragraphs.size(); i++) {
      Passage command = paragraphs.get(i).sentences().get(0).command();
      if (command.is(0, "Require", "From")) {
        count = i + 1;
      } else if (!command.is(0, "Import", "Export", "Set", "Unset", "Open")) {
        break;
      }
    }
    return count;
  }

  /** Adds the {@code Require}, unless the leading imports have it. */
  public List<Edit> require() {
    int count = imports();
    for (Paragraph paragraph : paragraphs.subList(0, count)) {
      List<String> words = paragraph.sentences().get(0).body().words();
      if (String.join(" ", words).matches("From AsApply Require (Im|Ex)port .*\\bAsApply\\b.*")) {
        return List.of();
      }
    }
    if (count == 0) {
      int start = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
      return List.of(new Edit(start, start, REQUIRE + lineBreak()));
    }
    return List.of(lineAfter(paragraphs.get(count - 1), REQUIRE));
  }

  /** Adds a command after a paragraph, on a line of its own if the paragraph ends one. */
  public Edit lineAfter(Paragraph paragraph, String command) {
    int end = paragraph.end();
    String before =
        text.substring(text.lastIndexOf('\n', paragraph.start()) + 1, paragraph.start());
    String indentation = before.isBlank() ? before : "";
    Matcher rest =
        Pattern.compile("[ \t]*(\\(\\*[^*\"\r\n]*\\*\\)[ \t]*)?(?=\r?\n)")
            .matcher(text)
            .region(end, text.length());
    return rest.lookingAt()
        ? new Edit(rest.end(), rest.end(), lineBreak() + indentation + command)
        : new Edit(end, end, " " + command);
  }

  private String lineBreak() {
    return text.contains("\r\n") ? "\r\n" : "\n";
  }

  /** Removes a paragraph, with the comment that leads to it and the space after it. */
  public Edit without(Paragraph paragraph) {
    int at = paragraphs.indexOf(paragraph);
    int previous = at == 0 ? 0 : paragraphs.get(at - 1).end();
    Matcher heading =
        Pattern.compile(
                "(?<=\n)[ \t]*(\\(\\*((?!\\*\\)|\\(\\*)[^\"])*+\\*\\)[ \t]*\r?\n[ \t]*)?\\z")
            .matcher(text)
            .region(previous, paragraph.start());
    Matcher space =
        Pattern.compile("\\s*\n|[ \t]*").matcher(text).region(paragraph.end(), text.length());
    int start = heading.find() ? heading.start() : paragraph.start();
    int end = space.lookingAt() ? space.end() : paragraph.end();
    boolean blankAfter = text.substring(paragraph.end(), end).lines().count() > 1;
    boolean blankBefore = text.startsWith(lineBreak().repeat(2), start - 2 * lineBreak().length());
    return new Edit(blankBefore && !blankAfter ? start - lineBreak().length() : start, end, "");
  }
}
