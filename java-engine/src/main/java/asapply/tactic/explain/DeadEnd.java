package asapply.tactic.explain;

import asapply.rocq.kernel.Metas;
import asapply.rocq.prove.Obstacle;

/** A failure, and the values that the metas in it had. */
public record DeadEnd(TacticFailure failure, Metas.State state) {
  public static final DeadEnd NONE = new DeadEnd(TacticFailure.Plain.NOTHING, new Metas().state());

  /** The one that got further, or else this. */
  public DeadEnd or(DeadEnd other) {
    return other.failure.progress().compareTo(failure.progress()) > 0 ? other : this;
  }

  /** The same, for a failure that has just happened. */
  public DeadEnd or(Obstacle other, Metas metas) {
    return other instanceof TacticFailure met ? or(new DeadEnd(met, metas.state())) : this;
  }
}
