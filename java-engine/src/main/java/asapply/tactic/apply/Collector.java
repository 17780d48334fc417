package asapply.tactic.apply;

import asapply.match.Outcome;
import asapply.tactic.call.Call;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Result;
import asapply.tactic.call.Step;
import java.util.ArrayList;
import java.util.List;

/** Keeps the solutions that the call asks for. */
public final class Collector {
  /** A solution, with what {@code as_instances} shows of it. */
  record Entry(List<Step> steps, Doc description) {}

  private final Call call;
  private final List<Entry> entries = new ArrayList<>();
  private int count;
  private boolean nativeFirst;
  private Outcome.End end = Outcome.End.EXHAUSTED;

  public Collector(Call call) {
    this.call = call;
  }

  void add(List<Step> steps, Doc description) {
    if (count++ >= call.skip() && entries.size() < call.limit()) {
      entries.add(new Entry(steps, description));
    }
  }

  public void preferNative() {
    nativeFirst |= count == 0;
  }

  public int count() {
    return count;
  }

  public boolean satisfied() {
    return entries.size() >= call.limit();
  }

  /** Notes how one search ended. */
  public void ended(Outcome.End how) {
    if (how != Outcome.End.EXHAUSTED && end != Outcome.End.STOPPED) {
      end = how;
    }
  }

  public Result result(Doc otherwise) {
    if (count == 0) {
      return new Result.Failure(otherwise);
    }
    List<List<Step>> solutions = new ArrayList<>();
    entries.forEach(entry -> solutions.add(entry.steps()));
    return new Result.Solutions(solutions, end == Outcome.End.STOPPED, nativeFirst);
  }

  public Result listing(Doc otherwise) {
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
    for (int i = 0; i < entries.size(); i++) {
      doc.line(call.skip() + i + 1 + ".").append(entries.get(i).description());
    }
    return new Result.Message(doc);
  }
}
