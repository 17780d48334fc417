package asapply.offline.adopt;

import asapply.offline.project.Build;
import asapply.offline.project.Toplevel;
import asapply.offline.script.Paragraph;
import asapply.offline.script.Sentence;
import asapply.offline.script.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A file in Rocq's toplevel. Successive versions of a paragraph are run from the first sentence in
 * which they differ, until one is settled.
 */
final class Rehearsal implements AutoCloseable {
  /**
   * What became of the last of some sentences.
   *
   * @param output what Rocq printed, or its error if it refused this sentence or one before it
   */
  record Outcome(boolean accepted, String output, Goals goals) {}

  /** A sentence, and the number of the state before it. */
  private record Taken(String text, int before, Outcome outcome) {}

  static final String OTHER_VARIABLES = "the statement would take other section variables";
  static final String TIMEOUT = "Timeout!";

  private static final List<String> SETTINGS =
      List.of(
          "Set Silent.",
          "Set " + SectionUse.OPTION + ".",
          "Unset Printing Notations.",
          "Set Printing Depth 500.",
          "Set Printing Width 9999.");
  private static final long SPARE_SECONDS = 5;
  private static final long COMMAND_SECONDS = 90;
  private static final int SLOWDOWN = 3;
  private static final long UNHURRIED_SECONDS = 600;

  private final Build build;
  private final String source;
  private final SectionUse original;
  private final List<String> settled = new ArrayList<>(SETTINGS);
  private final List<Taken> current = new ArrayList<>();
  private Toplevel rocq;

  Rehearsal(Build build, String source, SectionUse original) throws IOException {
    this.build = build;
    this.source = source;
    this.original = original;
    rocq = start();
  }

  private Toplevel start() throws IOException {
    Toplevel started = build.open(source);
    for (String sentence : settled) {
      started.send(sentence, UNHURRIED_SECONDS);
    }
    return started;
  }

  /** Runs a sentence of our own for good, and returns Rocq's error if there is one. */
  Optional<String> settle(String sentence) throws IOException {
    keep(0);
    Toplevel.Reply reply = rocq.send(sentence, UNHURRIED_SECONDS);
    if (reply.accepted()) {
      settled.add(sentence);
    }
    return reply.accepted() ? Optional.empty() : Optional.of(error(reply.output()));
  }

  /** Moves past a version of a paragraph for good, or returns Rocq's error. */
  Optional<String> settle(Paragraph paragraph, Version version) throws IOException {
    Outcome outcome = run(paragraph, version, paragraph.last(), false);
    if (!outcome.accepted()) {
      return Optional.of(outcome.output());
    }
    current.stream().map(Taken::text).filter(text -> !text.isEmpty()).forEach(settled::add);
    current.clear();
    return Optional.empty();
  }

  /** Takes a statement on trust, which the build at the end makes up for. */
  boolean admit(Paragraph proof) throws IOException {
    return settle(Version.ORIGINAL.text(proof.sentences().get(0))).isEmpty()
        && settle("Admitted.").isEmpty();
  }

  /** Runs sentences of our own between two paragraphs, and then takes them back. */
  Outcome probe(String... sentences) throws IOException {
    return probe(List.of(sentences), SPARE_SECONDS);
  }

  /** Whether Rocq accepts sentences that may take a while. They are then taken back. */
  boolean accepts(List<String> sentences) throws IOException {
    return probe(sentences, COMMAND_SECONDS).accepted();
  }

  private Outcome probe(List<String> sentences, long seconds) throws IOException {
    Outcome outcome = new Outcome(true, "", Goals.NONE);
    for (int i = 0; i < sentences.size() && outcome.accepted(); i++) {
      // The mark keeps them apart from a proof's own sentences, whose goals are read.
      outcome = take(i, sentences.get(i) + " ", sentences.get(i), seconds, false);
    }
    return outcome;
  }

