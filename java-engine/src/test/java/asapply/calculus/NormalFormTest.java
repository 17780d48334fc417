package asapply.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import asapply.calculus.Generator.Drawn;
import asapply.calculus.Generator.DrawnSubst;
import asapply.offline.notation.Language;
import asapply.offline.notation.Languages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

final class NormalFormTest {
  private static final String LANGUAGES = "asapply.offline.notation.Languages#NAMES";
  private static final int ROUNDS = Integer.getInteger("rounds", 1500);

  @ParameterizedTest
  @FieldSource(LANGUAGES)
  void normalFormsDenoteWhatADirectInterpreterComputes(String name) {
    Language language = Languages.named(name);
    for (int seed = 0; seed < ROUNDS; seed++) {
      Generator generator = new Generator(language, seed, name.equals("variadic"));
      Model model = generator.model();
      Drawn term = generator.draw(generator.sort(), 4);
      assertEquals(term.value(), model.term(term.term()), () -> term.term().toString());
      DrawnSubst subst = generator.drawSubst(generator.sort(), 3);
      assertEquals(
          Model.sample(subst.function(), Model.SAMPLES),
          Model.sample(model.subst(subst.subst()), Model.SAMPLES),
          () -> subst.subst().toString());
    }
  }

  @ParameterizedTest
  @FieldSource(LANGUAGES)
  void bothSidesOfALawHaveTheSameNormalForm(String name) {
    Generator generator = new Generator(Languages.named(name), 1, name.equals("variadic"));
    for (int round = 0; round < ROUNDS; round++) {
      Sort sort = generator.sort();
      Term term = generator.term(sort, 3);
      Vec first = generator.vec(sort, 2);
      Vec second = generator.vec(sort, 2);
      assertEquals(
          Sigma.apply(Sigma.apply(term, first), second),
          Sigma.apply(term, first.map(subst -> Sigma.compose(subst, second))),
          () -> term + " " + first.substs() + " " + second.substs());
      Subst subst = generator.subst(sort, 3);
      assertEquals(subst, Sigma.cons(Sigma.first(subst), Sigma.drop(1, subst)));
    }
  }

  /** As a tree it has 2^80 leaves, like the unfolded proofs that index a logical relation. */
  @Test
  void aSharedExpressionIsTraversedAsAGraph() {
    Rigid leaf = new Rigid("leaf", Sort.OTHER);
    Rigid other = new Rigid("other", Sort.OTHER);
    Expr shared = leaf.term();
    for (int i = 0; i < 80; i++) {
      shared = new Rigid("pair", Sort.OTHER, List.of(shared, shared), null).term();
    }
    assertFalse(shared.contains(other.term()::equals));
    Expr replaced = Factors.replace(shared, leaf, other.term());
    assertTrue(replaced.contains(other.term()::equals));
    assertFalse(replaced.contains(leaf.term()::equals));
  }

  /** Variadic binders are left out: their laws do not include arithmetic on the sizes. */
  @ParameterizedTest
  @FieldSource(LANGUAGES)
  void termsThatAgreeInAllModelsHaveTheSameNormalForm(String name) {
    Generator generator = new Generator(Languages.named(name), 2, false);
    Map<List<Model.Value>, Term> byValues = new HashMap<>();
    int repeats = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Term term = generator.term(generator.sort(), name.equals("variadic") ? 1 : 2);
      List<Model.Value> values = new ArrayList<>();
      for (int seed = 0; seed < 60; seed++) {
        values.add(new Model(seed).term(term));
      }
      Term earlier = byValues.putIfAbsent(values, term);
      if (earlier != null) {
        assertEquals(earlier, term);
        repeats++;
      }
    }
    assertTrue(repeats > ROUNDS / 10);
  }
}
