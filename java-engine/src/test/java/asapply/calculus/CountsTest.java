package asapply.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;

import asapply.calculus.Generator.Drawn;
import asapply.calculus.Generator.DrawnSubst;
import asapply.offline.notation.Language;
import asapply.offline.notation.Languages;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Normal forms with symbolic counts and operations, also inside containers. */
final class CountsTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 1500);

  @ParameterizedTest
  @ValueSource(strings = {"lambda", "fsub", "records"})
  void normalFormsDenoteWhatADirectInterpreterComputes(String name) {
    Language language = Languages.named(name);
    for (int seed = 0; seed < ROUNDS; seed++) {
      Generator generator = new Generator(language, seed, false).withCounts();
      Model model = generator.model();
      Drawn term = generator.draw(generator.sort(), 4);
      assertEquals(term.value(), model.term(term.term()), () -> term.term().toString());
      DrawnSubst subst = generator.drawSubst(generator.sort(), 3);
      assertEquals(
          Model.sample(subst.function(), 20),
          Model.sample(model.subst(subst.subst()), 20),
          () -> subst.subst().toString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lambda", "fsub", "records"})
  void bothSidesOfALawOfCountsHaveTheSameNormalForm(String name) {
    Generator generator = new Generator(Languages.named(name), 1, false).withCounts();
    for (int round = 0; round < ROUNDS; round++) {
      Sort sort = generator.sort();
      Sort bound = sort.vector().get(generator.below(sort.vector().size()));
      Vec first = generator.vec(sort, 1);
      Vec second = generator.vec(sort, 1);
      Count j = generator.count();
      Count k = generator.count();
      Term term = generator.term(sort, 1);
      if (term.contains(
          part -> part instanceof Term.Con con && con.constructor().name().equals("binds"))) {
        // Whether such a binder captures a given variable is not decided.
        continue;
      }
      Vec byJ = Vec.of(bound, new Subst.Shift(bound, j));
      Vec byK = Vec.of(bound, new Subst.Shift(bound, k));
      String where =
          round + ": " + term + " " + first.substs() + " " + second.substs() + " " + j + " " + k;
      assertEquals(
          Sigma.apply(Sigma.apply(term, byJ), byK),
          Sigma.apply(Sigma.apply(term, byK), byJ),
          where);
      assertEquals(
          Sigma.apply(Sigma.apply(term, byK), first.lift(bound, k)),
          Sigma.apply(Sigma.apply(term, first), byK),
          where);
      assertEquals(
          first.lift(bound, j).lift(bound, k).substs(),
          first.lift(bound, k.plus(j)).substs(),
          where);
      Vec lifted = second.lift(bound, k);
      assertEquals(
          first.lift(bound, k).map(subst -> Sigma.compose(subst, lifted)).substs(),
          first.map(subst -> Sigma.compose(subst, second)).lift(bound, k).substs(),
          where);
    }
  }
}
