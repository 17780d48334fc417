package asapply.tactic.call;

import asapply.rocq.kernel.Node;
import java.util.List;

/**
 * Source text that a command has Rocq run. Its terms are printed when its turn comes, so {@code
 * Local.inContext(name, type, null)} stands for what an earlier declaration has made.
 */
public sealed interface Declaration {
  /** Whole sentences, each with its period. */
  record Command(Doc source) implements Declaration {}

  /** A lemma that the command lists. */
  record Lemma(String name, Doc statement, List<Tactic> proof) implements Declaration {}

  /** A definition, or with {@code opaque} a lemma, that is given as a term and is not listed. */
  record Constant(String name, Node type, Node body, boolean opaque) implements Declaration {}

  /** The same request is made again, now that the declarations before it exist. */
  record Again() implements Declaration {}

  /** The second list is declared only if the first fails, which the command then reports. */
  record Either(List<Declaration> first, List<Declaration> second) implements Declaration {}

  /** A line for the command's report. */
  record Note(Doc text) implements Declaration {}

  /**
   * A sentence of a proof, without its period.
   *
   * @param cases if there are any, the tactic must close so many goals, and an error names the case
   */
  record Tactic(Doc source, List<Doc> cases) {
    public static Tactic of(String source) {
      return new Tactic(Doc.of(source), List.of());
    }
  }

  static Result result(List<Declaration> declarations) {
    List<Step> steps = declarations.stream().<Step>map(Step.Declare::new).toList();
    return new Result.Solutions(List.of(steps), false, false);
  }
}
