package asapply.offline.adopt;

import asapply.offline.script.Edit;
import asapply.offline.script.Paragraph;
import asapply.offline.script.Proposal;
import java.util.List;

/**
 * What became of a proposal.
 *
 * @param edits empty if it was left out
 * @param reason why it was left out
 */
record Verdict(Paragraph paragraph, Proposal proposal, List<Edit> edits, String reason) {
  static Verdict left(Paragraph paragraph, Proposal proposal, String reason) {
    return new Verdict(paragraph, proposal, List.of(), reason);
  }

  boolean isTaken() {
    return !edits.isEmpty();
  }
}
