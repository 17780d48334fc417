package asapply.cli;

import asapply.offline.analyze.Examiner;
import asapply.offline.analyze.Examiner.Mode;
import asapply.offline.dump.SolutionLookahead;
import asapply.offline.listing.HtmlListing;
import asapply.offline.listing.JsonListing;
import asapply.offline.listing.Listing;
import asapply.offline.listing.TextListing;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code as-apply analyze}. */
@Command(
    name = "analyze",
    description =
        "Show the matching problems of recorded calls in σ-notation, with their solutions, the weakest method that solves each, and the reasons for failures.",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:every complete record was read",
      "1:the input is damaged or unreadable",
      "2:wrong usage"
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  AS_APPLY_DUMP=/tmp/calls make                  record the calls of a build",
      "  as-apply analyze /tmp/calls                    read about them",
      "  as-apply analyze /tmp/calls --html >calls.html"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class AnalyzeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "DUMP",
      description = "Dumps, folders of dumps, and - for standard input.")
  private List<Path> inputs;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(names = "--html", description = "Print one page that needs no other file.")
  private boolean html;

  @Option(
      names = {"-n", "--limit"},
      paramLabel = "N",
      description = "List at most N solutions of a problem (default: ${DEFAULT-VALUE}).")
  private int limit = SolutionLookahead.SOLUTIONS;

  @Override
  public Integer call() throws Exception {
    if (limit < 1 || (json && html)) {
      throw new ParameterException(
          spec.commandLine(),
          limit < 1 ? "--limit must be at least 1" : "choose either --json or --html");
    }
    return DeepStack.call(this::analyze);
  }

  private int analyze() throws Failure, IOException {
    List<Path> files = Dumps.find(inputs);
    PrintWriter out = spec.commandLine().getOut();
    Examiner examiner = new Examiner(Mode.ANALYSE, limit);
    Dumps dumps = new Dumps(examiner, listing(out), out, spec.commandLine().getErr());
    return dumps.list(files, List.of()).damaged() == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private Listing listing(PrintWriter out) throws IOException {
    if (html) {
      return new HtmlListing(out);
    }
    boolean colour = spec.commandLine().getColorScheme().ansi().enabled();
    return json ? new JsonListing(out, Mode.ANALYSE) : new TextListing(out, Mode.ANALYSE, colour);
  }
}
