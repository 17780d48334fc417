package asapply.cli;

import picocli.CommandLine.Command;

/** The help of {@code as-apply serve}. Without options, {@link Main} starts the server itself. */
@Command(
    name = "serve",
    description = {
      "Answer the Rocq plugin, or another client, on standard input and output.",
      "The plugin starts it by itself. bridge-protocol.md describes the messages."
    },
    mixinStandardHelpOptions = true,
    footerHeading = "%nExample:%n",
    footer = "  echo '(hello 1)' | as-apply serve")
final class ServeCommand implements Runnable {
  @Override
  public void run() {
    Main.serve();
  }
}
