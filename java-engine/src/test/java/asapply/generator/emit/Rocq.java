package asapply.generator.emit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import asapply.generator.signature.Signature;
import asapply.generator.signature.SignatureException;
import asapply.generator.signature.SourceText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Compiles generated code with the real Rocq and the staged theories. */
final class Rocq {
  private Rocq() {}

  /**
   * Returns all that Rocq printed, warnings included, for the syntax followed by {@code checks}.
   */
  static String compile(Path folder, String signature, Options options, String checks)
      throws IOException, InterruptedException, SignatureException {
    Signature parsed = Signature.parse(new SourceText("test.sig", signature));
    Map<String, String> files =
        new LinkedHashMap<>(options.dropIn() ? StaticFiles.of(parsed, options) : Map.of());
    files.put("Syntax.v", Generator.generate(parsed, options) + checks);
    StringBuilder output = new StringBuilder();
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
      Process coqc =
          new ProcessBuilder("coqc", "-q", "-noglob", file.getKey())
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      output.append(new String(coqc.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
      assertEquals(0, coqc.waitFor(), () -> signature + "\n" + options + "\n" + output);
    }
    return output.toString();
  }
}
