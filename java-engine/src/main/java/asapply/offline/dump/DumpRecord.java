package asapply.offline.dump;

import asapply.bridge.Questions;
import asapply.tactic.call.Call;
import java.util.List;

/**
 * One record: a call to the engine, and all that it takes to repeat it.
 *
 * @param told the answers that hold for this call only
 */
public record DumpRecord(
    Place place,
    Call call,
    List<Questions.Told> told,
    Facts facts,
    Answer answer,
    Outcome outcome,
    long micros) {

  /** Where the tactic stands. An unknown place has an empty name and zeros. */
  public record Place(String file, int line, int column) {}

  /**
   * Whether a later tactic failed, so that Rocq asks for the other solutions. {@code at n} asks for
   * one.
   */
  public boolean backtracks() {
    return call.skip() > 0 && call.limit() > 1;
  }

  /** What Rocq made of the answer. */
  public enum Outcome {
    TAKEN,
    /** Rocq's own tactic succeeded in its place. */
    NATIVE,
    /** No solution passed Rocq's checks. */
    REJECTED
  }
}
