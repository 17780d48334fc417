package asapply.tactic.apply;

import asapply.limits.Limits;
import asapply.match.Outcome;
import asapply.match.Outcome.End;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Attempt;
import asapply.rocq.prove.Obstacle;
import asapply.tactic.apply.Merits.Trait;
import asapply.tactic.call.Call;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Result;
import asapply.tactic.explain.DeadEnd;
import asapply.tactic.explain.FailureWording;
import asapply.tactic.explain.SolutionWording;
import asapply.tactic.solve.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The candidates of a call, in their {@link Order}, as far as the call asks for them. The namesake
 * is enumerated first, then the lemmas one after the other, and within each its readings.
 * Candidates are compared with the metas as they were at the start of the call.
 */
public final class SolutionStream {
  private final Appraiser appraiser;
  private final Kernel kernel;
  private final boolean listing;
  private final int skip;
  private final int wanted;
  private final List<Candidate> ranked = new ArrayList<>();
  private End end = End.EXHAUSTED;
  private DeadEnd deadEnd = DeadEnd.NONE;

  /**
   * Where the candidates of the present lemma start. They do not overtake those of earlier ones.
   */
  private int start;

  private int rivals;

  public SolutionStream(Call call, Solver solver) {
    this.appraiser = new Appraiser(call, solver);
    this.kernel = solver.translation().kernel();
    this.listing = call.tactic() == Call.Tactic.INSTANCES;
    this.skip = call.skip();
    this.wanted = (int) Math.min((long) skip + call.limit(), Integer.MAX_VALUE);
  }

  Appraiser appraiser() {
    return appraiser;
  }

  /** Goes on to another lemma, hypothesis or occurrence. Returns false if none is wanted. */
  public boolean nextLemma() {
    start = ranked.size();
    rivals = 0;
    boolean settled =
        appraiser.namesake().filter(own -> own.merits().is(Trait.SETTLED)).isPresent();
    boolean full = start >= wanted || (settled && wanted == 1 && !listing);
    ended(full ? End.STOPPED : End.EXHAUSTED);
    return !full;
  }

  /** Goes on to another reading. Returns false if no further one can change what is wanted. */
  boolean nextReading() {
    return (ranked.size() == start || rivals++ < Limits.RIVAL_READINGS || passOver())
        && searches(held -> held.support().get().open() > 0);
  }

  /** Takes on a reading with these premises, unless it cannot change what is wanted. */
  boolean admit(List<Node> premises) {
    return searches(held -> Order.overtakes(appraiser.ceiling(premises), held, Order.RULES));
  }

  private boolean searches(Predicate<Merits> beatable) {
    return ranked.size() < wanted
        || ranked.subList(start, wanted).stream().map(Candidate::merits).anyMatch(beatable)
        || passOver();
  }

  private boolean passOver() {
    ended(ranked.size() < wanted ? End.INCOMPLETE : End.STOPPED);
    return false;
  }

  /** Whether one reading has given as many as can be wanted. */
  boolean isFilledBy(List<Candidate> reading) {
    return start + reading.size() >= wanted;
  }

  /** The candidates of one reading keep their order. */
  void merge(Solver.Matches<Candidate> reading) {
    ended(reading.end());
    deadEnd = deadEnd.or(reading.deadEnd());
    List<Candidate> earlier = List.copyOf(ranked.subList(start, ranked.size()));
    int at = start;
    for (Candidate candidate : reading.values()) {
      if (earlier.stream().noneMatch(each -> isSame(each, candidate))) {
        while (at < ranked.size() && !overtakes(candidate, ranked.get(at))) {
          at++;
        }
        ranked.add(at++, candidate);
      }
    }
  }

  public void fail(Obstacle failure) {
    deadEnd = deadEnd.or(failure, kernel.metas());
  }

  /** The value of an attempt. If it is blocked, that is one of the failures of the call. */
  public <T> Optional<T> valueOf(Attempt<T> attempt) {
    if (attempt instanceof Attempt.Done<T> done) {
      return Optional.of(done.value());
    }
    fail(((Attempt.Blocked<T>) attempt).obstacle());
    return Optional.empty();
  }

  private boolean isSame(Candidate one, Candidate other) {
    return one.remainder().sameAs(other.remainder(), kernel);
  }

  private static boolean overtakes(Candidate later, Candidate earlier) {
    return Order.overtakes(later.merits(), earlier.merits(), Order.RULES);
  }

  private void ended(End how) {
    if (how != End.EXHAUSTED && end != End.STOPPED) {
      end = how;
    }
  }

  /** A namesake that is overtaken is left out, since the client tries it last anyway. */
  private List<Candidate> front() {
    List<Candidate> front = new ArrayList<>(ranked.subList(0, Math.min(ranked.size(), wanted)));
    Candidate own = appraiser.namesake().orElse(null);
    if (own != null && (front.isEmpty() || !overtakes(front.get(0), own))) {
      int at = 0;
      while (at < front.size() && !isSame(own, front.get(at))) {
        at++;
      }
      Candidate twin = at < front.size() ? front.remove(at) : own;
      front.add(
          0, new Candidate(own.steps(), twin.description(), own.remainder(), own.merits(), false));
    }
    ended(Math.max(front.size(), ranked.size()) > wanted ? End.STOPPED : End.EXHAUSTED);
    return front.subList(0, Math.min(front.size(), wanted));
  }

  public Result result(FailureWording wording) {
    return listing ? listing(wording) : solutions(wording);
  }

  private Result solutions(FailureWording wording) {
    List<Candidate> front = front();
    return front.isEmpty()
        ? new Result.Failure(wording.of(deadEnd))
        : new Result.Solutions(
            front.stream().skip(skip).map(Candidate::steps).toList(),
            end == End.STOPPED,
            front.get(0).guessed());
  }

  private Result listing(FailureWording wording) {
    List<Doc> front = front().stream().map(Candidate::description).toList();
    return new Result.Message(
        front.isEmpty()
            ? Doc.of(new Outcome(0, end, null).verdict() + ".").line("").append(wording.of(deadEnd))
            : SolutionWording.list(front, skip, end));
  }
}
