package asapply.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import asapply.bridge.Example;
import asapply.bridge.Sexp;
import asapply.generator.signature.Signature;
import asapply.generator.signature.SignatureException;
import asapply.generator.signature.SourceText;
import asapply.offline.analyze.Examiner;
import asapply.offline.analyze.Examiner.Mode;
import asapply.offline.analyze.RowStream;
import asapply.offline.dump.Samples;
import asapply.offline.listing.JsonListing;
import asapply.offline.listing.Listing;
import asapply.offline.notation.Language;
import asapply.offline.notation.Languages;
import asapply.offline.notation.NotationException;
import asapply.offline.notation.ProblemReader;
import com.code_intelligence.jazzer.junit.FuzzTest;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * No input makes a reader throw anything but its own refusal. A normal run tries the seeds and the
 * findings in ReadersFuzzTestInputs, where Jazzer saves each new one. To fuzz one reader:
 *
 * <pre>JAZZER_FUZZ=1 mvn test -Djazzer.hooks=true -Dtest='ReadersFuzzTest#dumps'</pre>
 */
final class ReadersFuzzTest {
  /** Loaded late: Java 17 breaks some records that are instrumented after they were loaded. */
  private static final class Parsed {
    static final List<Language> LANGUAGES = Languages.NAMES.stream().map(Languages::named).toList();
  }

  private static Stream<byte[]> bytes(Stream<String> texts) {
    return texts.map(text -> text.getBytes(UTF_8));
  }

  static Stream<byte[]> messageSeeds() {
    return bytes(
        Stream.of(
            Example.LINES.stream()
                .filter(line -> line.startsWith(">"))
                .map(line -> line.substring(2))
                .collect(Collectors.joining("\n"))));
  }

  @MethodSource("messageSeeds")
  @FuzzTest
  void messages(byte[] input) {
    // The first of the two may be taken for the answer to a question.
    String text = new String(input, ISO_8859_1) + "\n(hello 1)\n(hello 1)\n";
    List<String> replies = Example.feed(text.getBytes(ISO_8859_1));
    replies.forEach(Sexp::parse);
    assertEquals("(hello 1 0.1.0)", replies.get(replies.size() - 1));
  }

  static Stream<byte[]> dumpSeeds() throws IOException {
    return bytes(Samples.version1().stream());
  }

  @MethodSource("dumpSeeds")
  @FuzzTest
  void dumps(byte[] input) {
    for (Mode mode : List.of(Mode.REPEAT, Mode.ANALYSE)) {
      StringWriter out = new StringWriter();
      Listing listing = new JsonListing(new PrintWriter(out), mode);
      RowStream survey = new RowStream(new Examiner(mode, 2), listing::row, warning -> {});
      try {
        survey.read("input", new ByteArrayInputStream(input));
      } catch (IOException brokenCompression) {
        assertEquals(0x1f, input[0]);
      }
      listing.end(survey.totals(), List.of(), List.of());
      assertEquals(3, JsonParser.parseString(out.toString()).getAsJsonObject().size());
    }
  }

  static Stream<byte[]> signatureSeeds() {
    return bytes(
        Languages.NAMES.stream().map(n -> Languages.resource("offline/notation/" + n + ".sig")));
  }

  @MethodSource("signatureSeeds")
  @FuzzTest
  void signatures(byte[] input) {
    try {
      Signature.parse(SourceText.decode("input", input));
    } catch (SignatureException e) {
      assertFalse(e.getMessage().isBlank());
    }
  }

  static Stream<byte[]> equationSeeds() {
    return bytes(
        Stream.of(
            "B[a .: σ] = ?B[a .: id]",
            "lam s<up shift> = ?s<shift>",
            "?b[u..] = app u ??u⟨↑^2 >> ξ⟩\nP ?b\nH : P (app 0 u⟨↑⟩)\nr : nat -> nat",
            "?s[⇑_ty σ; τ] = t[σ; 1 .: τ]"));
  }

  /** The lines are an equation, a premise, a hypothesis and a declaration. */
  @MethodSource("equationSeeds")
  @FuzzTest
  void equations(byte[] input) {
    String[] lines = new String(input, UTF_8).split("\n", 4);
    for (Language language : Parsed.LANGUAGES) {
      try {
        ProblemReader reader = new ProblemReader(language);
        if (lines.length == 4) {
          reader.declare(lines[3]);
          reader.premise(lines[1]);
          reader.hypothesis(lines[2]);
        }
        reader.equation(lines[0]);
        reader.problem();
      } catch (NotationException e) {
        assertFalse(e.getMessage().isBlank());
      }
    }
  }
}
