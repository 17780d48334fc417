package asapply.match;

import static org.junit.jupiter.api.Assertions.assertEquals;

import asapply.limits.Limits;
import asapply.offline.notation.Languages;
import asapply.offline.notation.NotationException;
import asapply.offline.notation.ProblemReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The rules of docs/solutions.md that order the solutions of one reading. In each row, the later
 * rules alone would choose another solution.
 */
final class EnumerationTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Hypotheses  | ?s[?σ] = s[σ >> τ >> ρ]     | P s[σ] | P s[σ >> τ] | ?σ = id | ?σ = τ >> ρ
          Quantified  | ?s[?σ] = s[σ >> τ >> ρ]     |        | P s[σ >> τ] | ?σ = id | ?σ = ρ
          Spelled     | ?s[?σ] = s[σ >> τ >> ρ]     |        |             | ?σ = ρ  | ?σ = ρ
          Paper       | ?s[?σ] = (σ 0)[τ]           |        |             |         | ?σ = τ
          Shown       | ?s[?σ] = app t[σ] s[t .: σ] |        |             |         | ?σ = t .: σ
          Abstraction | ?s[a..] = app a (app a b)   |        |             |         | ?s = app 0 (app 0 b⟨↑⟩)
          """)
  void comesFirst(
      String rule, String equation, String plain, String quantified, String spelled, String first)
      throws NotationException {
    ProblemReader reader = new ProblemReader(Languages.named("lambda"));
    reader.equation(equation);
    reader.premise("P ?s");
    List<String> hypotheses = new ArrayList<>();
    for (String hypothesis : Arrays.asList(plain, quantified)) {
      if (hypothesis != null) {
        reader.hypothesis(hypothesis);
        hypotheses.add(hypothesis);
      }
    }
    Problem read = reader.problem();
    List<Problem.Support> supports = read.premises().get(0);
    int split = plain == null ? 0 : 1;
    List<Solution> found = new ArrayList<>();
    Search.run(
        new Problem(
            read.equations(),
            read.unknowns(),
            spelled == null ? List.of() : List.of(reader.aside(spelled)),
            List.of(supports.subList(0, split)),
            Theory.NONE),
        Limits.DEFAULT_BUDGET,
        new Search.Consumer() {
          @Override
          public boolean accept(Solution solution) {
            return found.add(solution);
          }

          @Override
          public boolean satisfied() {
            return !found.isEmpty();
          }

          @Override
          public List<List<Problem.Support>> quantified() {
            return List.of(supports.subList(split, hypotheses.size()));
          }

          @Override
          public boolean weighsQuantified() {
            return true;
          }
        });
    Equation wanted = reader.aside(first);
    assertEquals(wanted.target(), found.get(0).values().get(wanted.pattern().headAtom()), rule);
  }
}
