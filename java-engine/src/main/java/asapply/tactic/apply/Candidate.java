package asapply.tactic.apply;

import asapply.tactic.call.Doc;
import asapply.tactic.call.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A solution, with what {@code as_instances} shows of it. */
final class Candidate {
  /** What it took to make the lemma fit, which counts against it beside Rocq's own result. */
  enum Strain {
    NONE,
    /** A constructor's substitution has no effect, so that it would fit any term there. */
    PADDED,
    /** A variable is a term that neither the statement nor a supporting hypothesis shows. */
    INVENTED,
    /** A dependent argument is transported, which puts a cast into the statement. */
    CAST
  }

  final List<Step> steps;
  final Doc description;
  final Remainder remainder;
  final Strain strain;
  private @Nullable Standing standing;

  Candidate(List<Step> steps, Doc description, Remainder remainder, Strain strain) {
    this.steps = steps;
    this.description = description;
    this.remainder = remainder;
    this.strain = strain;
  }

  /** Whether it leaves a variable of the lemma open. */
  boolean shelves() {
    Step last = steps.get(steps.size() - 1);
    return (last instanceof Step.Refine refine && !refine.shelved().isEmpty())
        || (last instanceof Step.Replace replace && !replace.shelved().isEmpty());
  }

  /** Measured only when a comparison needs it. The metas must be as at the start of the call. */
  Standing standing(SupportMeter meter) {
    if (standing == null) {
      standing = meter.moduloLaws(remainder.goals());
    }
    return standing;
  }
}
