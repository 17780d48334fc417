package asapply.offline.adopt;

import asapply.offline.project.Build;
import asapply.offline.project.Toplevel;
import asapply.offline.script.Edit;
import asapply.offline.script.Paragraph;
import asapply.offline.script.Sentence;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file in Rocq's toplevel. Successive versions of a paragraph are run from the first sentence in
 * which they differ, until one is settled.
 */
final class Rehearsal implements AutoCloseable {
  /** The position of the sentence that Rocq refused, and its reason. */
  record Objection(int sentence, String reason) {}

  /** A sentence, and the state before it. */
  private record Taken(String text, int before, long seconds) {}

  static final String OTHER_VARIABLES = "the statement would take other section variables";

  private static final long SPARE_SECONDS = 5;
  private static final int SLOWDOWN = 4;
  private static final long UNHURRIED_SECONDS = 600;

  private final Build build;
  private final String source;
  private final SectionUse original;
  private final List<Taken> settled = new ArrayList<>();
  private final List<Taken> current = new ArrayList<>();
  private Toplevel rocq;

  Rehearsal(Build build, String source, SectionUse original) throws IOException {
    this.build = build;
    this.source = source;
    this.original = original;
    rocq = build.open(source);
    settle("Set Silent.");
    settle("Set " + SectionUse.OPTION + ".");
  }

  /** Runs a sentence of our own for good, and returns Rocq's error if there is one. */
  @Nullable String settle(String sentence) throws IOException {
    Toplevel.Reply reply = rocq.send(sentence, UNHURRIED_SECONDS);
    if (reply.accepted()) {
      settled.add(new Taken(sentence, 0, UNHURRIED_SECONDS));
    }
    return reply.accepted() ? null : error(reply.output());
  }

  /** The last version that was run stays. */
  void settle() {
    settled.addAll(current);
    current.clear();
  }

  /** Takes a statement on trust, which the build at the end makes up for. */
  boolean admit(Paragraph proof) throws IOException {
    keep(0);
    return settle(proof.sentences().get(0).text(List.of())) == null && settle("Admitted.") == null;
  }

  /** Runs a paragraph with some disjoint edits. Null if Rocq accepts it. */
  @Nullable Objection run(Paragraph paragraph, List<Edit> edits) throws IOException {
    List<Sentence> sentences = paragraph.sentences();
    for (int i = 0; i < sentences.size(); i++) {
      Sentence sentence = sentences.get(i);
      String text = sentence.text(edits);
      if (i < current.size() && current.get(i).text().equals(text)) {
        continue;
      }
      keep(i);
      long seconds = SPARE_SECONDS + SLOWDOWN * sentence.millis() / 1000;
      boolean last = i == sentences.size() - 1;
      // A tactic on a goal that it was not written for may never end.
      boolean limited = i > 0 && !last && !sentence.isFocusing() && !edits.isEmpty();
      String reason = take(text, limited ? "Timeout " + seconds + " " : "", seconds);
      if (reason != null) {
        return new Objection(i, reason);
      }
    }
    return null;
  }

  private @Nullable String take(String text, String prefix, long seconds) throws IOException {
    Taken taken =
        new Taken(text, rocq.state(), prefix.isEmpty() ? seconds + UNHURRIED_SECONDS : 3 * seconds);
    if (!text.isEmpty()) {
      Toplevel.Reply reply;
      try {
        reply = rocq.send(prefix + text, taken.seconds());
      } catch (IOException ended) {
        restart();
        return "Rocq gave no answer";
      }
      if (!reply.accepted()) {
        return error(reply.output());
      }
      if (!original.includes(SectionUse.in(reply.output()))) {
        rocq.backTo(taken.before());
        return OTHER_VARIABLES;
      }
    }
    current.add(taken);
    return null;
  }

  private void keep(int count) throws IOException {
    if (count < current.size()) {
      rocq.backTo(current.get(count).before());
      current.subList(count, current.size()).clear();
    }
  }

  private void restart() throws IOException {
    rocq.close();
    rocq = build.open(source);
    current.clear();
    for (Taken taken : settled) {
      if (!taken.text().isEmpty()) {
        rocq.send(taken.text(), taken.seconds());
      }
    }
  }

  /** Rocq's error on one line, without the place and the context that it prints. */
  static String error(String output) {
    String message = output.substring(Math.max(0, output.indexOf("Error:")));
    return message
        .replaceFirst("(?s)\\R(File \"|Chars \\d|Warning:).*", "")
        .replaceFirst("(?s)In environment\\R.*?\\R(?=(Unable|The term|Cannot|Found|No) )", "")
        .replaceAll("^Error:|</?(infomsg|warning)>", "")
        .replaceAll("\\s+", " ")
        .strip();
  }

  @Override
  public void close() {
    rocq.close();
  }
}
