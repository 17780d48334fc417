package asapply.tactic.apply;

import asapply.match.Outcome;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.call.Call;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Result;
import asapply.tactic.call.Step;
import asapply.tactic.solve.Solver;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the solutions that the call asks for, and gives Rocq's own its place among them. */
public final class Collector {
  private final Call call;
  private final TypeKinds kinds;
  private final SupportMeter meter;
  private final @Nullable Namesake namesake;
  private final List<Candidate> found = new ArrayList<>();
  private boolean nativeFirst;
  private Outcome.End end = Outcome.End.EXHAUSTED;

  public Collector(Call call, Solver solver) {
    this.call = call;
    this.kinds = solver.translation().kinds();
    this.meter = new SupportMeter(call, solver);
    this.namesake = call.has(Call.Flag.NAMESAKE) ? new Namesake(call, kinds, meter) : null;
  }

  /** The result, if no search can change it. */
  public @Nullable Result foregone() {
    if (namesake != null) {
      return wanted() == 1 && call.tactic() != Call.Tactic.INSTANCES && namesake.isUnrivalled()
          ? new Result.Solutions(List.of(namesake.candidate(null).steps), true, false)
          : null;
    }
    return call.has(Call.Flag.OPTIONAL) && !new SyntaxScan(kinds).finds(call)
        ? new Result.Failure(Doc.of(call.source() + ": there is no syntax to rewrite."))
        : null;
  }

  private int wanted() {
    return (int) Math.min((long) call.skip() + call.limit(), Integer.MAX_VALUE);
  }

  /** A ranking for at most so many further solutions. */
  Ranking ranking(int share) {
    return new Ranking(kinds.kernel(), meter, Math.min(share, wanted() - found.size()));
  }

  /** Returns whether there was a solution. */
  boolean add(Ranking ranking) {
    found.addAll(ranking.best());
    if (ranking.isCutOff()) {
      ended(Outcome.End.STOPPED);
    } else if (ranking.passedOver()) {
      ended(Outcome.End.INCOMPLETE);
    }
    return !ranking.best().isEmpty();
  }

  /** For a client that does not say what its own tactic does. */
  public void preferNative() {
    nativeFirst |= found.isEmpty();
  }

  public int count() {
    return found.size();
  }

  public boolean satisfied() {
    return found.size() >= wanted();
  }

  /** Notes how one search ended. */
  public void ended(Outcome.End how) {
    if (how != Outcome.End.EXHAUSTED && end != Outcome.End.STOPPED) {
      end = how;
    }
  }

  /** The start of the whole stream. The metas must be as at the start of the call. */
  private List<Candidate> stream() {
    List<Candidate> stream = new ArrayList<>(found);
    if (namesake != null && (found.isEmpty() || !namesake.yieldsTo(found.get(0)))) {
      int twin = 0;
      while (twin < found.size() && !namesake.isSameAs(found.get(twin))) {
        twin++;
      }
      stream.add(0, namesake.candidate(twin < found.size() ? stream.remove(twin) : null));
    }
    if (stream.size() > wanted()) {
      ended(Outcome.End.STOPPED);
    }
    return stream.subList(0, Math.min(stream.size(), wanted()));
  }

  public Result result(Doc otherwise) {
    kinds.kernel().metas().undo(0);
    List<Candidate> stream = stream();
    if (stream.isEmpty()) {
      return new Result.Failure(otherwise);
    }
    List<List<Step>> solutions = new ArrayList<>();
    for (int i = call.skip(); i < stream.size(); i++) {
      solutions.add(stream.get(i).steps);
    }
    return new Result.Solutions(
        solutions, end == Outcome.End.STOPPED, nativeFirst && namesake == null);
  }

  public Result listing(Doc otherwise) {
    List<Candidate> stream = stream();
    int count = stream.size();
    if (count == 0) {
      return new Result.Message(
          Doc.of(new Outcome(0, end, null).verdict() + ".").line("").append(otherwise));
    }
    String found = count == 1 ? "1 solution" : count + " solutions";
    Doc doc =
        Doc.of(
            switch (end) {
              case EXHAUSTED -> count == 1 ? "The solution is unique." : found + ", and no other.";
              case STOPPED -> found + ", cut off by AsApply Solutions.";
              case OUT_OF_BUDGET -> found + ", cut off by AsApply Budget.";
              case INCOMPLETE -> found + ", cut off: there may be others.";
            });
    for (int i = call.skip(); i < count; i++) {
      doc.line(i + 1 + ".").append(stream.get(i).description);
    }
    return new Result.Message(doc);
  }
}
