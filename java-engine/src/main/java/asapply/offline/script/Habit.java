package asapply.offline.script;

import java.util.stream.Stream;

/** What the first word of a tactic tells of it. What it did, only its goals tell. */
public enum Habit {
  /** Autosubst's own. */
  SIMPLIFIES("asimpl asimpl_fext autosubst"),
  /** Leaves a goal that is convertible with the one before. */
  CONVERTS("cbn simpl cbv lazy unfold fold red hnf symmetry"),
  REWRITES("rewrite erewrite setoid_rewrite autorewrite rewrite_strat replace change cut"),
  /** May add an equation to the context, or rewrite with it. */
  STATES("assert enough have suff suffices"),
  /** Fits a lemma or a hypothesis to the goal. */
  APPLIES(
      "apply eapply exact eexact refine assumption eassumption constructor econstructor"
          + " reflexivity f_equal congr"),
  SEARCHES(
      "auto eauto trivial done easy tauto congruence intuition firstorder sauto hauto qauto"
          + " sfirstorder scongruence fcrush hfcrush ecrush sblast qblast"),
  OTHER(
      "intro intros move split left right exists eexists subst clear revert idtac lia cycle"
          + " shelve admit exfalso contradiction discriminate case elim etransitivity"),
  /** A tactic without arguments that the project or a library defines. */
  OWN("");

  private final String words;

  Habit(String words) {
    this.words = " " + words + " ";
  }

  public static Habit of(ScriptStep atom) {
    Passage text = atom.text;
    boolean unfolds = text.is(0, "rewrite") && text.after(1).matches("(\\s*-?/\\s*([\\w.'=]+))+");
    return unfolds
        ? CONVERTS
        : Stream.of(values())
            .filter(habit -> habit.words.contains(" " + atom.head() + " "))
            .findFirst()
            .orElse(atom.isBare() && !atom.head().startsWith("as_") ? OWN : OTHER);
  }

  /** Whether it may change the goal, or a hypothesis, into one that is equal modulo σ. */
  public static boolean mayReshape(ScriptStep atom) {
    Habit habit = of(atom);
    return habit == SIMPLIFIES
        || habit == REWRITES
        || habit == OWN
        || (habit == STATES && atom.text.has("="));
  }
}
