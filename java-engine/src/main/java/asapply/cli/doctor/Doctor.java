package asapply.cli.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;

/** The checks, in order. Each needs those before it, so the first fault ends them. */
public final class Doctor {
  private static final Pattern VERSION = Pattern.compile("(?m)^(\\d{1,3})\\.(\\d{1,3})\\S*");
  private static final int OLDEST = 816;
  private static final int NEWEST = 903;
  private static final String INSTALL_ROCQ =
      "Install Coq 8.16 or later, or Rocq (apt install coq, or opam install rocq-prover), and put"
          + " it on PATH. With opam, run: eval $(opam env)";

  private record Probe(String subject, String text, String success, String remedy) {}

  private static final List<Probe> PROBES =
      List.of(
          new Probe(
              "Plugin",
              "Declare ML Module \"as-apply.plugin\".",
              "loads",
              "Run `make clean install` with this Rocq on PATH. After an installation under"
                  + " PREFIX, add PREFIX/lib to OCAMLPATH."),
          new Probe(
              "Library",
              "From AsApply Require Import AsApply.",
              "loads",
              "Run `make clean install` with this Rocq on PATH. After an installation under"
                  + " PREFIX, add PREFIX/lib/coq/user-contrib to COQPATH (ROCQPATH from Rocq 9)."),
          new Probe(
              "Engine",
              "From AsApply Require Import AsApply. Goal 0 = 0. Proof. as_simpl. Abort.",
              "speaks the plugin's version of the protocol, and answers a call",
              "Unset AS_APPLY_ENGINE, or point it at an engine of the plugin's release. `make"
                  + " install` installs the two together."));

  private Doctor() {}

  /** Reports each finding as it is made, and returns whether all is well. */
  public static boolean examine(Consumer<Finding> report) throws IOException, InterruptedException {
    report.accept(
        Finding.fine("Java", Runtime.version() + " in " + System.getProperty("java.home")));
    Path folder = Files.createTempDirectory("as-apply-doctor");
    try {
      Optional<Rocq> rocq = Rocq.find(folder);
      Finding finding =
          rocq.isPresent()
              ? version(rocq.get())
              : Finding.broken("Rocq", "neither rocq nor coqc is on PATH", INSTALL_ROCQ);
      report.accept(finding);
      for (Probe probe : PROBES) {
        if (finding.isFine()) {
          finding = probe(rocq.orElseThrow(), probe);
          report.accept(finding);
        }
      }
      return finding.isFine();
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private static Finding version(Rocq rocq) throws IOException, InterruptedException {
    Rocq.Run run = rocq.version();
    Matcher version = VERSION.matcher(run.output());
    if (!run.succeeded() || !version.find()) {
      return Finding.broken("Rocq", "does not run:\n" + run.output(), INSTALL_ROCQ);
    }
    int number = 100 * Integer.parseInt(version.group(1)) + Integer.parseInt(version.group(2));
    if (number < OLDEST) {
      return Finding.broken("Rocq", version.group() + " is not supported", INSTALL_ROCQ);
    }
    String caveat = number > NEWEST ? ", which is newer than this release knows" : "";
    return Finding.fine(
        "Rocq", version.group() + caveat + ", in " + Path.of(rocq.command().get(0)).getParent());
  }

  private static Finding probe(Rocq rocq, Probe probe) throws IOException, InterruptedException {
    Rocq.Run run = rocq.compile(probe.text() + "\n");
    return run.succeeded()
        ? Finding.fine(probe.subject(), probe.success())
        : Finding.broken(probe.subject(), run.output(), probe.remedy());
  }
}
