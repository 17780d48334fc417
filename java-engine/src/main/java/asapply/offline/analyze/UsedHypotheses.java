package asapply.offline.analyze;

import asapply.bridge.Questions;
import asapply.offline.dump.DumpRecord;
import asapply.offline.report.Report;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.tactic.call.Result;
import asapply.tactic.call.Step;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The hypotheses that decided a call's first solution, or that its proof rests on. */
final class UsedHypotheses {
  private UsedHypotheses() {}

  /** Each as {@code name : statement}. The first report is that of the solution. */
  static List<String> of(
      DumpRecord entry, @Nullable Result result, List<Report> reports, TermPrinter printer) {
    if (!(result instanceof Result.Solutions found) || found.solutions().isEmpty()) {
      return List.of();
    }
    List<String> supporting =
        reports.stream()
            .limit(1)
            .flatMap(r -> r.solutions().stream())
            .limit(1)
            .flatMap(a -> a.hypotheses().stream())
            .toList();
    Set<String> used = new LinkedHashSet<>();
    for (Questions.Told told : entry.told()) {
      for (Node answer : told.words().equals("hypotheses") ? told.answer() : List.<Node>of()) {
        if (answer instanceof Local hypothesis
            && (supporting.contains(hypothesis.name())
                || proves(found.solutions().get(0), hypothesis))) {
          used.add(hypothesis.name() + " : " + printer.text(hypothesis.type()));
        }
      }
    }
    return List.copyOf(used);
  }

  private static boolean proves(List<Step> steps, Local hypothesis) {
    return steps.stream()
        .anyMatch(
            step -> step instanceof Step.Refine refine && hypothesis.occursIn(refine.proof()));
  }
}
