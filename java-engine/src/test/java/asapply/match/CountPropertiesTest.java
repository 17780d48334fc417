package asapply.match;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import asapply.calculus.Assignment;
import asapply.calculus.Count;
import asapply.calculus.Expr;
import asapply.calculus.Generator;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Unknown;
import asapply.calculus.Vec;
import asapply.match.Outcome.End;
import asapply.offline.notation.Language;
import asapply.offline.notation.Languages;
import asapply.offline.notation.NotationException;
import asapply.offline.notation.ProblemReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The search with symbolic counts and operations, also inside containers. */
final class CountPropertiesTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 400);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ?s⟨↑^k⟩ = s⟨↑^j⟩⟨↑⟩⟨↑^k⟩                | ?s = s⟨↑^(j+1)⟩
      ?s⟨↑^k⟩ = lam (app 0 (var (k+1)))       | ?s = lam (app 0 1)
      ?s⟨⇑^k ↑⟩ = s[⇑^k (σ >> ↑)]             | ?s = s[⇑^k σ]
      ?s[⇑^k (t..)] = s[⇑^k (t .: σ)]         | ?s = s[⇑^(k+1) σ]
      s[⇑^k ?σ] = s[⇑^(j+k) τ]                | ?σ = ⇑^j τ
      s⟨↑^?n⟩⟨↑^k⟩ = s⟨↑^(k+j+2)⟩             | ?n = j+2
      s[⇑^?n τ] = s[⇑(⇑^k τ)]                 | ?n = k+1
      ?s[⇑^?n ?σ] = s[⇑⇑τ]                    | ?n = 2
      var (?ξ i) = var (i+k)                  | ?ξ = ↑^k
      """)
  void findsThisFirst(String equation, String value) throws NotationException {
    ProblemReader reader = new ProblemReader(Languages.named("lambda"));
    reader.equation(equation);
    Solution first = Solved.of(reader.problem(), 1).first();
    Equation wanted = reader.aside(value);
    assertEquals(wanted.target(), Assignment.of(first.values()).resolve(wanted.pattern()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lambda", "fsub", "records"})
  void aProblemWithASolutionIsSolvedOrCutOff(String name) {
    Language language = Languages.named(name);
    int solvedCount = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Planted planted =
          new Planted(
              new Generator(language, seed * 0x9E3779B97F4A7C15L, false).withCounts(),
              seed % 2 == 0);
      Solved solved = Solved.of(planted.problem(), 4, 20_000);
      assertNotEquals(
          "no solution", solved.outcome().verdict(), seed + ": " + planted.problem().equations());
      solvedCount += solved.solutions().isEmpty() ? 0 : 1;
    }
    assertTrue(solvedCount > ROUNDS * 0.95, "the search solved " + solvedCount);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lambda", "fsub", "records"})
  void underShiftsTheSolutionsAreThoseOfBruteForce(String name) {
    Language language = Languages.named(name);
    Count j = Count.of(new Rigid("j", Sort.INDEX).term());
    Count k = Count.of(new Rigid("k", Sort.INDEX).term());
    List<Count> counts = List.of(k, k.plus(Count.ONE), j, j.plus(k));
    BruteForce all = new BruteForce(language, counts);
    Random random = new Random(0);
    Set<String> verdicts = new HashSet<>();
    for (Sort sort : language.sorts().stream().filter(s -> !s.vector().isEmpty()).toList()) {
      List<Expr> candidates = new ArrayList<>(all.upTo(sort, false, 3));
      for (int round = 0; round < 300 && !candidates.isEmpty(); round++) {
        Vec vec =
            Vec.tabulate(
                sort.vector(),
                own -> new Subst.Shift(own, counts.get(random.nextInt(counts.size()))));
        Expr drawn = candidates.get(random.nextInt(candidates.size()));
        Expr target = round % 2 == 0 ? drawn : Sigma.act(drawn, vec);
        Unknown unknown = new Unknown("x", sort, false, Unknown.Role.LEMMA);
        Equation equation = new Equation(Sigma.act(unknown.term(), vec), target, 0);
        Solved solved = Solved.of(Problem.of(List.of(equation)), 100);
        List<Expr> found =
            solved.solutions().stream().map(each -> each.values().get(unknown)).toList();
        if (round % 2 == 1) {
          assertFalse(found.isEmpty(), equation::toString);
        }
        if (solved.outcome().end() == End.EXHAUSTED && round % 5 == 0) {
          List<Expr> expected =
              candidates.stream().filter(each -> Sigma.act(each, vec).equals(target)).toList();
          assertTrue(found.containsAll(expected), equation::toString);
          verdicts.add(solved.outcome().verdict());
        }
      }
    }
    assertTrue(verdicts.containsAll(Set.of("no solution", "unique")), verdicts::toString);
  }
}
