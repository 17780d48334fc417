package asapply.match;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import asapply.calculus.Expr;
import asapply.match.Outcome.End;
import asapply.offline.notation.Languages;
import asapply.offline.notation.NotationException;
import asapply.offline.notation.ProblemReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Effort, fairness and verdicts. Effort is bounded by a budget of steps, not by a clock. */
final class SearchTest {
  private final ProblemReader reader = new ProblemReader(Languages.named("lambda"));

  /** A balanced tree of applications with these leaves. */
  private static String tree(int from, int to, IntFunction<String> leaf) {
    int middle = (from + to) / 2;
    return to - from == 1
        ? leaf.apply(from)
        : "(app " + tree(from, middle, leaf) + " " + tree(middle, to, leaf) + ")";
  }

  private void assertValue(String value, Solution solution) throws NotationException {
    Equation wanted = reader.aside(value);
    assertEquals(wanted.target(), solution.values().get(wanted.pattern().headAtom()));
  }

  @Test
  void aHypothesisPicksOneOfABillionSolutionsWithoutEnumeration() throws NotationException {
    String body = tree(0, 30, i -> i % 3 == 0 ? "0" : "a⟨↑⟩");
    reader.equation("?b[a..] = " + tree(0, 30, i -> "a"));
    reader.premise("P ?b");
    reader.hypothesis("P " + body);
    assertValue("?b = " + body, Solved.of(reader.problem(), 1, 1000).first());
  }

  @Test
  void aSecondEquationPicksOneOfABillionSolutions() throws NotationException {
    reader.equation("?b[a..] = " + tree(0, 30, i -> "a"));
    reader.equation("?b[c..] = " + tree(0, 30, i -> i % 3 == 0 ? "c" : "a"));
    assertEquals("unique", Solved.of(reader.problem(), 2, 1000).outcome().verdict());
  }

  @Test
  void aClashAfterManyChoicesIsFoundAtOnce() throws NotationException {
    reader.equation("?b[a .: ↑] = app " + tree(0, 30, i -> "a⟨↑⟩") + " 0");
    reader.equation("?c[d..] = " + tree(0, 30, i -> "d"));
    assertEquals("no solution", Solved.of(reader.problem(), 1, 1000).outcome().verdict());
  }

  @Test
  void unrelatedHypothesesCostAFewStepsEach() throws NotationException {
    reader.equation("R ?s[?σ] ?t[?σ] = R s[σ >> τ] (lam t)[σ >> τ]");
    reader.premise("Wf ?u");
    reader.premise("Wf ?v");
    reader.premise("R ?s ?t");
    for (int i = 0; i < 500; i++) {
      reader.hypothesis("Wf u" + i);
      reader.hypothesis("R (app u" + i + " s) t");
    }
    reader.hypothesis("H : R s[σ] (lam t)[σ]");
    Solution first = Solved.of(reader.problem(), 1, 5000).first();
    assertValue("?σ = τ", first);
    assertEquals(3, first.support().size());
  }

  @Test
  void solutionsThatAbstractMoreComeFirst() throws NotationException {
    Problem problem = Languages.problem("lambda", "?b[a..] = " + tree(0, 5, i -> "a"));
    Solved solved = Solved.of(problem, 100);
    assertEquals("32 solutions", solved.outcome().verdict());
    List<Long> kept = new ArrayList<>();
    for (Solution solution : solved.solutions()) {
      kept.add(solution.values().toString().chars().filter(c -> c == '↑').count());
    }
    assertEquals(kept.stream().sorted().toList(), kept);
  }

  @Test
  void anEarlyChoiceIsRevisitedBeforeTheLaterOnesRunOut() throws NotationException {
    reader.equation("?b[a..] = app a " + tree(0, 30, i -> "a"));
    Problem problem = reader.problem();
    Expr wanted = reader.aside("?b = app a⟨↑⟩ " + tree(0, 30, i -> "0")).target();
    assertTrue(
        Solved.of(problem, 32).solutions().stream()
            .anyMatch(s -> s.values().containsValue(wanted)));
  }

  @Test
  void theSpelledSolutionComesBeforeThePapersAndAfterASupportedOne() throws NotationException {
    reader.equation("?s[?σ] = s[σ >> τ >> ρ]");
    reader.premise("P ?s");
    reader.hypothesis("P s[σ]");
    Problem read = reader.problem();
    List<Equation> spelled = List.of(reader.aside("?σ = ρ"));
    Problem problem =
        new Problem(read.equations(), read.unknowns(), spelled, read.premises(), Theory.NONE);
    List<Solution> solutions = Solved.of(problem, 3).solutions();
    assertValue("?σ = τ >> ρ", solutions.get(0));
    assertValue("?σ = ρ", solutions.get(1));
    assertValue("?σ = σ >> τ >> ρ", solutions.get(2));
  }

  @Test
  void theIdentityComesEvenIfTheBudgetRunsOut() throws NotationException {
    reader.equation("?s[?σ] = " + tree(0, 200, i -> "s" + i));
    Solved solved = Solved.of(reader.problem(), 2, 500);
    assertEquals(End.OUT_OF_BUDGET, solved.outcome().end());
    assertValue("?σ = id", solved.first());
  }

  @Test
  void aSearchThatStopsEarlyClaimsNothing() throws NotationException {
    Problem problem = Languages.problem("lambda", "?b[a..] = " + tree(0, 8, i -> "a"));
    assertEquals(new Outcome(3, End.STOPPED, null), Solved.of(problem, 3).outcome());
    assertEquals(End.OUT_OF_BUDGET, Solved.of(problem, 1000, 500).outcome().end());
    assertEquals("cut off", Solved.of(problem, 1000, 5).outcome().verdict());
    assertEquals("256 solutions", Solved.of(problem, 1000).outcome().verdict());
  }

  @Test
  void solutionsThatTheConsumerRejectsDoNotCount() throws NotationException {
    Search.Consumer oneVariable =
        new Search.Consumer() {
          @Override
          public boolean accept(Solution solution) {
            return solution.values().toString().contains("app 0 0");
          }

          @Override
          public boolean satisfied() {
            return false;
          }
        };
    Problem problem = Languages.problem("lambda", "?b[a..] = app a a");
    assertEquals("unique", Search.run(problem, 1000, oneVariable).verdict());
  }

  @Test
  void solutionsWithOpenPartsAreNotRepeated() throws NotationException {
    Problem problem = Languages.problem("lambda", "?b[a..] = app (app a a) ??e");
    assertEquals("4 solutions", Solved.of(problem, 100).outcome().verdict());
  }

  @Test
  void anEvarUnderALiftIsPruned() throws NotationException {
    Problem problem = Languages.problem("lambda", "?s⟨↑⟩ = ??x[⇑σ]");
    // What is left of the evar is a new unknown with the same name.
    assertEquals("{?s=??x[σ], ??x=??x⟨↑⟩}", Solved.of(problem, 1).first().values().toString());
  }

  @Test
  void stepsGrowLinearlyWithTheGoal() throws NotationException {
    String binders = "(lam (app 0 ".repeat(100) + "s" + "))".repeat(100);
    for (String goal : List.of(binders, tree(0, 200, i -> i % 2 == 0 ? "0" : "s"))) {
      for (String pattern : List.of("?s[a[σ]..]", "?s[?σ]", "?s[?a..]")) {
        Problem problem = Languages.problem("lambda", pattern + " = " + goal + "[a..][σ]");
        assertFalse(Solved.of(problem, 1, 4000).solutions().isEmpty(), pattern);
      }
    }
  }
}
