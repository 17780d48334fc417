package asapply.match;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.fail;

import asapply.calculus.Assignment;
import asapply.calculus.Expr;
import asapply.offline.notation.Languages;
import asapply.offline.notation.NotationException;
import asapply.offline.notation.ProblemReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the problems in the text files beside it. Each states a lemma, hypotheses and a goal, and
 * then what it expects:
 *
 * <ul>
 *   <li>{@code first} and {@code then}: values in the best solutions, in order;
 *   <li>{@code by}: the hypotheses that support the first;
 *   <li>{@code alone same}: the first is the same without the hypotheses;
 *   <li>{@code paper}: the step of the paper's strategy that finds the first, or {@code fails};
 *   <li>{@code verdict}, and {@code clash} with its reason.
 * </ul>
 */
final class CasesTest {
  private static final int LIMIT = 20;

  @TestFactory
  Stream<DynamicTest> cases() {
    return Stream.of("paper", "core", "search", "refuse")
        .flatMap(
            file -> Stream.of(Languages.resource("match/" + file + ".txt").split("\n== ")).skip(1))
        .map(text -> text.strip().lines().toList())
        .map(lines -> DynamicTest.dynamicTest(lines.get(0), () -> run(lines)));
  }

  private static List<String> all(List<String> lines, String key) {
    return lines.stream()
        .skip(1)
        .filter(line -> line.startsWith(key + " "))
        .map(line -> line.substring(key.length() + 1))
        .toList();
  }

  private static void run(List<String> lines) throws NotationException {
    ProblemReader reader = new ProblemReader(Languages.named(all(lines, "over").get(0)));
    for (String declaration : all(lines, "declare")) {
      reader.declare(declaration);
    }
    List<String> lemma = new ArrayList<>(List.of(all(lines, "lemma").get(0).split(" -> ")));
    reader.equation(lemma.remove(lemma.size() - 1) + " = " + all(lines, "goal").get(0));
    for (String premise : lemma) {
      reader.premise(premise);
    }
    for (String hypothesis : all(lines, "given")) {
      reader.hypothesis(hypothesis);
    }
    Problem problem = reader.problem();
    Solved solved = Solved.of(problem, LIMIT);
    int rank = 0;
    for (String line : lines.subList(1, lines.size())) {
      String rest = line.substring(line.indexOf(' ') + 1);
      String where = lines.get(0) + ": " + line;
      switch (line.substring(0, line.indexOf(' '))) {
        case "over", "declare", "lemma", "given", "goal" -> {}
        case "first", "then" -> {
          assertFalse(solved.solutions().size() <= rank, where + ": " + solved.outcome());
          expect(reader, rest, solved.solutions().get(rank++), where);
        }
        case "by" ->
            assertEquals(
                List.of(rest.split(" ")),
                solved.first().support().stream()
                    .map(Problem.Support::hypothesis)
                    .sorted()
                    .toList(),
                where);
        case "alone" ->
            assertEquals(
                solved.first().values(),
                Solved.of(problem.withPremises(List.of()), 1).first().values(),
                where);
        case "paper" -> paper(problem, rest, solved.first(), where);
        case "verdict" -> assertEquals(rest, solved.outcome().verdict(), where);
        case "clash" -> {
          Clash clash = solved.outcome().clash();
          assertEquals(List.of(), solved.solutions(), where);
          assertNotNull(clash, where);
          assertEquals(rest, clash.reason() + " " + clash.equation(), where);
          if (all(lines, "verdict").isEmpty()) {
            assertEquals("no solution", solved.outcome().verdict(), where);
          }
        }
        default -> fail("cannot read " + where);
      }
    }
  }

  private static void expect(ProblemReader reader, String values, Solution solution, String where)
      throws NotationException {
    for (String value : values.split(", ", -1)) {
      Equation wanted = reader.aside(value);
      Expr actual = Assignment.of(solution.values()).resolve(wanted.pattern());
      assertEquals(wanted.target(), actual, where + " in " + solution.values());
    }
  }

  private static void paper(Problem problem, String method, Solution first, String where) {
    PaperStrategy.Result result = PaperStrategy.solve(problem);
    if (method.equals("fails")) {
      assertNull(result, where);
      return;
    }
    assertNotNull(result, where);
    assertEquals(first.values(), result.solution().values(), where);
    assertEquals(method, result.method().label(), where);
  }
}
