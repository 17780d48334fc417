package asapply.offline.analyze;

import asapply.bridge.Faults;
import asapply.bridge.OldClients;
import asapply.bridge.Questions;
import asapply.offline.dump.Answer;
import asapply.offline.dump.DumpRecord;
import asapply.offline.dump.Facts;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.tactic.Tactics;
import asapply.tactic.call.Call;
import asapply.tactic.call.Observer;
import asapply.tactic.call.Result;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs calls against what their records say. A question that was not recorded gets no values. */
final class Repeater {
  /**
   * One run.
   *
   * @param result null after an error
   * @param unrecorded the questions whose missing answers may have had an effect
   */
  record Run(Answer answer, @Nullable Result result, List<String> unrecorded, long micros) {}

  private @Nullable Facts facts;
  private Tactics tactics = new Tactics();

  /** What has been learnt may rest on these. */
  private final Set<String> assumed = new LinkedHashSet<>();

  Run run(DumpRecord entry, Call call, Observer observer) {
    if (entry.facts() != facts
        || assumed.stream().anyMatch(words -> entry.facts().answer(words) != null)) {
      facts = entry.facts();
      tactics = new Tactics();
      assumed.clear();
    }
    Set<String> unrecorded = new LinkedHashSet<>();
    Questions questions =
        new Questions(new HashMap<>(), (words, terms) -> answer(entry, words, terms, unrecorded));
    long start = System.nanoTime();
    Result result = null;
    Answer answer;
    try {
      result = OldClients.run(tactics, call, questions, observer);
      answer = Answer.of(result);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // A syntax may be half learnt.
      facts = null;
      answer = Answer.worded(Answer.Ending.ERROR, Faults.describe(e));
    }
    long micros = (System.nanoTime() - start) / 1000;
    assumed.forEach(words -> unrecorded.add(named(words, entry.facts())));
    return new Run(answer, result, List.copyOf(unrecorded), micros);
  }

  /** Makes the next run independent of the questions that earlier ones had no answer to. */
  void dropAssumptions() {
    if (!assumed.isEmpty()) {
      facts = null;
    }
  }

  private List<Node> answer(
      DumpRecord entry, String words, List<Node> terms, Set<String> unrecorded) {
    List<Node> known = entry.facts().answer(words);
    if (known != null) {
      return known;
    }
    Set<Node> related = new LinkedHashSet<>();
    for (Questions.Told told : entry.told()) {
      if (told.words().equals(words)) {
        if (told.terms().equals(terms)) {
          return told.answer();
        }
        related.addAll(told.answer());
      }
    }
    if (!Questions.isAboutCall(words)) {
      assumed.add(words);
      return List.of();
    }
    unrecorded.add(words + " " + terms);
    // The engine tries each hypothesis, so those with other heads do no harm.
    return words.equals("hypotheses") ? List.copyOf(related) : List.of();
  }

  /** The question with the name of its symbol in place of the number. */
  private static String named(String words, Facts facts) {
    String[] parts = words.split(" ", -1);
    if (parts.length > 1 && parts[1].matches("[0-9]{1,9}")) {
      Symbol symbol = facts.symbol(Integer.parseInt(parts[1]));
      parts[1] = symbol == null ? parts[1] : symbol.name();
    }
    return String.join(" ", parts);
  }
}
