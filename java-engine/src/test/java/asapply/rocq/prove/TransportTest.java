package asapply.rocq.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import asapply.rocq.Recorded;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the prover accepts. Rocq itself checks its proofs in {@link RandomProofsTest}. */
final class TransportTest {
  private final Recorded rocq = new Recorded();

  private Node along(Local given, String to) {
    return new Transport(rocq.kinds, false, LawOracle.NONE)
        .move(given, given.type(), rocq.term("Ok (" + to + ")"))
        .orElse(null);
  }

  private Local given(String term) {
    return Local.fresh("H", rocq.term("Ok (" + term + ")"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      subst_tm (scons tm t σ) (ren_tm shift s)  | subst_tm σ s
      ren_tm (add k) (ren_tm (add j) s)         | ren_tm (add (add j k)) s
      subst_tm σ (mark s)                       | mark (subst_tm σ s)
      ren_tm (act skip) s                       | ren_tm shift s
      """)
  void provesTheOtherStatement(String from, String to) {
    Local given = given(from);
    Node proof = along(given, to);
    assertNotEquals(given, proof);
    assertTrue(rocq.kernel.convertible(rocq.term("Ok (" + to + ")"), rocq.kernel.typeOf(proof)));
  }

  @Test
  void aConversionLeavesNoTrace() {
    Local given = given("subst_tm σ (twice s)");
    assertEquals(given, along(given, "app (subst_tm σ s) (subst_tm σ s)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      subst_tm σ s              | subst_tm τ s
      ren_tm (add k) s          | ren_tm (add j) s
      subst_tm σ (strip s)      | strip (subst_tm σ s)
      """)
  void refusesAFalseEquation(String from, String to) {
    assertNull(along(given(from), to));
  }
}
