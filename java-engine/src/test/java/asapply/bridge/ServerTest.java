package asapply.bridge;

import static asapply.bridge.Example.CALL;
import static asapply.bridge.Example.HELLO;
import static asapply.bridge.Example.talk;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ServerTest {
  private static List<String> untimed(List<String> lines) {
    Pattern times = Pattern.compile("\\(micros .*");
    return lines.stream()
        .map(line -> times.matcher(line).replaceAll(m -> m.group().replaceAll("\\d", "")))
        .toList();
  }

  @Test
  void givesTheRepliesOfTheProtocolsExample() {
    List<String> replies = talk(Example.sent().toArray(String[]::new));
    assertEquals(3, replies.size());
    assertEquals(untimed(Example.lines("<")), untimed(replies));
  }

  /** The message gets one error with this text, and the next call is served. */
  private static void assertRefused(String message, String reason) {
    List<String> replies = talk(HELLO, message, "(reset)", CALL);
    assertEquals(3, replies.size(), replies::toString);
    Sexp error = Sexp.parse(replies.get(1));
    assertEquals("error", error.tag(), replies.get(1));
    assertTrue(error.get(2).text().contains(reason), error.get(2).text());
    assertTrue(replies.get(2).contains("(solutions done (steps (refine"), replies.get(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hello                                                  | text outside the message, at column 1
          (hello 1) (reset)                                      | text outside the message, at column 11
          (hello 1))                                             | text outside the message
          (call 1                                                | ends before its closing parenthesis
          (hello "1")                                            | must be encoded, at column 8
          (hello 1 ; no)                                         | must be encoded
          (hello é)                                              | must be encoded
          ()                                                     | expected a list of at least 1
          ((hello) 1)                                            | expected an atom
          (hello 2)                                              | version 2, and this engine version 1
          (hello -1)                                             | expected a number
          (hello 99999999999999999999)                           | expected a number up to 2147483647
          (tell 1 (terms))                                       | expected hello, reset, call, cancel or outcome
          (outcome 1)                                            | expected a list of at least 3
          (call 1 (nodes) apply)                                 | expected (terms ...)
          (call 1 (terms) prove)                                 | expected a tactic
          (call 1 (terms) apply)                                 | has no goal
          (call 1 (terms (sort prop)) apply (goal 0))            | has no lemma
          (call 1 (terms) assumption (goal 0))                   | node 0 is used before it is sent
          (call 1 (terms (app 0 0)) assumption)                  | node 0 is used before it is sent
          (call 1 (terms (sort prop) (app 0)) assumption)        | expected more nodes
          (call 1 (terms (global 3)) assumption)                 | symbol 3 is used before it is declared
          (call 1 (terms (symbol 0 a axiom)) assumption)         | expected a kind of symbol
          (call 1 (terms (symbol 0 a constant) (symbol 0 b constant)) step) | symbol 0 is already a
          (call 1 (terms (rel 1)) assumption (goal 0))           | a bound variable without a binder
          (call 1 (terms (sort kind)) assumption)                | expected a sort
          (call 1 (terms (sort prop) (hole x 0)) assumption)     | a node that a client may send
          (call 1 (terms (sort prop) (fix 1 (f 0 0 0))) step)    | the position of one of the functions
          (call 1 (terms (sort prop) (var %G0 0)) assumption)    | two hexadecimal digits
          (call 1 (terms (sort prop)) simplify (goal 0) (in 0))  | expected a var node
          (call 1 (terms (sort prop)) step (goal 0) (strategy x)) | search or paper
          (call 1 (terms (sort prop)) step (lemma 0 0 (all 0)))  | expected a binding
          """)
  void refusesAMalformedMessageAndGoesOn(String message, String reason) {
    assertRefused(message, reason);
  }

  @Test
  void refusesACallBeforeTheHandshake() {
    assertTrue(talk(CALL).get(0).startsWith("(error 1 the%20first%20message"));
  }

  @ParameterizedTest
  @CsvSource({"(tell 2 (terms))", "(reset)", "(tell 1 (terms) 99)", "(tell 1 (terms) 4)", "junk"})
  void refusesABadAnswerAndGoesOn(String answer) {
    String input = String.join("\n", HELLO, CALL, answer, HELLO);
    List<String> tags =
        Example.feed(input.getBytes(US_ASCII)).stream().map(l -> Sexp.parse(l).tag()).toList();
    assertEquals(List.of("hello", "ask", "error", "hello"), tags);
  }

  @Test
  void endsQuietlyWhenTheClientLeavesDuringACall() {
    List<String> lines = Example.feed((HELLO + "\r\n\n" + CALL).getBytes(US_ASCII));
    assertEquals(List.of("hello", "ask"), lines.stream().map(l -> Sexp.parse(l).tag()).toList());
  }

  @Test
  void ignoresUnknownFieldsAndARepeatedDeclaration() {
    List<String> replies = untimed(talk(HELLO, CALL, Example.callWith("(colour (red))")));
    assertEquals(replies.get(1), replies.get(2));
  }

  @Test
  void limitsTheLengthOfALine() {
    String longest = HELLO + " ".repeat(WireLimits.LINE_BYTES - HELLO.length());
    assertEquals(List.of("(hello 1 0.1.0)"), talk(longest));
    assertRefused(longest + " ", "longer than the limit of 33554432 bytes");
  }

  @Test
  void limitsNesting() {
    IntFunction<String> nested = n -> "(hello 1 " + "(".repeat(n - 1) + ")".repeat(n);
    assertEquals(List.of("(hello 1 0.1.0)"), talk(nested.apply(WireLimits.NESTING)));
    assertRefused(nested.apply(WireLimits.NESTING + 1), "deeper than the limit of 16");
    assertRefused(nested.apply(1_000_000), "deeper than the limit of 16");
  }

  /** A call whose goal is the last node. Node 0 is Prop, and node 1 a proposition. */
  private static String call(int nodes, IntFunction<String> node) {
    StringBuilder text = new StringBuilder("(call 1 (terms (sort prop) (var A 0)");
    for (int i = 2; i < nodes; i++) {
      text.append(node.apply(i));
    }
    return text.append(") simplify (goal ").append(nodes - 1).append("))").toString();
  }

  @Test
  void limitsTheNodesOfACall() {
    assertRefused(
        call(WireLimits.NODES + 1, i -> "(rel 1)"), "more nodes than the limit of 1000000");
  }

  @Test
  void limitsTheDepthOfATerm() {
    IntFunction<String> arrow = i -> "(forall % 1 " + (i - 1) + ")";
    String deepest = talk(HELLO, call(WireLimits.DEPTH + 1, arrow)).get(1);
    assertTrue(deepest.startsWith("(result 1 (terms) (solutions done (steps))"), deepest);
    assertRefused(call(WireLimits.DEPTH + 2, arrow), "deeper than the limit of 20000");
  }

  @Test
  void limitsTheSizeOfATermWithSharingUndone() {
    IntFunction<String> doubled = i -> "(forall % " + (i - 1) + " " + (i - 1) + ")";
    assertRefused(call(100, doubled), "larger than the limit of 20000000 nodes");
  }
}
