package asapply.rocq.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import asapply.calculus.Constructor;
import asapply.calculus.Sort;
import asapply.rocq.Recorded;
import asapply.rocq.kernel.Node;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SyntaxTest {
  private final Recorded rocq = new Recorded();
  private final TypeKinds kinds = rocq.kinds;

  private Shape view(String term, Evaluator.Depth depth) {
    return new Evaluator(kinds, depth).view(rocq.term(term));
  }

  @Test
  void learnsASortWithItsVariablesAndBinders() {
    Sort sort = kinds.of(rocq.term("tm")).sort();
    assertEquals(List.of(sort), sort.vector());
    assertEquals(rocq.term("var_tm"), kinds.syntax(sort).variable());
    Constructor lam = new Constructors(kinds).of(rocq.term("lam s"), sort);
    assertEquals(
        List.of(new Constructor.Binder(sort, Constructor.Binder.ONE)),
        lam.fields().get(0).binders());
  }

  @Test
  void aListOfTermsHoldsVariablesAndOtherDataDoesNot() {
    assertTrue(kinds.of(rocq.term("list tm")).holdsVariables());
    assertTrue(kinds.of(rocq.term("list nat")).isOther());
    assertTrue(kinds.of(rocq.term("thin")).isOther());
  }

  @Test
  void aMapIsKnownByWhatItComputes() {
    Shape.Rewritten rewritten = (Shape.Rewritten) view("each (subst_tm τ) l", Evaluator.Depth.ALL);
    assertEquals(rocq.term("Laws.list_map tm tm (subst_tm τ) l"), rewritten.result());
    assertInstanceOf(Shape.Atom.class, view("Datatypes.app tm l l", Evaluator.Depth.ALL));
  }

  @Test
  void theUsersDefinitionsAreUnfoldedOnlyOnRequest() {
    assertInstanceOf(Shape.Construct.class, view("twice s", Evaluator.Depth.ALL));
    assertInstanceOf(Shape.Atom.class, view("twice s", Evaluator.Depth.SHIFTS));
  }

  @Test
  void aLargeNumberIsNotComputed() {
    Node power = rocq.term("pow (S (S O)) (S (S (S (S (S (S (S (S (S (S (S O)))))))))))");
    assertEquals(power, new Evaluator(kinds, Evaluator.Depth.ALL).view(power).term());
  }

  @ParameterizedTest
  @CsvSource({
    "mark_subst, mark, REWRITING, true",
    "strip_ren, strip, REWRITING, false",
    "act_skip, act, COMPUTATION, true"
  })
  void readsALawWhicheverWayItIsStated(
      String lemma, String subject, FunctionLaw.Use use, boolean flipped) {
    FunctionLaw law = ((LawReader.Usable) new LawReader(kinds).read(rocq.term(lemma), false)).law();
    assertEquals(
        List.of(rocq.term(subject), use, flipped),
        List.of(law.subject(), law.use(), law.flipped()));
  }

  @ParameterizedTest
  @CsvSource({
    "no_equation, does not end in an equation",
    "no_function, neither side applies a function"
  })
  void saysWhyALemmaIsNoLaw(String lemma, String reason) {
    String given =
        ((LawReader.Unusable) new LawReader(kinds).read(rocq.term(lemma), false)).reason();
    assertTrue(given.contains(reason), given);
  }
}
