package asapply.rocq.kernel;

/** Ends a call with an ordinary tactic failure. The message is for the user. */
public final class Refusal extends RuntimeException {
  public Refusal(String message) {
    super(message, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
