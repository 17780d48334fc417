package asapply.match;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import asapply.calculus.Expr;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import asapply.calculus.Vec;
import asapply.match.Outcome.End;
import asapply.offline.notation.Language;
import asapply.offline.notation.Languages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Seeded properties of the search. {@link Solved} checks each solution that any of them meets. */
final class PropertiesTest {
  private static final String LANGUAGES = "asapply.offline.notation.Languages#NAMES";
  private static final int ROUNDS = Integer.getInteger("rounds", 400);
  private static final int LIMIT = 64;

  private static List<Map<Unknown, Expr>> values(Solved solved) {
    return solved.solutions().stream().map(Solution::values).toList();
  }

  /** Whether it holds an opaque substitution as a whole, and not just entries of one. */
  private static boolean hasTail(Expr expr) {
    Expr whole = expr instanceof Term.First first ? first.tail() : expr;
    return expr instanceof Subst.Through
        || whole.parts().stream().anyMatch(PropertiesTest::hasTail);
  }

  @ParameterizedTest
  @FieldSource(LANGUAGES)
  void anExhaustiveSearchFindsThePlantedSolutionOnce(String name) {
    Language language = Languages.named(name);
    int exhausted = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Planted planted = new Planted(language, seed, false);
      Solved solved = Solved.of(planted.problem(), LIMIT);
      String where = seed + ": " + planted.problem().equations();
      assertEquals(solved.solutions().size(), new HashSet<>(values(solved)).size(), where);
      if (solved.outcome().end() == End.EXHAUSTED) {
        assertTrue(values(solved).contains(planted.solution()), where);
        exhausted++;
      } else if (!name.equals("variadic")) {
        // Without blocks, only the limit or a tail with two preimages cuts it off.
        assertFalse(solved.solutions().isEmpty(), where);
        boolean tails = planted.problem().equations().stream().anyMatch(e -> hasTail(e.target()));
        assertTrue(solved.outcome().end() == End.STOPPED || tails, where);
      }
    }
    assertTrue(exhausted > ROUNDS * 0.85, exhausted + " searches were exhaustive");
  }

  @ParameterizedTest
  @FieldSource(LANGUAGES)
  void anOpenProblemWithASolutionIsSolvedOrCutOff(String name) {
    Language language = Languages.named(name);
    int solvedCount = 0;
    int paperCount = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Problem problem = new Planted(language, seed, true).problem();
      Solved solved = Solved.of(problem, 4);
      String where = seed + ": " + problem.equations();
      assertNotEquals("no solution", solved.outcome().verdict(), where);
      solvedCount += solved.solutions().isEmpty() ? 0 : 1;
      PaperStrategy.Result paper = PaperStrategy.solve(problem);
      if (paper != null) {
        Solved.check(problem, paper.solution());
        assertFalse(solved.solutions().isEmpty(), where);
        paperCount++;
      }
    }
    assertTrue(paperCount > ROUNDS / 3, "the paper's strategy solved " + paperCount);
    assertTrue(solvedCount > ROUNDS * 0.99, "the search solved " + solvedCount);
  }

  @Test
  void thePlantedPremiseRanksThePlantedSolutionFirst() {
    List<Language> languages = Languages.NAMES.stream().map(Languages::named).toList();
    for (int seed = 0; seed < 10_000; seed++) {
      Planted planted = new Planted(languages.get(seed % languages.size()), seed, seed % 5 < 3);
      Solved solved = Solved.of(planted.withHypotheses(), 1);
      assertEquals(
          List.of(planted.solution()), values(solved), () -> "" + planted.problem().equations());
    }
  }

  @ParameterizedTest
  @FieldSource(LANGUAGES)
  void aPremiseAboutTheTermsLeadsToTheSubstitutions(String name) {
    Language language = Languages.named(name);
    int supported = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Planted planted = new Planted(language, seed, true);
      Solved solved = Solved.of(planted.withHypothesisOnTerms(), 1);
      supported += solved.solutions().isEmpty() || solved.first().support().isEmpty() ? 0 : 1;
    }
    assertTrue(supported >= ROUNDS * 0.99, supported + " solutions had support");
  }

  @ParameterizedTest
  @FieldSource(LANGUAGES)
  void solutionsAndVerdictsAreThoseOfBruteForce(String name) {
    Language language = Languages.named(name);
    BruteForce all = new BruteForce(language);
    Random random = new Random(0);
    Set<String> verdicts = new HashSet<>();
    for (Sort sort : language.sorts().stream().filter(s -> !s.vector().isEmpty()).toList()) {
      Set<Expr> candidates = all.upTo(sort, false, 4);
      List<Expr> small = new ArrayList<>(all.upTo(sort, false, 3));
      for (int round = 0; round < 12 && !small.isEmpty(); round++) {
        Vec vec = Vec.tabulate(sort.vector(), own -> (Subst) pick(all.upTo(own, true, 3), random));
        Map<Expr, Set<Expr>> preimages = new HashMap<>();
        for (Expr candidate : candidates) {
          preimages.computeIfAbsent(Sigma.act(candidate, vec), t -> new HashSet<>()).add(candidate);
        }
        for (int i = 0; i < 20; i++) {
          Expr drawn = small.get(random.nextInt(small.size()));
          Expr target = i % 2 == 0 ? drawn : Sigma.act(drawn, vec);
          verdicts.add(compare(vec, target, candidates, preimages.getOrDefault(target, Set.of())));
        }
      }
    }
    assertTrue(verdicts.containsAll(Set.of("no solution", "unique", "2 solutions")), "" + verdicts);
  }

  /** Solutions too large for brute force are checked like all others, and count with its own. */
  private static String compare(Vec vec, Expr target, Set<Expr> candidates, Set<Expr> expected) {
    Unknown unknown = new Unknown("x", target.sort(), false, Unknown.Role.LEMMA);
    Equation equation = new Equation(Sigma.act(unknown.term(), vec), target, 0);
    Solved solved = Solved.of(Problem.of(List.of(equation)), 1000);
    Set<Expr> found = new HashSet<>();
    solved.solutions().forEach(solution -> found.add(solution.values().get(unknown)));
    int large = (int) found.stream().filter(value -> !candidates.contains(value)).count();
    found.retainAll(candidates);
    if (solved.outcome().end() == End.EXHAUSTED) {
      assertEquals(expected, found, equation.toString());
      Outcome counted = new Outcome(expected.size() + large, End.EXHAUSTED, null);
      assertEquals(counted.verdict(), solved.outcome().verdict(), equation.toString());
    } else {
      // Only a tail with two preimages takes such a problem out of the fragment.
      assertTrue(solved.solutions().size() > 1, equation.toString());
      assertTrue(equation.target().toString().contains("σ"), equation.toString());
    }
    return solved.outcome().verdict();
  }

  private static Expr pick(Set<Expr> set, Random random) {
    return new ArrayList<>(set).get(random.nextInt(set.size()));
  }
}
