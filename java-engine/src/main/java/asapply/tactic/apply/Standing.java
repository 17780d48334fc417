package asapply.tactic.apply;

/** How many of a solution's goals the hypotheses prove, and how many they leave. */
record Standing(int supported, int unsupported) {
  /** Strictly better: hypotheses prove no fewer goals, and at least one, and fewer are left. */
  boolean beats(Standing other) {
    return supported > 0 && supported >= other.supported && unsupported < other.unsupported;
  }

  /** Among the readings of a lemma, one that leaves no goal at all is better too. */
  boolean overtakes(Standing other) {
    return beats(other) || (supported + unsupported == 0 && other.unsupported > 0);
  }
}
