package asapply.match;

/** The smallest part of an equation that has no solution. */
public record Clash(Reason reason, Equation equation) {
  /** Why the two sides cannot be made equal. */
  public enum Reason {
    CONSTRUCTORS("the constructors differ"),
    VARIABLES("the variables differ"),
    COUNTS("the counts differ"),
    HEADS("they have different heads, and no substitution law relates them"),
    SUBSTITUTIONS("the substitutions differ"),
    UNDER_SHIFT("index 0 cannot come from under a shift"),
    OUT_OF_RANGE("the lemma's substitution cannot produce it"),
    NOT_A_RENAMING("a substitution stands where a renaming is needed"),
    CYCLE("an unknown would have to contain itself");

    private final String text;

    Reason(String text) {
      this.text = text;
    }

    public String text() {
      return text;
    }
  }
}
