package asapply.bridge;

import asapply.tactic.call.Call;
import asapply.tactic.call.Result;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the calls that have a {@code dump} field. No method throws. */
public interface Recorder {
  /**
   * All that the client has said about a call.
   *
   * @param arrival when its line was read, by {@link System#nanoTime}
   */
  record Exchange(Memory memory, Call call, List<Sexp> fields, Questions questions, long arrival) {}

  /** Returns a warning for the user if the call could not be recorded. */
  @Nullable String result(String folder, Exchange exchange, Result result);

  /** Records a call that ended with an {@code error}. */
  void fault(String folder, Exchange exchange, String reason);

  /** Adds to the latest record what Rocq made of its result. */
  void outcome(String word);
}
