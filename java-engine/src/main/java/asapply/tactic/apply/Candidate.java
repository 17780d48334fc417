package asapply.tactic.apply;

import asapply.tactic.call.Doc;
import asapply.tactic.call.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A solution, with what {@code as_instances} shows of it. */
final class Candidate {
  final List<Step> steps;
  final Doc description;
  final Remainder remainder;

  /** Whether it is a constructor that fits by a substitution which has no effect. */
  final boolean padded;

  private @Nullable Standing standing;

  Candidate(List<Step> steps, Doc description, Remainder remainder, boolean padded) {
    this.steps = steps;
    this.description = description;
    this.remainder = remainder;
    this.padded = padded;
  }

  /** Measured only when a comparison needs it. The metas must be as at the start of the call. */
  Standing standing(SupportMeter meter) {
    if (standing == null) {
      standing = meter.moduloLaws(remainder.goals());
    }
    return standing;
  }
}
