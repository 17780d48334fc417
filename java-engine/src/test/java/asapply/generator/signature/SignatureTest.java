package asapply.generator.signature;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignatureTest {
  private static final String LAMBDA = "tm : Type\nλ : (tm -> tm) -> tm -- é\n";

  private static Signature parse(String text) throws SignatureException {
    return Signature.parse(new SourceText("test.sig", text));
  }

  private static String show(ArgumentShape shape) {
    return shape instanceof ArgumentShape.Applied a
        ? a.name() + a.fixed().toString() + a.arguments().stream().map(SignatureTest::show).toList()
        : shape.name().text();
  }

  private static String show(ConstructorDeclaration constructor) {
    StringBuilder text = new StringBuilder();
    for (Argument argument : constructor.arguments()) {
      for (Binder b : argument.binders()) {
        text.append(b.variadic() ? b.count() + "*" : "").append(b.sort()).append('.');
      }
      text.append(show(argument.shape())).append(' ');
    }
    return text.toString() + constructor.sort();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tm                                      | tm
          tm -> tm.                               | tm tm
          (tm) → tm                               | tm tm
          (bind tm in tm) -> tm                   | tm.tm tm
          (tm -> tm) -> tm                        | tm.tm tm
          (bind tm, <p, tm> in tm) -> tm          | tm.p*tm.tm tm
          (tm -> (<p,tm>) -> tm) -> tm            | tm.p*tm.tm tm
          (tm -> (<p,tm> -> tm)) -> tm            | tm.p*tm.tm tm
          list (tm) -> tm                         | list[tm] tm
          (tm -> "cod (fin p)" ("list" (tm)))->tm | tm.cod(fin p)[list[tm]] tm
          tm {- a {- b -} -} -> (* c *) tm -- d   | tm tm
          """)
  void readsEverySpelling(String type, String expected) throws SignatureException {
    Signature signature =
        parse("c (p : nat) : " + type + "\ntm : Type\nlist : Functor\ncod : Functor");
    assertEquals(expected, show(signature.constructors().get(0)));
  }

  @Test
  void aLineMayBreakAtAnArrow() throws SignatureException {
    Signature signature = parse("tm : Type\nc : tm ->\n  tm\n  -> tm\nd : tm");
    assertEquals(
        List.of("tm tm tm", "tm"),
        signature.constructors().stream().map(SignatureTest::show).toList());
  }

  @Test
  void findsVectorsAndComponents() throws SignatureException {
    Signature signature =
        parse(
            """
            tm : Type
            vl(V) : Type
            ty : Type
            kind : Type
            nat : Type
            star : kind
            all : kind -> (ty -> ty) -> ty
            ret : vl -> tm
            lit : nat -> vl
            lam : ty -> (vl -> tm) -> vl
            """);
    assertEquals(
        "tm[vl, ty] vl[vl, ty] ty[ty] kind[] nat[]",
        signature.sorts().stream()
            .map(s -> s.name() + s.vector())
            .collect(Collectors.joining(" ")));
    assertEquals(
        List.of(List.of("kind"), List.of("ty"), List.of("tm", "vl")),
        signature.components().stream().map(c -> c.stream().map(SortInfo::name).toList()).toList());
    assertFalse(signature.sort("tm").hasVariables());
    assertTrue(signature.sort("nat").isOutside());
    assertEquals("V", signature.sort("vl").variableConstructor());
    assertEquals("var_ty", signature.sort("ty").variableConstructor());
  }

  @Test
  void namingTheVariableConstructorGivesVariablesWithoutABinder() throws SignatureException {
    assertEquals(List.of("tm"), parse("tm(V) : Type\nf : tm -> tm").sort("tm").vector());
    assertEquals(List.of(), parse("tm : Type\nf : tm -> tm").sort("tm").vector());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void decodesByTheMark(String charset) {
    byte[] bytes = ("\uFEFF" + LAMBDA.replace("\n", "\r\n")).getBytes(Charset.forName(charset));
    assertEquals(LAMBDA, SourceText.decode("f", bytes).text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void decodesWithoutAMark(String charset) {
    assertEquals(LAMBDA, SourceText.decode("f", LAMBDA.getBytes(Charset.forName(charset))).text());
  }

  @Test
  void aCommentMayBeInAnyCodePage() throws SignatureException {
    byte[] bytes = "-- café\rtm\t:\tType\rc : tm".getBytes(StandardCharsets.ISO_8859_1);
    assertEquals("tm", show(Signature.parse(SourceText.decode("f", bytes)).constructors().get(0)));
  }

  @Test
  void composesAccents() throws SignatureException {
    assertEquals("é", parse("e\u0301 : Type").sorts().get(0).name());
  }
}
