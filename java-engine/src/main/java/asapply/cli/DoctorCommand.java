package asapply.cli;

import asapply.cli.doctor.Doctor;
import asapply.cli.doctor.Finding;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code as-apply doctor}. */
@Command(
    name = "doctor",
    description = "Check Java, Rocq, the plugin and the protocol, and say how to mend each.",
    mixinStandardHelpOptions = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  as-apply doctor",
      "  opam exec -- as-apply doctor    check the Rocq of the current opam switch"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class DoctorCommand implements Callable<Integer> {
  private static final String LINE = "%-8s %-8s %s%n";
  private static final String INDENT = "\n" + " ".repeat(18);

  @Spec private CommandSpec spec;

  @Override
  public Integer call() throws IOException, InterruptedException {
    return Doctor.examine(this::print) ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private void print(Finding finding) {
    PrintWriter out = spec.commandLine().getOut();
    String verdict = finding.isFine() ? "ok" : "PROBLEM";
    out.printf(LINE, verdict, finding.subject(), finding.observation().replace("\n", INDENT));
    finding.remedy().ifPresent(remedy -> out.printf(LINE, "", "To mend:", remedy));
  }
}
