package asapply.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import asapply.offline.notation.Languages;
import asapply.offline.report.Report;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Help.Ansi;

final class SolveCommandTest {
  private record Run(int status, String out, String err) {}

  private Path signature;

  @BeforeEach
  void writeSignature(@TempDir Path directory) throws IOException {
    signature = directory.resolve("fsub.sig");
    Files.writeString(signature, Languages.resource("offline/notation/fsub.sig"));
  }

  private Run solve(String... arguments) {
    List<String> line = new ArrayList<>(List.of("solve", signature.toString()));
    line.addAll(List.of(arguments));
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        AsApplyCommand.run(
            new PrintWriter(out), new PrintWriter(err), Ansi.OFF, line.toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  @Test
  void listsTheRankedSolutions() {
    String text =
        """
        Equations
          B[a .: σ] = ?B[a .: id]
        Normal forms
          1. ?B[a .: id] = B[a .: σ]
        Solutions
          1. ?B := B[⇑σ]
          2. ?B := B[a⟨↑⟩ .: σ >> ↑]
        Verdict: 2 solutions
        Weakest method: heuristic 1
        """;
    assertEquals(new Run(0, text, ""), solve("B[a .: σ] = ?B[a .: id]"));
  }

  @Test
  void aHypothesisDecides() {
    Run run = solve("arr A A = ?B[A..]", "-p", "Wf ?B", "-H", "wf : Wf (arr A<shift> 0)", "--json");
    Report report = Report.gson().fromJson(run.out(), Report.class);
    assertEquals(
        new Report.Answer(Map.of("?B", "arr A⟨↑⟩ 0"), List.of("wf")), report.solutions().get(0));
    assertEquals("4 solutions", report.verdict());
    assertEquals("full search", report.method());
  }

  @Test
  void explainsAFailure() {
    String text =
        """
        Equations
          Sub ?A ?B<shift> = Sub top (all top 1)
        Normal forms
          1. ?A = top
          2. ?B⟨↑⟩ = all top 1
        Verdict: no solution
        Clash in equation 2: index 0 cannot come from under a shift
          pattern: ?B⟨⇑↑⟩
          target:  1
        """;
    assertEquals(new Run(3, text, ""), solve("Sub ?A ?B<shift> = Sub top (all top 1)"));
  }

  @Test
  void saysWhatCutTheSearchOff() {
    String equation = "arr A A = ?B[A..]";
    assertTrue(solve(equation, "-n", "4").out().contains("Verdict: 4 solutions\n"));
    assertTrue(solve(equation, "-n", "3").out().contains("cut off (the limit on solutions"));
    assertTrue(solve(equation, "--budget", "2").out().contains("cut off (the budget of steps"));
    assertTrue(solve("A[σ] = ?A[?σ]").out().contains("cut off (the problem is outside"));
  }

  @Test
  void thePapersStrategyDoesNotProject() {
    assertEquals(0, solve("A = ?B[A .: σ]").status());
    assertEquals(3, solve("A = ?B[A .: σ]", "--strategy", "paper").status());
    assertTrue(solve("A[σ] = ?A[?σ]", "--strategy", "paper").out().contains("?A := A, ?σ := σ\n"));
  }

  @Test
  void declarationsSettleTypes() {
    assertEquals(0, solve("A[r] = ?A⟨?ξ⟩", "A = ?A", "-d", "r : nat -> nat").status());
    assertEquals(3, solve("A[r] = ?A⟨?ξ⟩", "A = ?A").status());
    assertTrue(solve("A = ?A", "-d", "A : kind").err().contains("expected a sort"));
  }

  @Test
  void pointsAtAMistake() {
    String message =
        """
        equation 2:1:7: error: expected `]`
         1 | ?B[⇑σ = A
           |       ^
        hint: a vector reads `s[σ]`, `s[σ; τ]`, `s⟨ξ⟩` or `s<xi>`
        """;
    assertEquals(new Run(1, "", message), solve("A = A", "?B[⇑σ = A"));
    assertEquals(2, solve("A = A", "--limit", "0").status());
    assertEquals(2, solve().status());
  }

  @Test
  void deepTermsFit() {
    String deep = "(arr top ".repeat(2000) + "1" + ")".repeat(2000);
    assertTrue(solve("?A⟨↑⟩ = " + deep).out().contains("Verdict: unique"));
  }
}
