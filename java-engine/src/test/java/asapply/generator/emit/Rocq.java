package asapply.generator.emit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import asapply.generator.signature.Signature;
import asapply.generator.signature.SignatureException;
import asapply.generator.signature.SourceText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Compiles generated code with the real Rocq and the staged theories. */
final class Rocq {
  private Rocq() {}

  /**
   * Returns all that Rocq printed, warnings included, for the syntax followed by {@code checks}.
   */
  static String compile(Path folder, String signature, Options options, String checks)
      throws IOException, InterruptedException, SignatureException {
    String text =
        Generator.generate(Signature.parse(new SourceText("test.sig", signature)), options);
    Files.writeString(folder.resolve("Syntax.v"), text + checks);
    Process coqc =
        new ProcessBuilder("coqc", "-q", "-noglob", "Syntax.v")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(coqc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, coqc.waitFor(), () -> signature + "\n" + options + "\n" + output);
    return output;
  }
}
