package asapply.offline.notation;

import asapply.generator.signature.Signature;
import asapply.generator.signature.SignatureException;
import asapply.generator.signature.SourceText;
import asapply.match.Problem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.io.IOUtils;

/** The signatures that the tests of the calculus and the matcher range over. */
public final class Languages {
  public static final List<String> NAMES =
      List.of("lambda", "dtt", "fsub", "cbpv", "records", "variadic");

  private Languages() {}

  public static String resource(String path) {
    try {
      return IOUtils.resourceToString("/asapply/" + path, StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  public static Language named(String name) {
    try {
      return new Language(
          Signature.parse(new SourceText(name, resource("offline/notation/" + name + ".sig"))));
    } catch (SignatureException e) {
      throw new AssertionError(e);
    }
  }

  public static Problem problem(String language, String... equations) throws NotationException {
    ProblemReader reader = new ProblemReader(named(language));
    for (String equation : equations) {
      reader.equation(equation);
    }
    return reader.problem();
  }
}
