package asapply.tactic.apply;

import asapply.tactic.call.Doc;
import asapply.tactic.call.Step;
import java.util.List;

/**
 * A solution that can be offered to Rocq.
 *
 * @param description what {@code as_instances} shows of it
 */
record Candidate(
    List<Step> steps, Doc description, Remainder remainder, Merits merits, boolean guessed) {}
