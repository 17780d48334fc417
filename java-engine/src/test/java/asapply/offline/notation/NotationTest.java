package asapply.offline.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import asapply.calculus.Expr;
import asapply.calculus.Generator;
import asapply.calculus.Sort;
import asapply.match.Equation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

final class NotationTest {
  private static Equation read(String language, String text) throws NotationException {
    return Languages.problem(language, text).equations().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          lambda   | s<up shift> = s⟨⇑↑⟩
          lambda   | s<xi >> shift^2> = s[xi ∘ ↑ ∘ ↑]
          lambda   | s[t..] = s[t · id]
          lambda   | s⟨S⟩[t .: ids] ≟ s[var_zero .: shift]
          lambda   | S[σ (S i) .: S >> ids] = S[σ (i+1) .: ↑]
          lambda   | subst_tm (scons 0__tm (funcomp (ren_tm ↑) σ)) s = s[up_tm_tm σ]
          lambda   | s[upRen_tm_tm r >> σ >> subst_tm (↑__tm τ)] = s⟨up_ren r⟩[σ][⇑τ]
          fsub     | subst_tm (up_ty_ty σ) (up_ty_tm τ) s = s[⇑σ; ⇑_ty τ]
          variadic | up_list_tm_tm p σ = ⇑^p σ
          lambda   | (lam s)[σ] = lam s[0 .: σ >> ↑]
          lambda   | s[⇑σ][t[σ]..] = s[t..][σ]
          lambda   | σ 0 .: ↑ >> σ = σ
          lambda   | (t .: σ) (i+1) = σ i
          lambda   | (var i)⟨ξ⟩ = var_tm (ξ i)
          lambda   | ⇑^2 σ = up (up σ)
          lambda   | s⟨r⟩[σ] = s[r >> σ]
          fsub     | (tabs A s)[σ; τ] = tabs A[σ] s[up σ; up_ty τ]
          fsub     | ⇑_ty τ = τ >> ⟨↑; id⟩
          cbpv     | (seq c d)[σ] = seq c[σ] d[⇑σ]
          variadic | (lam p s)[σ] = lam p s[scons_p p (zero_p p) (σ >> shift_p p)]
          variadic | ⇑^(p+1) σ = ⇑(⇑^p σ)
          records  | (cases f)[σ; τ] = cases (f >> [σ; ⇑τ])
          """)
  void bothSidesMeanTheSame(String language, String text) throws NotationException {
    Equation equation = read(language, text);
    assertEquals(equation.pattern(), equation.target());
  }

  @Test
  void compositionDoesNotCommute() throws NotationException {
    Equation equation = read("lambda", "σ >> ↑ = ↑ >> σ");
    assertNotEquals(equation.pattern(), equation.target());
  }

  @Test
  void theSideWithTheLemmasUnknownsIsThePattern() throws NotationException {
    assertEquals("?B[a .: id] = B[a .: σ]", read("lambda", "B[a .: σ] = ?B[a..]").toString());
    assertEquals("?s⟨↑⟩ = ??e", read("lambda", "??e = ?s<shift>").toString());
  }

  @ParameterizedTest
  @FieldSource("asapply.offline.notation.Languages#NAMES")
  void printedFormsReadBack(String name) throws NotationException {
    Language language = Languages.named(name);
    Generator generator = new Generator(language, 3, name.equals("variadic"));
    for (int round = 0; round < 300; round++) {
      Sort sort = generator.sort();
      Expr expr = generator.term(sort, 3);
      ProblemReader reader = new ProblemReader(language);
      reader.declare("ia0 ib0 : nat");
      reader.declare("?x : " + sort);
      for (Sort own : language.sorts()) {
        int number = language.sorts().indexOf(own) + 1;
        reader.declare("σa%d σb%d : nat -> %s".formatted(number, number, own));
      }
      reader.equation("?x = " + expr);
      assertEquals(expr, reader.problem().equations().get(0).target());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          lambda | s[σ = ?s          | 5: error: expected `]`
          lambda | app s t           | 8: error: expected `=`
          lambda | s = t = u         | 7: error: expected the end
          lambda | s = (app s t      | 13: error: expected `)`
          lambda | s = $             | 5: error: unexpected character
          lambda | = s               | 1: error: expected an expression
          lambda | app s = ?s        | 1: error: `app` takes 2 arguments, not 1
          lambda | s[s] = ?s         | 3: error: `s` has the type tm, but this place needs nat -> tm
          lambda | s⟨lam 0 .: id⟩ = t | 3: error: this is not a renaming
          lambda | lam id = t        | 5: error: this cannot have the type tm
          lambda | s[⇑_ty σ] = t     | 3: error: `ty` is not a sort with variables
          lambda | 12345678901 = t   | 1: error: this numeral is too large
          lambda | ap s t = ?s       | 1: error: this is no constructor of the signature, so it can be applied to one index only
          fsub   | (app s t)[σ] = ?s | 10: error: a term of the sort tm takes 2 substitutions, not 1
          fsub   | app top t = ?s    | 5: error: `top` builds a term of the sort ty, but this place needs tm
          """)
  void aMistakeIsNamedWithItsPlace(String language, String text, String message) {
    NotationException e = assertThrows(NotationException.class, () -> read(language, text));
    assertEquals("equation 1:1:" + message, e.getMessage().lines().findFirst().orElseThrow());
  }
}
