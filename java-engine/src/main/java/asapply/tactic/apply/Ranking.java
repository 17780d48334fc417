package asapply.tactic.apply;

import asapply.limits.Limits;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Merges the solutions of a lemma's readings. Each reading keeps its own order, and a solution of a
 * later one overtakes only those that hypotheses support strictly less, or if it leaves no goal.
 */
final class Ranking {

  private final Kernel kernel;
  private final SupportMeter meter;
  private final int room;
  private List<Candidate> ranked = new ArrayList<>();
  private int rivals;
  private boolean passedOver;

  /** Only the first {@code room} solutions are wanted. */
  Ranking(Kernel kernel, SupportMeter meter, int room) {
    this.kernel = kernel;
    this.meter = meter;
    this.room = room;
  }

  int room() {
    return room;
  }

  /** Whether a further reading, which exists, could change the wanted solutions at all. */
  boolean isOpen() {
    boolean open = ranked.size() < room || anyWanted(standing -> standing.unsupported() > 0);
    open &= ranked.isEmpty() || rivals++ < Limits.RIVAL_READINGS;
    passedOver |= !open;
    return open;
  }

  /** Whether a reading with these premises could. */
  boolean admits(List<Node> premises) {
    boolean admits = ranked.size() < room || anyWanted(meter.ceiling(premises)::overtakes);
    passedOver |= !admits;
    return admits;
  }

  private boolean anyWanted(Predicate<Standing> test) {
    for (Candidate candidate : best()) {
      if (test.test(candidate.standing(meter))) {
        return true;
      }
    }
    return false;
  }

  void merge(List<Candidate> reading) {
    List<Candidate> merged = new ArrayList<>();
    int next = 0;
    for (Candidate candidate : reading) {
      if (!isKnown(candidate)) {
        while (next < ranked.size()
            && !candidate.standing(meter).overtakes(ranked.get(next).standing(meter))) {
          merged.add(ranked.get(next++));
        }
        merged.add(candidate);
      }
    }
    merged.addAll(ranked.subList(next, ranked.size()));
    ranked = merged;
  }

  private boolean isKnown(Candidate candidate) {
    for (Candidate earlier : ranked) {
      if (earlier.remainder.sameAs(candidate.remainder, kernel)) {
        return true;
      }
    }
    return false;
  }

  List<Candidate> best() {
    return ranked.subList(0, Math.min(room, ranked.size()));
  }

  /** Whether more room may give more solutions. */
  boolean isCutOff() {
    return ranked.size() > room || (passedOver && ranked.size() == room);
  }

  /** Whether some reading was not searched. */
  boolean passedOver() {
    return passedOver;
  }
}
