package asapply.offline.analyze;

import asapply.bridge.Faults;
import asapply.offline.analyze.ProblemRecorder.Posed;
import asapply.offline.analyze.Repeater.Run;
import asapply.offline.analyze.Row.Detail;
import asapply.offline.dump.Answer;
import asapply.offline.dump.DumpRecord;
import asapply.offline.report.Report;
import asapply.offline.report.Reporter;
import asapply.offline.report.Strategy;
import asapply.tactic.call.Call;
import asapply.tactic.call.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Describes the problems of a call. */
final class Details {
  private Details() {}

  static Detail of(
      DumpRecord entry, Run run, ProblemRecorder watcher, TermPrinter printer, int limit) {
    Call call = entry.call();
    Reporter reporter =
        new Reporter(
            call.has(Call.Flag.PAPER) ? Strategy.PAPER : Strategy.SEARCH, limit, call.budget());
    List<Posed> posed = new ArrayList<>(watcher.problems);
    posed.sort(Comparator.comparing(each -> each.outcome().count() == 0));
    List<Report> reports = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    try {
      for (Posed each : posed.subList(0, Math.min(posed.size(), Detail.MOST_PROBLEMS))) {
        List<String> written = each.statements().stream().map(printer::equation).toList();
        reports.add(reporter.report(written, each.problem()));
      }
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      notes.add("The analysis stopped early: " + Faults.describe(e) + ".");
    }
    Answer recorded = entry.answer();
    boolean solved = !run.answer().solutions().isEmpty();
    boolean alike =
        recorded.kind() == Answer.Ending.MESSAGE || recorded.kind() == run.answer().kind();
    if (!alike) {
      notes.add("This engine does not give the recorded answer. `as-apply replay` shows both.");
    }
    String reason =
        recorded.kind() == Answer.Ending.SOLUTIONS || (alike && solved) ? null : recorded.text();
    if (alike && run.result() instanceof Result.Failure failure) {
      reason = printer.print(failure.reason());
    } else if (entry.outcome() == DumpRecord.Outcome.REJECTED) {
      reason = "Rocq rejected every solution that the engine found.";
    } else if (recorded.kind() == Answer.Ending.SOLUTIONS && recorded.solutions().isEmpty()) {
      reason = "There is no solution " + (call.skip() + 1L) + ".";
    }
    boolean lemma = !call.lemmas().isEmpty() && !call.tactic().searches();
    return new Detail(
        subject(call, printer),
        lemma ? printer.text(call.lemmas().get(0).type()) : null,
        UsedHypotheses.of(entry, run.result(), reports, printer),
        solved && !reports.isEmpty() ? reports.get(0).method() : null,
        reason,
        recorded.solutions().stream().allMatch(List::isEmpty) ? null : recorded.show(printer::text),
        reports,
        posed.size() - reports.size(),
        notes);
  }

  /** The hypotheses that the call acts on, if any, and the conclusion. */
  private static String subject(Call call, TermPrinter printer) {
    String hypotheses =
        call.targets().stream()
            .map(target -> target.name() + " : " + printer.text(target.type()))
            .collect(Collectors.joining(", "));
    return (hypotheses.isEmpty() ? "" : hypotheses + " ⊢ ") + printer.text(call.goal());
  }
}
