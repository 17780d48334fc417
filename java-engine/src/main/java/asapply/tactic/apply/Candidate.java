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
  private @Nullable Standing standing;

  Candidate(List<Step> steps, Doc description, Remainder remainder) {
    this.steps = steps;
    this.description = description;
    this.remainder = remainder;
  }

  /** Measured only when a comparison needs it. The metas must be as at the start of the call. */
  Standing standing(SupportMeter meter) {
    if (standing == null) {
      standing = meter.moduloLaws(remainder.goals());
    }
    return standing;
  }
}
