package asapply.rocq.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import asapply.rocq.Recorded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class KernelTest {
  private final Recorded rocq = new Recorded();
  private final Kernel kernel = rocq.kernel;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      subst_tm σ (app s t)        | app (subst_tm σ s) (subst_tm σ t)
      twice s                     | app s s
      scons tm s σ (S k)          | σ k
      subst_tm σ s                | subst_tm σ s
      add (S j) k                 | S (add j k)
      """)
  void reducesAtTheHeadAndWritesRecursiveCallsByName(String term, String reduced) {
    assertEquals(rocq.term(reduced), kernel.reducer().whnf(rocq.term(term)));
  }

  @Test
  void typesAPolymorphicApplication() {
    assertEquals(rocq.term("list tm"), kernel.typeOf(rocq.term("cons tm s l")));
  }

  @Test
  void unifiesThroughADefinition() {
    assertTrue(kernel.unify(rocq.term("app ?u:tm ?u:tm"), rocq.term("twice t")));
    assertEquals(rocq.term("t"), Metas.resolve(rocq.term("?u:tm")));
  }

  @Test
  void aFailedUnificationLeavesNoValueBehind() {
    assertFalse(kernel.unify(rocq.term("app ?u:tm ?u:tm"), rocq.term("app s t")));
    assertTrue(((Meta) rocq.term("?u:tm")).isOpen());
  }

  @Test
  void aHoleDoesNotContainItselfOrALaterBinder() {
    Node hole = rocq.term("?u:tm");
    assertFalse(kernel.unify(hole, rocq.term("lam ?u:tm")));
    assertFalse(kernel.unify(hole, Local.fresh("x", rocq.term("tm"))));
  }

  @Test
  void conversionGivesNoHoleAValue() {
    assertTrue(kernel.convertible(rocq.term("twice s"), rocq.term("app s s")));
    assertFalse(kernel.convertible(rocq.term("twice ?u:tm"), rocq.term("app s s")));
  }
}