  /** Runs a version of a proof up to a sentence, and reads the goals after it. */
  Outcome run(Paragraph proof, Version version, int through) throws IOException {
    return run(proof, version, through, true);
  }

  private Outcome run(Paragraph paragraph, Version version, int through, boolean show)
      throws IOException {
    Outcome outcome = new Outcome(true, "", Goals.NONE);
    for (int i = 0; i <= through && outcome.accepted(); i++) {
      Sentence sentence = paragraph.sentences().get(i);
      String text = version.text(sentence);
      // A tactic on a goal that it was not written for may never end.
      long seconds = sentence.isTactic() && show ? allowance(sentence) : 0;
      outcome = take(i, text, text, seconds, show && i < paragraph.last());
    }
    return outcome;
  }

  /** Runs the next sentence of the original proof by another text, which has the same effect. */
  Outcome runAs(Sentence sentence, int position, String text) throws IOException {
    keep(position);
    return take(position, Version.ORIGINAL.text(sentence), text, 2 * allowance(sentence), true);
  }

  private static long allowance(Sentence sentence) {
    return SPARE_SECONDS + SLOWDOWN * sentence.millis() / 1000;
  }

  /** No seconds mean no limit. */
  private Outcome take(int position, String key, String text, long seconds, boolean show)
      throws IOException {
    if (position < current.size() && current.get(position).text().equals(key)) {
      return current.get(position).outcome();
    }
    keep(position);
    int before = rocq.state();
    Outcome outcome;
    try {
      outcome = text.isEmpty() ? current.get(position - 1).outcome() : send(text, seconds, show);
    } catch (IOException ended) {
      restart();
      return new Outcome(false, TIMEOUT, Goals.NONE);
    }
    if (outcome.accepted()) {
      current.add(new Taken(key, before, outcome));
    }
    return outcome;
  }

  private Outcome send(String text, long seconds, boolean show) throws IOException {
    int before = rocq.state();
    String sentence = text.replaceFirst("^par\\s*:", "all:");
    Toplevel.Reply reply =
        seconds == 0
            ? rocq.send(sentence, UNHURRIED_SECONDS)
            : rocq.send("Timeout " + seconds + " " + sentence, SLOWDOWN * seconds);
    if (!reply.accepted()) {
      return new Outcome(false, error(reply.output()), Goals.NONE);
    }
    if (!original.includes(SectionUse.in(reply.output()))) {
      rocq.backTo(before);
      return new Outcome(false, OTHER_VARIABLES, Goals.NONE);
    }
    Goals goals = show ? Goals.in(rocq.send("Show.", UNHURRIED_SECONDS).output()) : Goals.NONE;
    return new Outcome(true, reply.output(), goals);
  }

  private void keep(int count) throws IOException {
    if (count < current.size()) {
      int state = current.get(count).before();
      current.subList(count, current.size()).clear();
      try {
        rocq.backTo(state);
      } catch (IOException lost) {
        restart();
      }
    }
  }

  /** Comes back to the same sentence in a new process. */
  private void restart() throws IOException {
    rocq.close();
    rocq = start();
    for (int i = 0; i < current.size(); i++) {
      Taken taken = current.get(i);
      current.set(i, new Taken(taken.text(), rocq.state(), taken.outcome()));
      if (!taken.text().isEmpty()) {
        rocq.send(taken.text(), UNHURRIED_SECONDS);
      }
    }
  }

  /** Rocq's error on one line, without the place and the context that it prints. */
  static String error(String output) {
    String message = output.substring(Math.max(0, output.indexOf("Error:")));
    return message
        .replaceFirst("(?s)\\R(File \"|The proof of|Warning:).*", "")
        .replaceFirst("(?s)In environment\\R.*?\\R(?=(Unable|The term|Cannot|Found|No) )", "")
        .replaceAll("^Error:|</?(infomsg|warning)>|Tactic failure:", "")
        .replaceAll("\\s+", " ")
        .strip();
  }

  @Override
  public void close() {
    rocq.close();
  }
}
