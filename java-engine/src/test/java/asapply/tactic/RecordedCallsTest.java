package asapply.tactic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import asapply.bridge.ProtocolException;
import asapply.bridge.Questions;
import asapply.offline.dump.Answer;
import asapply.offline.dump.DumpRecord;
import asapply.rocq.Recorded;
import asapply.rocq.kernel.Node;
import asapply.tactic.call.Call;
import asapply.tactic.call.Observer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The tactics still give the answers that the release recorded for the proofs of
 * tests/release/0.1-second, with no Rocq. Nobody records these again.
 */
class RecordedCallsTest {
  @ParameterizedTest
  @CsvSource({
    "Tactics, REWRITE", "Solutions, INSTANCES", "Namesakes, CONSTRUCTOR", "Plain, APPLY",
    "Quantified, APPLY", "Equations, DESCRIBE", "Inversion, INVERT", "Search, AUTO"
  })
  void answersAsTheReleaseDid(String file, Call.Tactic among) {
    List<DumpRecord> entries = Recorded.entries(getClass().getResourceAsStream(file + ".dump.gz"));
    List<Call.Tactic> repeated = new ArrayList<>();
    for (DumpRecord entry : entries) {
      Questions questions =
          new Questions(new HashMap<>(), (words, terms) -> told(entry, words, terms));
      try {
        Answer answer = Answer.of(new Tactics().run(entry.call(), questions, new Observer() {}));
        assertEquals(shown(entry.answer()), shown(answer), entry.place().toString());
        repeated.add(entry.call().tactic());
      } catch (ProtocolException unrecorded) {
        // A search may now look at a constant whose type the release never asked for.
        assertEquals(Call.Tactic.AUTO, entry.call().tactic(), unrecorded.getMessage());
      }
    }
    assertTrue(repeated.contains(among));
    assertTrue(repeated.size() >= entries.size() - 1);
  }

  private static List<Node> told(DumpRecord entry, String words, List<Node> terms) {
    for (Questions.Told told : entry.told()) {
      if (told.words().equals(words) && told.terms().equals(terms)) {
        return told.answer();
      }
    }
    return Objects.requireNonNullElse(entry.facts().answer(words), List.of());
  }

  /** A release may word its failures anew. */
  private static String shown(Answer answer) {
    return answer.kind() == Answer.Ending.FAILURE ? "failure" : answer.show(Node::toString);
  }
}
