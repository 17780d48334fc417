package asapply.offline.analyze;

import asapply.offline.analyze.Repeater.Run;
import asapply.offline.analyze.Row.Count;
import asapply.offline.analyze.Row.Status;
import asapply.offline.dump.Answer;
import asapply.offline.dump.DumpRecord;
import asapply.offline.dump.SolutionLookahead;
import asapply.tactic.call.Call;
import asapply.tactic.call.Call.Tactic;
import asapply.tactic.call.Result;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the row of one record. */
public final class Examiner {
  /** What to do with a record. */
  public enum Mode {
    /** Take the recorded answer and time. */
    LIST,
    /** Run the call again, and compare the answers. */
    REPEAT,
    /** As {@link #LIST}, with the detail. */
    ANALYSE
  }

  /** The tactics that choose among the solutions of one problem. */
  private static final Set<Tactic> COUNTED =
      EnumSet.of(
          Tactic.APPLY,
          Tactic.INSTANCES,
          Tactic.EXACT,
          Tactic.ASSUMPTION,
          Tactic.REFLEXIVITY,
          Tactic.CONSTRUCTOR,
          Tactic.REWRITE);

  private final Mode mode;
  private final int limit;
  private final Repeater faithful = new Repeater();

  /** Apart, so that what it learns on the way to other solutions changes no answer. */
  private final Repeater explorer = new Repeater();

  /** At most {@code limit} solutions are counted and shown. */
  public Examiner(Mode mode, int limit) {
    this.mode = mode;
    this.limit = limit;
  }

  Row examine(DumpRecord entry) {
    Call call = entry.call();
    TermPrinter printer = new TermPrinter(entry.facts());
    Answer answer = entry.answer();
    long micros = entry.micros();
    Row.Change change = null;
    Count count = null;
    if (mode == Mode.REPEAT) {
      ProblemRecorder watcher = new ProblemRecorder();
      Run run = faithful.run(entry, call, watcher);
      if (!run.answer().sameAs(answer)) {
        change = change(answer, run, printer);
      }
      answer = run.answer();
      micros = run.micros();
      count = call.skip() == 0 ? count(run, watcher) : null;
    }
    Status status =
        status(entry, answer, change == null ? entry.outcome() : DumpRecord.Outcome.TAKEN);
    boolean counted = COUNTED.contains(call.tactic()) && status != Status.BACKTRACKED;
    boolean analysed = mode == Mode.ANALYSE && status != Status.BACKTRACKED;
    Row.Detail detail = null;
    if (analysed
        || (counted && (count == null || (count.solutions() > 0 && !count.exhaustive())))) {
      explorer.dropAssumptions();
      ProblemRecorder watcher = new ProblemRecorder();
      Run run =
          explorer.run(
              entry, SolutionLookahead.widened(call, counted ? limit : call.limit()), watcher);
      if (counted && run.answer().solutions().isEmpty() && !run.unrecorded().isEmpty()) {
        // A later solution needs something that Rocq was never asked for.
        watcher = new ProblemRecorder();
        run = explorer.run(entry, SolutionLookahead.widened(call, 1), watcher);
      }
      count = count(run, watcher);
      if (count == null || count.solutions() < answer.solutions().size()) {
        count = new Count(answer.solutions().size(), false);
      }
      detail = analysed ? Details.of(entry, run, watcher, printer, limit) : null;
    }
    boolean named = !call.lemmas().isEmpty() && !call.tactic().searches();
    String lemma = named ? printer.name(call.lemmas().get(0).term()) : null;
    return new Row(
        entry.place(),
        call.source(),
        lemma,
        status,
        counted ? count : null,
        micros,
        1,
        change,
        detail);
  }

  private static Row.Change change(Answer recorded, Run run, TermPrinter printer) {
    String before = show(recorded, printer);
    String now = show(run.answer(), printer);
    // The difference may lie in what σ-notation leaves out.
    return before.equals(now)
        ? new Row.Change(
            recorded.show(Object::toString), run.answer().show(Object::toString), run.unrecorded())
        : new Row.Change(before, now, run.unrecorded());
  }

  private static String show(Answer answer, TermPrinter printer) {
    String kind = answer.kind().name().toLowerCase(Locale.ROOT) + ": ";
    return (answer.kind() == Answer.Ending.SOLUTIONS ? "" : kind) + answer.show(printer::text);
  }

  private static @Nullable Count count(Run run, ProblemRecorder watcher) {
    boolean exhausted = watcher.exhausted() && run.unrecorded().isEmpty();
    if (run.result() instanceof Result.Solutions found) {
      return new Count(found.solutions().size(), !found.more() && exhausted);
    }
    return run.result() instanceof Result.Failure ? new Count(0, exhausted) : null;
  }

  private static Status status(DumpRecord entry, Answer answer, DumpRecord.Outcome outcome) {
    if (entry.call().tactic().searches()) {
      return Status.SEARCHED;
    }
    if (entry.backtracks()) {
      return Status.BACKTRACKED;
    }
    if (outcome != DumpRecord.Outcome.TAKEN) {
      return outcome == DumpRecord.Outcome.NATIVE ? Status.NATIVE : Status.REJECTED;
    }
    return switch (answer.kind()) {
      case ERROR -> Status.ERROR;
      case FAILURE -> Status.FAILED;
      case MESSAGE -> Status.SHOWN;
      case SOLUTIONS -> {
        if (answer.solutions().isEmpty()) {
          yield Status.FAILED;
        }
        if (entry.call().tactic() != Tactic.SIMPLIFY) {
          yield Status.SOLVED;
        }
        yield answer.solutions().get(0).isEmpty() ? Status.UNCHANGED : Status.SIMPLIFIED;
      }
    };
  }
}
