package asapply.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The root of the command line. */
@Command(
    name = "as-apply",
    description = "Matching modulo the sigma-calculus for Autosubst developments in Rocq.",
    mixinStandardHelpOptions = true)
final class AsApplyCommand {
  static int run(String... args) {
    return new CommandLine(new AsApplyCommand()).setExpandAtFiles(false).execute(args);
  }
}
