package asapply.generator.emit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import asapply.generator.signature.Signature;
import asapply.generator.signature.SignatureException;
import asapply.generator.signature.SourceText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What the user is told about a wrong signature. */
class MistakesTest {
  private static String generate(String signature) throws SignatureException {
    return Generator.generate(
        Signature.parse(new SourceText("bad.sig", signature)), new Options(false, false, ""));
  }

  private static String message(String signature) {
    return assertThrows(SignatureException.class, () -> generate(signature)).getMessage();
  }

  /** Each case is a title after "=== ", a signature, a line ">>>", and the message. */
  @TestFactory
  Stream<DynamicTest> goldenMessages() throws IOException {
    String cases =
        IOUtils.resourceToString("/asapply/generator/emit/mistakes.txt", StandardCharsets.UTF_8);
    return Arrays.stream(cases.split("(?m)^=== "))
        .skip(1)
        .map(text -> text.split("\n", 2))
        .map(
            titled ->
                DynamicTest.dynamicTest(
                    titled[0],
                    () -> {
                      String[] parts = titled[1].split(">>>\n", 2);
                      assertEquals(parts[1].strip(), message(parts[0]));
                    }));
  }

  @Test
  void controlCharactersAreNotEchoed() {
    assertEquals(
        """
        bad.sig:1:4: error: unexpected character U+001B
         1 | tm \uFFFD[2J
           |    ^
        hint: names follow Rocq's rules, an arrow is ->, and a comment starts with --""",
        message("tm\t\033[2J"));
  }

  @Test
  void bytesInACodePageAreNotGuessed() {
    SourceText source =
        SourceText.decode("bad.sig", "é : Type".getBytes(StandardCharsets.ISO_8859_1));
    String message =
        assertThrows(SignatureException.class, () -> Signature.parse(source)).getMessage();
    assertTrue(message.startsWith("bad.sig:1:1: error: the file is not UTF-8"), message);
  }

  @Test
  void deepNestingAndManyMistakesStayShort() {
    String deep = message("tm : Type\nc : " + "(".repeat(100_000));
    assertTrue(deep.contains("nested more than 100 deep") && deep.length() < 600, deep);
    assertTrue(message("tm : Type\n" + "c : tm\n".repeat(26)).endsWith("... and 15 more"));
  }

  @Test
  void aDamagedSignatureIsAcceptedOrExplained() {
    Random random = new Random(1);
    int explained = 0;
    for (int i = 0; i < 400; i++) {
      StringBuilder text = new StringBuilder(new RandomSignature(i, true).text());
      int at = random.nextInt(text.length());
      String noise = "()\"<>,:.-\n x";
      text.replace(
          at, at + random.nextInt(4), String.valueOf(noise.charAt(random.nextInt(noise.length()))));
      try {
        assertTrue(generate(text.toString()).contains("Ltac asimpl"));
      } catch (SignatureException e) {
        assertTrue(
            e.getMessage().matches("(?s)bad.sig:\\d+:\\d+: error: .*\\^.*\nhint: .*"),
            e.getMessage());
        explained++;
      }
    }
    assertTrue(explained > 200);
  }
}
