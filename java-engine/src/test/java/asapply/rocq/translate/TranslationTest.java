package asapply.rocq.translate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import asapply.calculus.Expr;
import asapply.calculus.Unknown;
import asapply.rocq.Recorded;
import asapply.rocq.kernel.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class TranslationTest {
  private final Recorded rocq = new Recorded();
  private final Translation translation = Translation.of(rocq.kinds);
  private final NormalFormReader reader = translation.reader();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      subst_tm σ (lam s)                                      | lam s[⇑σ]
      subst_tm (scons tm t σ) (ren_tm shift s)                | s[σ]
      ren_tm (add k) (ren_tm (add j) s)                       | s⟨↑^(j+k)⟩
      subst_tm (up_tm_tm (iter k SUBST up_tm_tm σ)) s         | s[(⇑^(k+1) σ)]
      subst_tm (iter k SUBST up_tm_tm σ) (ren_tm (add k) s)   | s[σ >> ↑^k]
      ren_tm (act skip) (mark (twice s))                      | mark (app s⟨↑⟩ s⟨↑⟩)
      subst_tm σ (strip s)                                    | (strip s)[σ]
      each (subst_tm τ) (Datatypes.app tm l l)                | app l[τ] l[τ]
      """)
  void readsANormalFormAndWritesATermThatHasIt(String text, String normal) {
    Node term = replace(rocq.term(text.replace("SUBST", "thin")));
    Expr expr = reader.read(term);
    assertEquals(normal, expr.toString());
    Node written =
        new NormalFormWriter(reader, new UserStyle(reader, translation.notations(), List.of()))
            .write(expr, rocq.kernel.typeOf(term));
    assertEquals(expr, reader.read(written));
  }

  /** The test's notation has no arrow, so a stand-in gives the type of substitutions. */
  private Node replace(Node term) {
    return term.equals(rocq.term("thin"))
        ? rocq.kernel.typeOf(rocq.term("σ"))
        : term.map(this::replace);
  }

  @Test
  void aHoleIsTheSameUnknownEverywhere() {
    Expr expr = reader.read(rocq.term("app ?u:tm (ren_tm shift ?u:tm)"));
    Set<Unknown> unknowns = new HashSet<>();
    expr.addUnknownsTo(unknowns);
    assertEquals(
        List.of(rocq.term("?u:tm")), unknowns.stream().map(reader.unknowns()::meta).toList());
  }

  @Test
  void aSolutionReusesTheUsersSpelling() {
    Node spelled = rocq.term("subst_tm τ (ren_tm ξ s)");
    Expr expr = reader.read(spelled);
    assertEquals(
        spelled,
        new NormalFormWriter(
                reader, new UserStyle(reader, translation.notations(), List.of(spelled)))
            .write(expr));
  }

  @Test
  void aTermIsNotWrittenAtAnotherType() {
    assertNull(
        new NormalFormWriter(reader, new UserStyle(reader, translation.notations(), List.of()))
            .write(reader.read(rocq.term("lam s")), rocq.term("nat")));
  }
}
