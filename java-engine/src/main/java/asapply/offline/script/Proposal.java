package asapply.offline.script;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A place where an {@code as_} tactic might serve.
 *
 * @param sentence the position in the paragraph of the first sentence that it changes
 * @param what how to name it to the user
 * @param equations how many side goals vanish with it, whose proofs may stand further on
 * @param variants the ways to make the change, best first
 */
public record Proposal(
    Kind kind, int sentence, int offset, String what, int equations, List<List<Edit>> variants) {
  /** What stands there now. */
  public enum Kind {
    /** {@code asimpl} or {@code autosubst}. */
    CALL,
    WORKAROUND
  }

  /** All those of a paragraph, in the order of the text. */
  public static List<Proposal> of(Vernacular file, Paragraph paragraph, Background known) {
    List<Proposal> proposals = new ArrayList<>();
    if (paragraph.isProof() || !file.definesSimplifier()) {
      proposals.addAll(SimplifierCalls.in(paragraph, known.isAutosubst1()));
    }
    if (paragraph.isProof()) {
      proposals.addAll(RestatementUses.in(paragraph, known.restatements));
      proposals.addAll(GoalRewritings.in(paragraph));
    }
    proposals.sort(Comparator.comparingInt(Proposal::offset));
    return proposals;
  }
}
